"""What stands where: the look-ups that rules and pages make in a snapshot."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from functools import cached_property

from django.utils.translation import gettext_lazy as _

from brakeshoes.records import Shoe
from brakeshoes.rules import Securing, securing_of, shoes_under
from operations.wagons.particulars import Particulars, axles_of, length_of
from operations.wagons.records import Group, Locomotive, Unit, Wagon
from stations.rulebook import Side
from stations.rules import shares_rails
from stations.state import Snapshot
from stations.wording import phrase


class Rake(tuple[Wagon, ...]):
    """Wagons from the odd end to the even one, with their sums worked out once."""

    @cached_property
    def numbers(self) -> list[str]:
        return keys(self)

    @cached_property
    def axles(self) -> int:
        return axles_of(particulars(self))

    @cached_property
    def length_m(self) -> Decimal:
        return length_of(particulars(self))

    @cached_property
    def loaded(self) -> bool:
        return all(wagon.particulars.loaded for wagon in self)


def _by_group(wagons: Iterable[Wagon]) -> dict[str, Rake]:
    index: dict[str, list[Wagon]] = {}
    for wagon in sorted(wagons, key=lambda wagon: wagon.position):
        index.setdefault(wagon.group, []).append(wagon)
    return {group: Rake(members) for group, members in index.items()}


def wagons_of(yard: Snapshot, group: Group) -> Rake:
    return yard.derived(Wagon, _by_group).get(group.key) or Rake()


def groups_on(yard: Snapshot, track: str) -> list[Group]:
    """From the odd end, on the track and on all that shares its rails."""
    groups = (group for group in yard.all(Group) if shares_rails(yard.book, track, group.track))
    return sorted(groups, key=lambda group: group.order)


def groups_of(yard: Snapshot, wagons: Iterable[Wagon]) -> list[Group]:
    return sorted((yard.need(Group, key) for key in {wagon.group for wagon in wagons}), key=lambda group: group.order)


def seen_from(side: Side, wagons: Iterable[Wagon]) -> list[Wagon]:
    """Turns odd-to-even order into the order met from a side, and back."""
    return list(wagons)[:: 1 if side == "odd" else -1]


def wagons_on(yard: Snapshot, track: str, side: Side = "odd") -> list[Wagon]:
    return seen_from(side, (wagon for group in groups_on(yard, track) for wagon in wagons_of(yard, group)))


def locomotives_on(yard: Snapshot, track: str) -> list[Locomotive]:
    return [one for one in yard.all(Locomotive) if shares_rails(yard.book, track, one.track)]


def coupled_to(yard: Snapshot, locomotive: str) -> Group | None:
    return next((group for group in yard.all(Group) if locomotive and group.locomotive == locomotive), None)


def particulars(wagons: Iterable[Wagon]) -> list[Particulars]:
    return [wagon.particulars for wagon in wagons]


def keys(wagons: Iterable[Wagon]) -> list[str]:
    return [wagon.key for wagon in wagons]


def units_length(units: Iterable[Unit]) -> Decimal:
    """A locomotive that was merely found somewhere may have no stated length."""
    return sum((unit.length_m or Decimal(0) for unit in units), Decimal(0))


def securing_for(yard: Snapshot, track: str, wagons: Sequence[Particulars], shoes: Sequence[Shoe] = ()) -> Securing:
    return securing_of(yard, track, axles_of(wagons), loaded=all(wagon.loaded for wagon in wagons), shoes=shoes)


def securing(yard: Snapshot, wagons: Sequence[Wagon]) -> Securing:
    """Of these wagons as a group by themselves, counting only the shoes that lie under them."""
    rake = wagons if isinstance(wagons, Rake) else Rake(wagons)
    return securing_of(yard, rake[0].track, rake.axles, loaded=rake.loaded, shoes=shoes_under(yard, rake.numbers))


# Each names, packed, what holds a group in place of the norm's shoes, such as a hump yard's pair shoes,
# and says whether that calls for attention.
HELD_OTHERWISE: list[Callable[[Snapshot, Group], tuple[object, bool] | None]] = []


def held_otherwise(yard: Snapshot, group: Group) -> tuple[object, bool] | None:
    return next((held for holder in HELD_OTHERWISE if (held := holder(yard, group))), None)


def standing_groups(yard: Snapshot) -> Iterator[tuple[Group, Securing]]:
    """Those that only their own shoes hold."""
    for group in yard.all(Group):
        if not group.locomotive and not held_otherwise(yard, group):
            yield group, securing(yard, wagons_of(yard, group))


def span_of(wagons: Sequence[Wagon]) -> object:
    """Names a run of wagons by its count and its ends, packed."""
    if len(wagons) == 1:
        return phrase(_("wagon {number}"), number=wagons[0].key)
    return phrase(_("{count} wagons ({first} … {last})"), count=len(wagons), first=wagons[0].key, last=wagons[-1].key)


def dangling(yard: Snapshot) -> Iterator[str]:
    """Records that point at nothing, or at something on another track."""
    for wagon in yard.all(Wagon):
        group = yard.get(Group, wagon.group)
        if group is None or group.track != wagon.track:
            yield f"wagon {wagon.key}"
    for group in yard.all(Group):
        wagons, locomotive = wagons_of(yard, group), yard.get(Locomotive, group.locomotive)
        held = locomotive and locomotive.track == group.track and coupled_to(yard, locomotive.key) == group
        positions = {wagon.position for wagon in wagons}
        if not wagons or len(positions) < len(wagons) or (group.locomotive and not held):
            yield f"group {group.key}"
    for shoe in yard.all(Shoe):
        over = yard.get(Wagon, shoe.wagon)
        if shoe.wagon and (over is None or over.track != shoe.track):
            yield f"shoe {shoe.key}"
        if shoe.locomotive and yard.get(Locomotive, shoe.locomotive) is None:
            yield f"shoe {shoe.key}"
