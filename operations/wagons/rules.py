"""Which wagons may come, how they may be marshalled, and whether they fit a track and a locomotive."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import timedelta
from decimal import Decimal

from django.utils.translation import gettext_lazy as _

from operations.wagons.lists import MARKS
from operations.wagons.particulars import Particulars, axles_of, length_of, weight_of
from operations.wagons.records import Approval, Unit, Wagon
from operations.wagons.standing import locomotives_on, particulars, units_length, wagons_on
from stations.findings import Finding, Reason
from stations.rulebook import Rulebook, Track
from stations.state import Snapshot
from stations.wording import pack

WAGON_NOT_ADMITTED = Reason(
    "wagon_not_admitted", _("Wagon {wagon} is not admitted here: {mark}."), _("Have it taken out.")
)
AXLE_LOAD = Reason(
    "axle_load", _("Wagon {wagon} puts {load} t on an axle; the limit is {limit} t."), _("Have it taken out.")
)
APPROVAL_MISSING = Reason(
    "approval_missing",
    _("Wagon {wagon} ({mark}) has no written approval."),
    _("Get the holder's written approval and record it."),
)
BARRIER_MISSING = Reason(
    "barrier_missing",
    _("Wagon {wagon} needs {needed} barrier wagons toward the locomotive, and has {found}."),
    _("Put empty or harmlessly loaded wagons between them."),
)
TRACK_TOO_SHORT = Reason(
    "track_too_short",
    _("Track {track} has room for {limit} m; this consist is {length} m with its locomotive."),
    _("Free and long enough: {others}."),
)
OVER_CAPACITY = Reason(
    "over_capacity",
    _("Track {track} holds {limit} wagons; there would be {count}."),
    _("Free and long enough: {others}."),
)
OVER_CONVENTIONAL_CAPACITY = Reason(
    "over_conventional_capacity",
    _("Track {track} holds {limit} conventional wagons; there would be {count}."),
    _("Free and long enough: {others}."),
)
LENGTH_NOT_STATED = Reason(
    "length_not_stated", _("The length of track {track} is not stated: check that they fit."), caution=True
)
TOO_HEAVY = Reason(
    "too_heavy",
    _("The consist weighs {weight} t; {series} may take {limit} t."),
    _("Take fewer wagons, or a stronger locomotive."),
)
WEIGHT_UNKNOWN = Reason(
    "weight_unknown",
    _("The consist's weight is not on record."),
    _("Type it from the papers, or record the wagons' list."),
)
WEIGHT_IMPLAUSIBLE = Reason(
    "weight_implausible",
    _("{weight} t is too little: wagons with {axles} axles weigh at least {least} t even when empty."),
    _("Check the figure against the papers."),
)
WEIGHT_NORM_UNKNOWN = Reason(
    "weight_norm_unknown",
    _("The rulebook states no weight norm for {series}."),
    _("Ask the carrier for it and type it."),
)
TOO_LONG = Reason(
    "too_long",
    _("The consist is as long as {count} wagons; {series} may take {limit} at most."),
    _("Take fewer wagons."),
)
LONG_UNCONFIRMED = Reason(
    "long_unconfirmed",
    _("The consist is as long as {count} wagons; the norm of {series} is {norm}."),
    _("Take fewer wagons, or type who confirmed this length."),
)
LENGTH_NORM_UNKNOWN = Reason("length_norm_unknown", _("The rulebook states no length norm for {series}."), caution=True)


# Under the tare of the lightest freight wagons, so that only a slip falls below it.
LEAST_AXLE_LOAD_T = 4


def _name(wagon: Particulars, index: int) -> str:
    return wagon.number or f"#{index + 1}"


def admission_findings(yard: Snapshot, wagons: Sequence[Particulars]) -> Iterator[Finding]:
    limits = yard.book.wagons
    for index, wagon in enumerate(wagons):
        for mark in (mark for mark in wagon.marks if mark in limits.refused_marks):
            yield WAGON_NOT_ADMITTED(wagon=_name(wagon, index), mark=MARKS[mark])
        # What is known of the weight may already be too much.
        known = wagon.gross_t or wagon.load_t or 0
        if limits.max_axle_load_t and known > limits.max_axle_load_t * wagon.axles:
            load = round(Decimal(known) / wagon.axles, 2)
            yield AXLE_LOAD(wagon=_name(wagon, index), load=load, limit=limits.max_axle_load_t)


def approval_findings(yard: Snapshot, wagons: Sequence[Particulars]) -> Iterator[Finding]:
    for index, wagon in enumerate(wagons):
        marks = [MARKS[mark] for mark in wagon.marks if mark in yard.book.wagons.approval_marks]
        if marks and yard.get(Approval, wagon.number) is None:
            yield APPROVAL_MISSING(wagon=_name(wagon, index), mark=marks)


def is_dangerous(wagon: Particulars) -> bool:
    """An emptied tank is harmless, unless it carried gas."""
    marked = {"special_care", "leaking", "gas_tank"} & {*wagon.marks}
    carries = wagon.loaded is not False and (wagon.danger_class or "flammable" in wagon.marks)
    return bool(marked or carries or wagon.main_class == "2")


def in_classes(wagon: Particulars, classes: Collection[str]) -> bool:
    return wagon.danger_class in classes or wagon.main_class in classes


def barriers_needed(book: Rulebook, wagon: Particulars) -> int:
    limits = book.wagons
    if "leaking" in wagon.marks:
        return max(limits.barrier_wagons, limits.leaking_barrier_wagons or 0)
    listed = is_dangerous(wagon) and in_classes(wagon, limits.barrier_classes)
    return limits.barrier_wagons if listed or "special_care" in wagon.marks else 0


def barrier_findings(book: Rulebook, from_locomotive: Sequence[Particulars]) -> Iterator[Finding]:
    harmless = 0
    for index, wagon in enumerate(from_locomotive):
        needed = barriers_needed(book, wagon)
        if needed > harmless:
            yield BARRIER_MISSING(wagon=_name(wagon, index), needed=needed, found=harmless)
            return
        harmless += not is_dangerous(wagon) and not needed


def _fit_findings(
    yard: Snapshot, name: str, wagons: Sequence[Particulars], units: Sequence[Unit], moving: Collection[str]
) -> Iterator[Finding]:
    book, track = yard.book, yard.book.track[name]

    def in_the_way(key: str, at: str) -> bool:
        return key not in moving and (track.part_of is None or at in (name, track.part_of))

    standing = particulars(wagon for wagon in wagons_on(yard, name) if in_the_way(wagon.key, wagon.track))
    others = [unit for one in locomotives_on(yard, name) if in_the_way(one.key, one.track) for unit in one.units]
    length = length_of(wagons) + units_length(units)
    if track.length_m is None:
        yield LENGTH_NOT_STATED(track=name)
    elif length > (room := track.length_m - length_of(standing) - units_length(others)):
        yield TRACK_TOO_SHORT(track=name, limit=max(room, Decimal(0)), length=length)
        return
    if track.physical_wagons:
        if (count := len(wagons) + len(standing)) > track.physical_wagons:
            yield OVER_CAPACITY(track=name, limit=track.physical_wagons, count=count)
    elif track.conventional_wagons and book.wagons.conventional_length_m:
        conventional = length_of([*wagons, *standing]) / book.wagons.conventional_length_m
        if conventional > track.conventional_wagons:
            yield OVER_CONVENTIONAL_CAPACITY(track=name, limit=track.conventional_wagons, count=round(conventional, 1))


def is_free(yard: Snapshot, track: str) -> bool:
    return not wagons_on(yard, track) and not locomotives_on(yard, track)


def _alike(book: Rulebook, name: str, with_wagons: bool) -> list[Track]:
    """Wagons are offered no track on which they may not stand, and any other in place of one."""
    chosen = book.track[name]
    if not with_wagons:
        return [one for one in book.tracks if one.uses & chosen.uses]
    return [one for one in book.tracks if one.standing and (one.uses & chosen.uses or not chosen.standing)]


def fit_findings(
    yard: Snapshot, track: str, wagons: Sequence[Particulars], units: Sequence[Unit], moving: Collection[str] = ()
) -> Iterator[Finding]:
    """`moving` holds the keys of the wagons and locomotive themselves, which may already be on the track."""
    for finding in _fit_findings(yard, track, wagons, units, moving):
        if not finding.refuses:
            yield finding
            continue
        free = [one.id for one in _alike(yard.book, track, bool(wagons)) if one.length_m and is_free(yard, one.id)]
        others = [one for one in free if not any(_fit_findings(yard, one, wagons, units, moving))]
        yield Finding(finding.code, {**finding.values, "others": others or pack(_("none"))})


def weight_findings(
    book: Rulebook,
    units: Sequence[Unit],
    wagons: Sequence[Particulars],
    weight_t: Decimal | None,
    norm_t: Decimal | None,
) -> Iterator[Finding]:
    """Locomotives working together have no stated norm, so each one's must hold. A typed norm only fills a gap."""
    known = sum((wagon.gross_t or 0 for wagon in wagons), Decimal(0))
    weight = max(known, weight_t) if weight_t else weight_of(wagons)
    if weight is None:
        yield WEIGHT_UNKNOWN()
    elif weight_of(wagons) is None and weight < (least := LEAST_AXLE_LOAD_T * axles_of(wagons)):
        yield WEIGHT_IMPLAUSIBLE(weight=weight, axles=axles_of(wagons), least=least)
    for unit in units:
        series = book.series(unit.series)
        limit = (series.weight_norm_t if series else None) or norm_t
        if limit is None:
            yield WEIGHT_NORM_UNKNOWN(series=unit.series)
        elif (weight or known) > limit:
            yield TOO_HEAVY(weight=weight or known, series=unit.series, limit=limit)


