"""A locomotive over the lowered retarders, light or with wagons."""

from collections.abc import Iterator
from typing import Annotated

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.hump import bowl, changes, reasons, rules
from operations.hump.inputs import SortingTrackName, sorting_tracks
from operations.hump.planner import goes_alone
from operations.hump.records import WIND, TrialRun
from operations.hump.steps.common import closure_findings, copy_to, hump_note_trial, not_pushing_findings
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.movements.rules import locomotive_on_record
from operations.protocols import holds
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import blanks, effect, step_field
from operations.wagons import changes as wagon_changes
from operations.wagons.lists import MAX_WAGONS
from operations.wagons.records import Wagon
from operations.wagons.standing import coupled_to, keys, particulars, span_of, wagons_of, wagons_on
from stations.findings import Finding
from stations.input_errors import InputError
from stations.inputs import Ask, Name
from stations.wording import phrase, say

TRACK = Value("hump_descent_track", str, "")
COUNT = Value("hump_wagon_count", int, 0)
DRIVER = Value("hump_driver", str, "")
TRIAL = Value("hump_trial", bool, False)


def _settle_ascent(p: Progress) -> None:
    p[v.SOURCE] = move.locomotive(p).track
    standing = wagons_on(p.yard, p[v.SOURCE], "even")
    if p[COUNT] > len(standing):
        raise InputError({COUNT.name: [say(_("Wagons on that track: {count}."), count=len(standing))]})
    p[v.TAKEN] = tuple(keys(standing[: p[COUNT]]))


step_field(
    TRACK,
    Annotated[SortingTrackName, Ask(_("To track"), "select", on_yard(sorting_tracks), narrow=True)],
    vital=True,
    settle=copy_to(TRACK, v.TRACK),
)
step_field(
    COUNT,
    Annotated[int, Field(ge=0, le=MAX_WAGONS), Ask(_("Wagons that it takes along"), "number", narrow=True)],
    settle=_settle_ascent,
)
step_field(DRIVER, Annotated[Name, Ask(_("Driver's name"), narrow=True)], required=True)
step_field(TRIAL, Annotated[bool, Ask(_("This is its trial run"), "checkbox")])


def _taken_up(p: Progress) -> list[Wagon]:
    return [wagon for wagon in wagons_on(p.yard, p[v.SOURCE]) if wagon.key in p[v.TAKEN]]


def _held(p: Progress) -> list[Wagon]:
    group = coupled_to(p.yard, p[v.LOCOMOTIVE])
    return list(wagons_of(p.yard, group)) if group else []


def _way_findings(p: Progress, track: str, wagons: list[Wagon]) -> Iterator[Finding]:
    hump, locomotive = bowl.hump_of(p.yard), move.locomotive(p)
    yield from not_pushing_findings(p)
    for rival in holds.rivals(p, [holds.locomotive_place(locomotive.key)]):
        yield reasons.CREW_BUSY(name=rival.name)
    yield from rules.use_findings(p.yard, track, p.run.key)
    yield from rules.descent_findings(p.yard, track, p.run.key)
    yield from closure_findings(p, track, lambda one: one.cause == "stall" and one.track != track)
    yield from rules.forgotten_shoe_findings(p.yard, track)
    yield from rules.shoe_findings(track, bowl.laid(p.yard, track, WIND))
    yield from rules.crest_findings(p.yard, particulars(wagons))
    if len(wagons) > 1 and any(goes_alone(hump, wagon.particulars, track) for wagon in wagons):
        yield reasons.LONG_BASE_IN_A_GROUP(track=track)
    if wagons and p.yard.get(TrialRun, locomotive.key) is None:
        yield reasons.NO_TRIAL(locomotive=locomotive.key)


def _may_ascend(p: Progress) -> Iterator[Finding]:
    track, wagons = p[v.SOURCE], _taken_up(p)
    if track not in bowl.hump_of(p.yard).bundle_of:
        yield reasons.LOCOMOTIVE_ELSEWHERE(locomotive=p[v.LOCOMOTIVE], track=track)
        return
    yield from _way_findings(p, track, wagons)
    if wagons:
        yield from closure_findings(p, track, lambda one: one.cause in ("departure", "shoe"))
        yield from rules.drawing_findings(p.yard, track, wagons)


def _may_descend(p: Progress) -> Iterator[Finding]:
    track, wagons, locomotive = p[TRACK], _held(p), move.locomotive(p)
    hump = bowl.hump_of(p.yard)
    if locomotive.track in hump.bundle_of or (wagons and locomotive.track != hump.crest):
        yield reasons.LOCOMOTIVE_ELSEWHERE(locomotive=locomotive.key, track=locomotive.track)
    yield from _way_findings(p, track, wagons)
    yield from closure_findings(p, track, lambda one: bool(wagons) or one.cause == "departure")
    yield from rules.spent_fence_findings(p.yard, track)
    if wagons:
        yield from rules.pair_shoe_findings(p.yard, track)
        yield from rules.fence_findings(p.yard, track)


def _reserve(p: Progress, track: str) -> None:
    places = [holds.track_place(p.book, one) for one in (track, bowl.hump_of(p.yard).crest)]
    holds.reserve(p, [*places, holds.locomotive_place(p[v.LOCOMOTIVE])])


@effect(_may_ascend)
def hump_permit_ascent(p: Progress) -> None:
    _reserve(p, p[v.SOURCE])


@effect(_may_descend)
def hump_permit_descent(p: Progress) -> None:
    _reserve(p, p[TRACK])


def _arrived(p: Progress, wagons: list[Wagon]) -> object:
    if p[TRIAL]:
        hump_note_trial(p)
    return span_of(wagons) if wagons else phrase(_("trial run")) if p[TRIAL] else None


@effect(locomotive_on_record)
def hump_ascend(p: Progress) -> object:
    crest, wagons = bowl.hump_of(p.yard).crest, _taken_up(p)
    locomotive = wagon_changes.stand_locomotive(p.yard, move.locomotive(p), crest, "even")
    if wagons:
        wagon_changes.couple(p.yard, locomotive, [wagon_changes.set_down(p.yard, wagons, crest, "even")], "even")
    return _arrived(p, wagons)


@effect(locomotive_on_record)
def hump_descend(p: Progress) -> object:
    wagons = _held(p)
    wagon_changes.stand_locomotive(p.yard, move.locomotive(p), p[TRACK], "even")
    if wagons:
        changes.place(p.yard, keys(wagons), p[TRACK], "with_locomotive")
    return _arrived(p, wagons)


blanks(hump_driver=lambda p: p[DRIVER])
