"""Whether a new edition can take over the station as it stands."""

from collections.abc import Iterator
from itertools import count

from django.utils.translation import gettext_lazy as _
from pydantic import BaseModel

from brakeshoes.norms import Need
from brakeshoes.records import Shoe
from operations.editions.references import Sort, names_in, references
from operations.hump.records import Breakup
from operations.protocols.records import Run
from operations.wagons.records import Group
from operations.wagons.standing import standing_groups
from stations.findings import Finding, Reason
from stations.records import Address, Hold, SwitchState
from stations.rulebook import Rulebook
from stations.state import KINDS, Record, Snapshot, natural
from stations.wording import Words, phrase

STRANDED = Reason(
    "edition_strands",
    _("The new edition removes or redefines {place}. Still referring to it: {records}."),
    _("Keep it as it is in this edition, or first move, finish or cancel those."),
)
CANNOT_STAND = Reason(
    "edition_has_no_norm",
    _("Under the new edition no number of shoes would secure the wagons on track {track}. {cause}"),
    _("Move them first, or give the track a norm that covers them."),
)
PREFIX_CHANGED = Reason(
    "edition_renames_shoes",
    _("The shoes on record are marked “{old}”, and the new edition says “{new}”."),
    _("Keep the prefix, or first write off all the old shoes."),
)
UNDER_WAY = Reason(
    "edition_moves_ground",
    _("The new edition changes {subject}, on which these protocols rely: {runs}."),
    _("Finish or cancel them first."),
)
SHOES_GAINED = Reason(
    "edition_adds_shoes",
    _("The rack “{rack}” gains the shoes {first} to {last}."),
    _("Have them marked and put there first: they are offered from then on."),
    caution=True,
)
SHOES_DIFFER = Reason(
    "edition_miscounts_shoes",
    _("The rack “{rack}” is given {stated} shoes, and {recorded} belong to it on record."),
    _("The record stays as it is. Record the shoes that move to another rack, or write them off."),
    caution=True,
)

PLACES: dict[Sort, Words] = {
    "track": _("track {name}"),
    "line": _("the line “{name}”"),
    "retarder": _("retarder {name}"),
    "contact": _("the contact “{name}”"),
    "rack": _("the rack “{name}”"),
    "switch": _("switch {name}"),
}
KIND_NAMES: dict[str, Words] = {
    "wagon": _("wagons"),
    "shoe": _("shoes"),
    "locomotive": _("locomotives"),
    "run": _("protocols"),
    "hold": _("reservations"),
    "track": _("closures and restrictions"),
    "switch": _("faulty or padlocked switches"),
    "warning": _("warnings"),
    "notice": _("notices"),
    "order": _("orders"),
    "delivery": _("deliveries"),
    "line_use": _("trains in a section"),
    "standing_train": _("trains"),
    "clearance": _("trains"),
    "overrun": _("trains"),
    "equipment_fault": _("equipment faults"),
    "braking_fault": _("equipment faults"),
    "breakup": _("trains to break up"),
    "passed_cut": _("cuts"),
    "hump_incident": _("incidents"),
    "destination": _("destinations"),
}
# Nobody has to act on these, so they go with the name or the section that they belong to.
DISPOSABLE = {
    Address.kind,
    "painted_number",
    "neighbour",
    "sorting_track",
    "retarder_test",
    "trial_run",
    "brakeman_check",
}
# Each is a section of the rulebook and a package of `operations`.
SUBJECTS: dict[str, Words] = {"trains": _("the section on trains"), "hump": _("the section on the hump")}
MOST_NAMED = 5


def lost_names(old: Rulebook, new: Rulebook) -> dict[Sort, set[str]]:
    """A name that comes to mean something else is as lost as one that is removed."""
    kept = names_in(new)
    kept["track"] = {name for name in kept["track"] if name in old.track and old.whole(name).id == new.whole(name).id}
    if old.hump and new.hump:
        kept["track"] -= {*old.hump.bundle_of} - {*new.hump.bundle_of}
    kept["line"] -= {*old.track} - kept["track"]
    kept["contact"] = {one.id for one in old.contacts if one.id in new.contact and one.kind == new.contact[one.id].kind}
    return {sort: names - kept[sort] for sort, names in names_in(old).items()}


def is_disposable(record: Record) -> bool:
    if isinstance(record, SwitchState):
        return not (record.fault or record.padlocked or record.out_of_use)
    return record.kind in DISPOSABLE


def listed(kind: Words, keys: list[str]) -> object:
    keys = sorted(keys, key=natural)
    return phrase(_("{kind} ({keys})"), kind=kind, keys=keys[:MOST_NAMED] + ["…"] * (len(keys) > MOST_NAMED))


def orphans(yard: Snapshot, new: Rulebook) -> Iterator[tuple[Words, str, Record]]:
    """Each record that would lose what it refers to, with that thing's wording and name."""
    lost = lost_names(yard.book, new)
    for one in references(yard):
        if one.name in lost[one.sort]:
            yield (
                PLACES["track" if one.sort == "line" and one.name in yard.book.track else one.sort],
                one.name,
                one.record,
            )
    for subject, words in SUBJECTS.items():
        if getattr(yard.book, subject) and not getattr(new, subject):
            own = [
                kind for kind in KINDS.values() if kind is Run or kind.__module__.startswith(f"operations.{subject}.")
            ]
            yield from ((words, "", record) for kind in own for record in yard.all(kind))


