"""From the order to the locomotive up to the first push."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Annotated

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from brakeshoes.inputs import Shoes
from operations.hump import bowl, changes, reasons, rules
from operations.hump.calls import signal_of
from operations.hump.inputs import AskPressure, SignalId, signals, trains
from operations.hump.planner import Cut, advice, unrouted
from operations.hump.records import END_SHOES, PAIR, Breakup, RetarderTest, TrialRun
from operations.hump.shoe_commands import laying_findings, shares
from operations.hump.steps.common import closure_findings, work_track
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.protocols import holds
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import blanks, condition, display, effect, rule, step_field
from operations.wagons import changes as wagon_changes
from operations.wagons.records import Locomotive
from operations.wagons.standing import groups_of, keys, wagons_on
from stations.findings import Finding, Refusal
from stations.inputs import Ask
from stations.wording import phrase, say

TRAIN = Value("hump_train", str, "")
PRESSURE: Value[Decimal | None] = Value("hump_pressure", Decimal | None, None, passing=True)
PAIR_SHOES: Value[tuple[str, ...]] = Value("hump_pair_shoes", tuple[str, ...], (), passing=True)
SIGNAL = Value("hump_signal", str, "")
# The empty tracks that were named to the crew. Their reports cover no other.
NAMED_EMPTY: Value[tuple[str, ...]] = Value("hump_named_empty", tuple[str, ...], ())

# One train is made ready at a time: the crew's reports are about that train.
CREW = "hump/crew"


def _train(p: Progress) -> Breakup:
    breakup = p.yard.need(Breakup, p[TRAIN])
    if breakup.state != "planned":
        raise Refusal(reasons.NOT_WAITING(train=breakup.train))
    return breakup


def _cuts(p: Progress) -> list[Cut]:
    breakup = p.yard.get(Breakup, p[TRAIN])
    return bowl.cuts_of(p.yard, breakup) if breakup else []


def _tracks(p: Progress) -> list[str]:
    """The train's, or the one track of a protocol that has no train."""
    planned = bowl.tracks_of(_cuts(p)) if p[TRAIN] else [work_track(p)]
    return [track for track in bowl.sorting_tracks(p.yard) if track in planned]


def _empty_tracks(p: Progress) -> list[str]:
    return [track for track in _tracks(p) if not wagons_on(p.yard, track)]


def _bare_tracks(p: Progress) -> list[str]:
    return [track for track in _tracks(p) if not bowl.laid(p.yard, track, *END_SHOES)]


def _settle_train(p: Progress) -> None:
    breakup = p.yard.need(Breakup, p[TRAIN])
    p[v.SOURCE], p[v.SIDE] = breakup.track, "even"
    p[v.TAKEN] = tuple(keys(reversed(bowl.waiting(p.yard, breakup))))


def _pair_shares(p: Progress) -> dict[str, tuple[str, ...]]:
    return shares(p[PAIR_SHOES], _bare_tracks(p), bowl.PAIR_SIZE, PAIR_SHOES.name) if p[PAIR_SHOES] else {}


def _settle_pair_shoes(p: Progress) -> None:
    _pair_shares(p)


step_field(
    TRAIN,
    Annotated[str, Field(max_length=20), Ask(_("Train"), "select", on_yard(trains), _("Take its weigh sheet first."))],
    vital=True,
    initial=lambda p: p[TRAIN] or next((one.key for one in bowl.unfinished(p.yard) if one.state == "planned"), None),
    settle=_settle_train,
)
step_field(PRESSURE, AskPressure, required=True, tell=lambda p: phrase(_("{pressure} atm"), pressure=p[PRESSURE]))
step_field(
    PAIR_SHOES,
    Annotated[Shoes, Ask(_("Pair shoes, in the order of the tracks"))],
    initial=lambda p: " ".join(bowl.spare_shoes(p.yard, bowl.PAIR_SIZE * len(_bare_tracks(p)), pair=True)),
    settle=_settle_pair_shoes,
)
step_field(
    SIGNAL,
    Annotated[SignalId, Ask(_("Hump signal"), "radio", on_yard(signals))],
    required=True,
    initial=lambda p: signal_of(p.yard, p[SIGNAL]).id,
)


@condition
def hump_trial_made(p: Progress) -> bool:
    return p.yard.get(TrialRun, p[v.LOCOMOTIVE]) is not None


@condition
def hump_air_braked(p: Progress) -> bool:
    breakup = p.yard.get(Breakup, p[TRAIN])
    return bool(breakup and breakup.air_braked)


@condition
def hump_cuts_roll(p: Progress) -> bool:
    return any(cut.method == "hump" for cut in _cuts(p))


@condition
def hump_empty_tracks(p: Progress) -> bool:
    return bool(_empty_tracks(p))


@condition
def hump_pair_shoes_lacking(p: Progress) -> bool:
    return bool(_bare_tracks(p))


def _may_order(p: Progress) -> Iterator[Finding]:
    breakup, cuts = _train(p), _cuts(p)
    if other := bowl.on_the_hump(p.yard):
        yield reasons.HUMP_BUSY(train=other.train)
    for rival in holds.rivals(p, [CREW, holds.locomotive_place(p[v.LOCOMOTIVE])]):
        yield reasons.CREW_BUSY(name=rival.name)
    yield from rules.use_findings(p.yard, breakup.track, p.run.key)
    yield from rules.alone_findings(p.yard, breakup)
    yield from unrouted(cuts)
    yield from advice(cuts)
    locomotive = p.yard.need(Locomotive, p[v.LOCOMOTIVE])
    yield from rules.series_findings(p.yard, locomotive)
    yield from rules.light_findings(p.yard, locomotive, breakup.track)


