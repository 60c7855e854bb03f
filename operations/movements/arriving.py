"""A consist from outside: its announcement, its track, and its arrival."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from stdnum import luhn

from brakeshoes.norms import Need
from brakeshoes.rules import stock_findings
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.movements.rules import occupancy_findings, route_open, tracks_unreserved, zones
from operations.protocols import holds
from operations.protocols.engine import judge
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.wagons import changes
from operations.wagons.facts import WAGON_ALREADY_HERE, sole_carrier
from operations.wagons.inputs import (
    AskLoad,
    AskUnits,
    EmptyCount,
    Load,
    LoadedCount,
    PaintedSo,
    WagonText,
    as_typed,
    typed_wagons,
)
from operations.wagons.lists import write_csv
from operations.wagons.records import Locomotive, Wagon, name_of
from operations.wagons.rules import admission_findings, fit_findings
from operations.wagons.standing import keys, securing_for, seen_from, span_of
from stations.findings import Finding, Reason
from stations.inputs import Ask, Choice, TrackName, among, contacts
from stations.rulebook import opposite
from stations.wording import phrase, say

WRONG_PURPOSE = Reason("wrong_purpose", _("Track {track} is not for receiving: {purpose}."), _("Choose another track."))
LOCOMOTIVE_ALREADY_HERE = Reason(
    "locomotive_already_here",
    _("Locomotive {locomotive} is on record as standing on track {track}."),
    _("Give this one's number. If that one has left, record that first."),
)

WAGON_TEXT = Value("wagons", str, "", passing=True)
LOADED_COUNT = Value("loaded_count", int, 0, passing=True)
EMPTY_COUNT = Value("empty_count", int, 0, passing=True)
LOAD: Value[Load] = Value("load", Load, "unknown", passing=True)
PAINTED_SO = Value("painted_so", str, "", passing=True)


def _read_consist(p: Progress) -> None:
    p[v.CONSIST] = typed_wagons(p.book, p[WAGON_TEXT], p[LOADED_COUNT], p[EMPTY_COUNT], p[LOAD], p[PAINTED_SO])


def _listed_before(p: Progress) -> str:
    """On coming back to the step, an empty field would turn the consist into a light locomotive."""
    return write_csv(p[v.CONSIST]).decode("utf-8-sig") if any(wagon.number for wagon in p[v.CONSIST]) else ""


def _counted_before(p: Progress, *, loaded: bool) -> int | None:
    return sum(not wagon.number and wagon.loaded == loaded for wagon in p[v.CONSIST]) or None


def _painted_before(p: Progress) -> str:
    return " ".join(wagon.number for wagon in p[v.CONSIST] if wagon.number and not luhn.is_valid(wagon.number))


step_field(v.UNITS, AskUnits, vital=True, initial=lambda p: as_typed(p.book, p[v.UNITS]), tell=move.locomotive_name)
step_field(
    WAGON_TEXT,
    Annotated[
        WagonText,
        Ask(_("Wagons, from the locomotive"), "lines", help=_("Numbers or pasted rows. None for a light locomotive.")),
    ],
    initial=_listed_before,
    settle=_read_consist,
    tell=lambda p: phrase(_("wagons: {count}"), count=len(p[v.CONSIST])),
)
step_field(LOADED_COUNT, LoadedCount, initial=partial(_counted_before, loaded=True))
step_field(EMPTY_COUNT, EmptyCount, initial=partial(_counted_before, loaded=False))
step_field(LOAD, AskLoad, initial=lambda p: "unknown")
step_field(PAINTED_SO, PaintedSo, initial=_painted_before)
step_field(v.PROPELLED, Annotated[bool, Ask(_("Wagons ahead of the locomotive"), "checkbox", rare=True)])
step_field(
    v.BOUND_FOR,
    Annotated[
        str,
        among(contacts("railway")),
        Ask(_("Bound for a connected railway"), "select", on_yard(contacts("railway")), rare=True),
    ],
)


@rule
def admitted(p: Progress) -> Iterator[Finding]:
    yield from admission_findings(p.yard, p[v.CONSIST])
    if here := p.yard.get(Locomotive, name_of(p[v.UNITS])):
        yield LOCOMOTIVE_ALREADY_HERE(locomotive=here.key, track=here.track)
    for listed in p[v.CONSIST]:
        if wagon := p.yard.get(Wagon, listed.number):
            yield WAGON_ALREADY_HERE(wagon=wagon.key, track=wagon.track)


@rule
def track_still_clear(p: Progress) -> Iterator[Finding]:
    yield from occupancy_findings(p.yard, p[v.TRACK])
    yield from route_open(p)


@rule
def fit_for_reception(p: Progress) -> Iterator[Finding]:
    track = p.book.track[p[v.TRACK]]
    if "reception" not in track.uses:
        yield WRONG_PURPOSE(track=track.id, purpose=track.purpose)
        return
    yield from zones(p)
    yield from tracks_unreserved(p)
    yield from track_still_clear(p)
    if not any(occupancy_findings(p.yard, track.id)):
        yield from fit_findings(p.yard, track.id, p[v.CONSIST], p[v.UNITS])
    if p[v.CONSIST]:
        yield from stock_findings(p.yard, securing_for(p.yard, track.id, p[v.CONSIST]))


def offered_tracks(p: Progress) -> list[Choice]:
    """Judged by the rules of the step that asks. Best is what takes the fewest shoes and wastes the least length."""
    ranked = []
    for track in p.book.tracks:
        findings = judge(p.supposing(v.TRACK, track.id), p.step.rules)
        need = securing_for(p.yard, track.id, p[v.CONSIST]).need if p[v.CONSIST] else None
        notes = [say(_("{length} m"), length=track.length_m)] if track.length_m else []
        if isinstance(need, Need):
            notes.append(say(_("shoes {counts}"), counts=" + ".join(str(need.at(side)) for side in need.sides)))
        against = tuple(finding for finding in findings if finding.refuses)
        shoes = need.total if isinstance(need, Need) else 0
        rank = ("reception" not in track.uses, len(against), len(findings), shoes, track.length_m or 0)
        ranked.append((rank, Choice(track.id, track.id, " · ".join(notes), against)))
    return [choice for _rank, choice in sorted(ranked, key=lambda pair: pair[0])]


def track_field(name: str, offered: Callable[[Progress], list[Choice]], **options: Any) -> None:
    """Offers the best track first, but keeps one already chosen while it still does."""
    chosen = Value(name, str, "", passing=True)

    def best(p: Progress) -> str:
        fit = [choice.value for choice in offered(p) if not choice.findings]
        return p[v.TRACK] if p[v.TRACK] in fit else next(iter(fit), "")

    def choose(p: Progress) -> None:
        p[v.TRACK] = p[chosen]

    ask = Ask(_("Track, the best first"), "radio", offered)
    step_field(chosen, Annotated[TrackName, ask], vital=True, initial=best, settle=choose, **options)


track_field("reception_track", offered_tracks, tell=lambda p: phrase(_("track {track}"), track=p[v.TRACK]))


@condition
def others_on_site(p: Progress) -> bool:
    return any(one.key != move.locomotive_name(p) for one in p.yard.all(Locomotive))


@effect()
def set_off(p: Progress) -> None:
    """From here on a cancellation has to say where the consist is."""
    p[v.SET_OFF] = True


@effect()
def arrive(p: Progress) -> object:
    """The locomotive leads unless it propels, so it ends up on the far side of its wagons."""
    yard, track, entry = p.yard, p[v.TRACK], move.entry(p)
    side = entry if p[v.PROPELLED] or not p[v.CONSIST] else opposite(entry)
    carrier = p[v.CARRIER] or sole_carrier(p.book)
    new = Locomotive(key=name_of(p[v.UNITS]), units=p[v.UNITS], track=track, side=side, carrier=carrier)
    locomotive = changes.stand_locomotive(yard, new, track, side)
    p[v.ARRIVED] = True
    if p[v.LINE]:
        holds.release(p, holds.track_place(p.book, p[v.LINE]))
    if not p[v.CONSIST]:
        return phrase(_("{locomotive} on track {track}"), locomotive=locomotive.key, track=track)
    wagons = changes.newcomers(yard, p[v.CONSIST], carrier, p[v.BOUND_FOR])
    changes.couple(yard, locomotive, [changes.set_down(yard, seen_from(side, wagons), track, entry)], side, tested=True)
    p[v.TAKEN] = tuple(keys(wagons))
    return phrase(_("{wagons} on track {track}"), wagons=span_of(wagons), track=track)