def _stranded(yard: Snapshot, new: Rulebook) -> Iterator[Finding]:
    found: dict[tuple[Words, str], dict[str, set[str]]] = {}
    for place, name, record in orphans(yard, new):
        # A group is named by its wagons.
        if not is_disposable(record) and not isinstance(record, Group):
            found.setdefault((place, name), {}).setdefault(record.kind, set()).add(record.key)
    for (place, name), kinds in sorted(found.items(), key=lambda item: natural(item[0][1])):
        records = [listed(KIND_NAMES.get(kind, kind), list(keys)) for kind, keys in sorted(kinds.items())]
        yield STRANDED(place=phrase(place, name=name), records=records)


def _zoning(book: Rulebook, tracks: set[str]) -> object:
    return {zone.id for zone in book.zones}, {track: book.whole(track).zone for track in tracks}


def _rows(section: BaseModel) -> set[tuple[str, str]]:
    """The ids in each of a section's lists, such as its signals or its authorities."""
    return {(name, row.id) for name, rows in section if isinstance(rows, tuple) for row in rows if hasattr(row, "id")}


def _under_way(yard: Snapshot, new: Rulebook) -> Iterator[Finding]:
    old, shared = yard.book, {*yard.book.track} & {*new.track}
    in_throats = sorted({hold.run for hold in yard.all(Hold) if hold.key.startswith("throat/")}, key=natural)
    if in_throats and _zoning(old, shared) != _zoning(new, shared):
        yield UNDER_WAY(subject=_("the work zones"), runs=in_throats)
    runs = [run.key for run in yard.all(Run)]
    if runs and {*old.notices} - {*new.notices}:
        yield UNDER_WAY(subject=_("the forms of notices"), runs=runs)
    # A later step may look up a row that no record names yet.
    for subject, words in SUBJECTS.items():
        before, after = getattr(old, subject), getattr(new, subject)
        if runs and before and after and _rows(before) - _rows(after):
            yield UNDER_WAY(subject=words, runs=runs)
    if old.hump and new.hump:
        signals = {signal.id for signal in new.hump.signals}
        for breakup in (one for one in yard.all(Breakup) if one.signal and one.signal not in signals):
            place = phrase(_("the signal “{name}”"), name=breakup.signal)
            yield STRANDED(place=place, records=listed(KIND_NAMES[Breakup.kind], [breakup.train]))


def _in_stock(yard: Snapshot) -> list[Shoe]:
    return [shoe for shoe in yard.all(Shoe) if shoe.place != "written_off"]


def stranding_findings(yard: Snapshot, new: Rulebook) -> Iterator[Finding]:
    yield from _stranded(yard, new)
    yield from _under_way(yard, new)
    prefixes = yard.book.securing.shoe_prefix, new.securing.shoe_prefix
    if prefixes[0] != prefixes[1] and _in_stock(yard):
        yield PREFIX_CHANGED(old=prefixes[0], new=prefixes[1])


def unsecurable_findings(before: Snapshot, after: Snapshot) -> Iterator[Finding]:
    """More shoes can be fetched, so a stricter norm only raises an alarm. No norm at all leaves no such way out."""
    securable = {group.key for group, securing in standing_groups(before) if isinstance(securing.need, Need)}
    for group, securing in standing_groups(after):
        if group.key in securable and not isinstance(securing.need, Need):
            yield CANNOT_STAND(track=group.track, cause=securing.need.packed)


def gained_shoes(yard: Snapshot, new: Rulebook) -> dict[str, list[str]]:
    """By rack. Shoes already added by hand, or only moved between racks, are not counted again."""
    prefix = new.securing.shoe_prefix
    stock = [shoe.rack for shoe in _in_stock(yard)]
    renamed = prefix != yard.book.securing.shoe_prefix
    stated = {} if renamed else {rack.id: rack.shoes for rack in yard.book.securing.racks}
    room = sum(rack.shoes for rack in new.securing.racks) - max(sum(stated.values()), len(stock))
    used = (shoe.key.removeprefix(prefix) for shoe in yard.all(Shoe) if shoe.key.startswith(prefix))
    numbers = count(max((int(number) for number in used if number.isdecimal()), default=0) + 1)
    gained = {}
    for rack in new.securing.racks:
        more = min(room, rack.shoes - max(stated.get(rack.id, 0), stock.count(rack.id)))
        if more > 0:
            gained[rack.id] = [f"{prefix}{next(numbers)}" for _shoe in range(more)]
            room -= more
    return gained


def stock_cautions(yard: Snapshot, new: Rulebook) -> Iterator[Finding]:
    gained, stock = gained_shoes(yard, new), [shoe.rack for shoe in _in_stock(yard)]
    stated = {rack.id: rack.shoes for rack in yard.book.securing.racks}
    for rack in new.securing.racks:
        if shoes := gained.get(rack.id):
            yield SHOES_GAINED(rack=rack.name, first=shoes[0], last=shoes[-1])
        elif rack.shoes != stated.get(rack.id) and rack.shoes != stock.count(rack.id):
            yield SHOES_DIFFER(rack=rack.name, stated=rack.shoes, recorded=stock.count(rack.id))