@effect(_may_order)
def hump_order(p: Progress) -> None:
    holds.reserve(p, [CREW, holds.track_place(p.book, p[v.SOURCE]), holds.locomotive_place(p[v.LOCOMOTIVE])])
    changes.void_test(p.yard)
    p.yard.mention(Breakup.kind, p[TRAIN])


def _can_couple(p: Progress) -> list[Finding]:
    _train(p)
    p.yard.need(Locomotive, p[v.LOCOMOTIVE])
    return []


@effect(_can_couple)
def hump_couple(p: Progress) -> None:
    groups = groups_of(p.yard, bowl.waiting(p.yard, _train(p)))
    wagon_changes.couple(p.yard, p.yard.need(Locomotive, p[v.LOCOMOTIVE]), groups, "even")


def _test(p: Progress) -> RetarderTest | None:
    pressure = p[PRESSURE]
    return None if pressure is None else RetarderTest(pressure_atm=pressure, at=p.yard.now)


@rule
def hump_pressure_enough(p: Progress) -> Iterator[Finding]:
    if (test := _test(p)) and hump_cuts_roll(p):
        yield from rules.pressure_findings(p.yard, test)


@effect()
def hump_note_test(p: Progress) -> None:
    if test := _test(p):
        p.yard.put(test)


def _can_lay(p: Progress) -> Iterator[Finding]:
    for track, shoes in _pair_shares(p).items():
        yield from laying_findings(p.yard, shoes, track)


@effect(_can_lay)
def hump_lay_pair_shoes(p: Progress) -> object:
    laid = _pair_shares(p)
    for track, shoes in laid.items():
        changes.lay(p.yard, shoes, track, "odd", PAIR)
    told = [phrase(_("track {track}: {shoes}"), track=track, shoes=shoes) for track, shoes in laid.items()]
    return told or phrase(_("no shoes reported"))


@effect()
def hump_name_empty_tracks(p: Progress) -> object:
    p[NAMED_EMPTY] = tuple(_empty_tracks(p))
    return list(p[NAMED_EMPTY])


def _can_protect(p: Progress) -> Iterator[Finding]:
    _train(p)
    for track in p[NAMED_EMPTY]:
        yield from closure_findings(p, track, lambda incident: incident.cause == "departure")


@effect(_can_protect)
def hump_protect_empty_tracks(p: Progress) -> None:
    p.yard.put(replace(_train(p), ready=p[NAMED_EMPTY]))


@rule
def hump_trial_behind(p: Progress) -> list[Finding]:
    return [] if hump_trial_made(p) else [reasons.NO_TRIAL(locomotive=p[v.LOCOMOTIVE])]


def _may_push(p: Progress) -> Iterator[Finding]:
    breakup, cuts = replace(_train(p), locomotive=p[v.LOCOMOTIVE]), _cuts(p)
    if other := bowl.on_the_hump(p.yard):
        yield reasons.HUMP_BUSY(train=other.train)
    yield from unrouted(cuts)
    yield from rules.pushing_findings(p.yard, breakup, cuts, p.run.key)
    if hump_cuts_roll(p):
        yield from rules.pressure_findings(p.yard, p.yard.get(RetarderTest, RetarderTest.key))
    for track in _tracks(p):
        yield from rules.pair_shoe_findings(p.yard, track)
        yield from rules.readiness_findings(p.yard, breakup, track)


@effect(_may_push)
def hump_begin_pushing(p: Progress) -> object:
    signal = signal_of(p.yard, p[SIGNAL])
    p.yard.put(replace(_train(p), state="pushing", locomotive=p[v.LOCOMOTIVE], signal=signal.id))
    return phrase(_("{signal} signal, at most {speed} km/h"), signal=signal.name, speed=signal.speed_kmh)


def _protections(p: Progress) -> list[object]:
    empty = set(p[NAMED_EMPTY] or _empty_tracks(p))
    return [bundle.protection for bundle in bowl.hump_of(p.yard).bundles if empty & {*bundle.tracks}]


@display
def hump_plan(p: Progress) -> list[str]:
    breakup, cuts = p.yard.need(Breakup, p[TRAIN]), _cuts(p)
    text = _("Train {train} · wagons: {wagons} · cuts: {cuts} · to tracks {tracks}")
    return [
        say(text, train=breakup.train, wagons=sum(len(cut.wagons) for cut in cuts), cuts=len(cuts), tracks=_tracks(p))
    ]


@display
def hump_pair_shoe_places(p: Progress) -> list[str]:
    bundle_of, text = bowl.hump_of(p.yard).bundle_of, _("Track {track}: {distance} m from the fouling post")
    return [say(text, track=track, distance=bundle_of[track].tracks[track]) for track in _bare_tracks(p)]


blanks(
    hump_train=lambda p: p.yard.need(Breakup, p[TRAIN]).train,
    hump_air_braked=lambda p: p.yard.need(Breakup, p[TRAIN]).air_braked,
    hump_tracks=_tracks,
    hump_empty_tracks=lambda p: p[NAMED_EMPTY] or _empty_tracks(p),
    hump_tracks_to_name=_empty_tracks,
    hump_bare_tracks=_bare_tracks,
    hump_protections=_protections,
    hump_signal=lambda p: signal_of(p.yard, p[SIGNAL]).name,
    hump_speed=lambda p: signal_of(p.yard, p[SIGNAL]).speed_kmh,
)