def length_norm_findings(
    book: Rulebook, units: Sequence[Unit], wagons: Sequence[Particulars], *, confirmed: bool
) -> Iterator[Finding]:
    count = length_of(wagons) / book.wagons.usual_length_m
    for unit in units:
        series = book.series(unit.series)
        if series is None or series.length_norm is None:
            yield LENGTH_NORM_UNKNOWN(series=unit.series)
        elif count > series.length_norm.high:
            yield TOO_LONG(count=round(count, 1), series=unit.series, limit=series.length_norm.high)
        elif count > series.length_norm.low and not confirmed:
            yield LONG_UNCONFIRMED(count=round(count, 1), series=unit.series, norm=str(series.length_norm))


def _loaded_without_guard(wagons: Iterable[Wagon]) -> list[Wagon]:
    return [wagon for wagon in wagons if not wagon.guard and wagon.particulars.loaded is not False]


def unguarded(yard: Snapshot) -> Iterator[Wagon]:
    """Flammable loads that have stood too long with no guard."""
    limits = yard.book.wagons
    too_long_ago = yard.now - timedelta(hours=limits.guard_after_hours)
    for wagon in (wagon for wagon in yard.derived(Wagon, _loaded_without_guard) if wagon.arrived_at < too_long_ago):
        if "flammable" in wagon.particulars.marks or in_classes(wagon.particulars, limits.flammable_classes):
            yield wagon
