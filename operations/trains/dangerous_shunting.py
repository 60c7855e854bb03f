"""Shunting dangerous goods: classes kept apart, and faulty or leaking wagons."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.rules import throat_findings
from operations.protocols import holds
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.protocols.vocabulary import effect, rule
from operations.shunting.steps import KEEP_COUPLED
from operations.trains import passage
from operations.trains import values as t
from operations.trains.rules import goods_kept_apart, is_faulty_and_dangerous, mixing_findings
from operations.trains.station import trains_of
from operations.wagons.standing import particulars, wagons_on
from stations.findings import Finding, Reason
from stations.rulebook import Rulebook

CLASSES_SHUNTED_AT_ONCE = Reason(
    "classes_shunted_at_once",
    _("Class {danger_class} may not be shunted while other dangerous goods are: {rival}."),
    _("Wait until it is over, or cancel it."),
)
FAULTY_WAGON_MISPLACED = Reason(
    "faulty_wagon_misplaced", _("Wagon {wagon} is faulty and carries dangerous goods."), _("Its place is: {place}.")
)


def faulty_wagon_place(book: Rulebook) -> object:
    goods = trains_of(book).dangerous_goods
    return goods.faulty_wagon_place or goods.faulty_wagon_track


def _rival_findings(p: Progress) -> Iterator[Finding]:
    apart, others = goods_kept_apart(p.book, move.wagons(p))
    for rival in (Progress(p.yard, run) for run in p.yard.all(Run) if run.key != p.run.key):
        if rival[t.NUMBER] or rival[v.ARRIVED]:
            continue
        their_apart, their_others = goods_kept_apart(p.book, move.wagons(rival))
        if (apart and their_others) or (others and their_apart):
            yield CLASSES_SHUNTED_AT_ONCE(danger_class=(apart or their_apart)[0].main_class, rival=rival.name)


@rule
def dangerous_shunting(p: Progress) -> Iterator[Finding]:
    """Classes that are kept apart meet neither in the consist nor on its track; a faulty wagon goes to its place."""
    moving, track = list(move.wagons(p)), p[v.TRACK]
    if not passage.carries_dangerous(p):
        return
    met = particulars(wagon for wagon in wagons_on(p.yard, track) if wagon.key not in p[v.TAKEN]) if track else []
    yield from mixing_findings(p.book, track or p[v.SOURCE] or "–", [*moving, *met])
    yield from _rival_findings(p)
    own_track = trains_of(p.book).dangerous_goods.faulty_wagon_track
    if own_track and track not in ("", own_track) and not p[KEEP_COUPLED]:
        for wagon in filter(is_faulty_and_dangerous, moving):
            yield FAULTY_WAGON_MISPLACED(wagon=wagon.number or "?", place=faulty_wagon_place(p.book))


def _throats_for_leak(p: Progress) -> list[str]:
    leaking = any("leaking" in wagon.marks for wagon in move.wagons(p))
    return passage.every_throat(p.book) if leaking else []


@effect(lambda p: throat_findings(p, _throats_for_leak(p)))
def stop_traffic_for_leak(p: Progress) -> None:
    """Nothing may move beside a leaking wagon. A rulebook holds no track plan, so nothing moves at all."""
    holds.reserve(p, _throats_for_leak(p))
