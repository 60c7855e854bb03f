"""Moving, coupling and parting, in a draft. Each keeps wagons, groups, shoes and locomotives consistent."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import groupby

from brakeshoes.records import Shoe
from brakeshoes.rules import shoes_under
from operations.wagons.particulars import Particulars
from operations.wagons.records import Approval, Group, Locomotive, Wagon
from operations.wagons.standing import coupled_to, groups_of, groups_on, keys, seen_from, wagons_of
from stations.rulebook import Side
from stations.rules import shares_rails
from stations.state import Draft


def _gather(yard: Draft, group: Group, wagons: Sequence[Wagon]) -> Group:
    """Makes these wagons the group. A shoe stays under its wagon only while that stays on the same rails."""
    for shoe in shoes_under(yard, keys(wagons)):
        stays = shares_rails(yard.book, group.track, shoe.track)
        yard.put(replace(shoe, track=group.track) if stays else shoe.loose(shoe.track, shoe.side))
    for position, wagon in enumerate(wagons):
        yard.put(replace(wagon, track=group.track, group=group.key, position=position))
    return yard.put(group)


def _new_key(yard: Draft) -> str:
    return str(yard.next_number(Group.kind))


def _unloading(groups: Iterable[Group]) -> datetime | None:
    return min((group.unloading_since for group in groups if group.unloading_since), default=None)


def part(yard: Draft, wagons: Sequence[Wagon]) -> None:
    """Makes each unbroken run of these wagons a group of its own, where it stands."""
    chosen = set(keys(wagons))
    for group in groups_of(yard, wagons):
        runs = [list(run) for _chosen, run in groupby(wagons_of(yard, group), lambda wagon: wagon.key in chosen)]
        if len(runs) == 1:
            continue
        for later in (other for other in groups_on(yard, group.track) if other.order > group.order):
            yard.put(replace(later, order=later.order + len(runs) - 1))
        locomotive = yard.get(Locomotive, group.locomotive)
        held = runs[0 if locomotive and locomotive.side == "odd" else -1]
        longest = max(runs, key=len)
        for index, run in enumerate(runs):
            piece = replace(group, order=group.order + index)
            if group.locomotive and run is not held:
                piece = replace(piece, locomotive="", brakes_tested=False, check_due=True)
            # The longest keeps the key, so that the fewest wagons are rewritten.
            if run is longest:
                yard.put(piece)
            else:
                _gather(yard, replace(piece, key=_new_key(yard)), run)


def _lift(yard: Draft, numbers: Iterable[str]) -> list[Wagon]:
    """Takes those of the wagons that are on record out of their groups."""
    numbers = list(numbers)
    part(yard, [wagon for number in numbers if (wagon := yard.get(Wagon, number))])
    lifted = [wagon for number in numbers if (wagon := yard.get(Wagon, number))]
    for group in groups_of(yard, lifted):
        yard.drop(group)
    return lifted


def set_down(yard: Draft, wagons: Sequence[Wagon], track: str, side: Side) -> Group:
    """Stands the wagons, given from odd to even, as the outermost group on that side of the track."""
    known = [wagon for number in keys(wagons) if (wagon := yard.get(Wagon, number))]
    here = [group for group in groups_of(yard, known) if shares_rails(yard.book, track, group.track)]
    _lift(yard, keys(wagons))
    orders = [group.order for group in groups_on(yard, track)] or [0]
    order = min(orders) - 1 if side == "odd" else max(orders) + 1
    return _gather(yard, Group(key=_new_key(yard), track=track, order=order, unloading_since=_unloading(here)), wagons)


def newcomers(yard: Draft, wagons: Iterable[Particulars], carrier: str, bound_for: str = "") -> list[Wagon]:
    """Records for wagons that are about to be set down."""
    return [
        Wagon(
            key=wagon.number or f"?{yard.next_number('unnumbered')}",
            particulars=wagon,
            track="",
            group="",
            position=0,
            arrived_at=yard.now,
            carrier=carrier,
            bound_for=bound_for,
        )
        for wagon in wagons
    ]


def take_away(yard: Draft, wagons: Sequence[Wagon]) -> None:
    """The wagons have left the station. Shoes that were still under them lie on the rail."""
    for wagon in _lift(yard, keys(wagons)):
        for shoe in shoes_under(yard, [wagon.key]):
            yard.put(shoe.loose(shoe.track, shoe.side))
        if approval := yard.get(Approval, wagon.key):
            yard.drop(approval)
        yard.drop(wagon)


def uncouple(yard: Draft, locomotive: str) -> None:
    if group := coupled_to(yard, locomotive):
        yard.put(replace(group, locomotive="", brakes_tested=False, check_due=True))


def join(yard: Draft, groups: Sequence[Group]) -> Group:
    """Neighbouring groups, given from odd to even, become one that no locomotive holds."""
    wagons = [wagon for group in groups for wagon in wagons_of(yard, group)]
    track = groups[0].track if len({group.track for group in groups}) == 1 else yard.book.whole(groups[0].track).id
    for group in groups[1:]:
        yard.drop(group)
    joined = Group(key=groups[0].key, track=track, order=groups[0].order, unloading_since=_unloading(groups))
    return _gather(yard, joined, wagons) if len(groups) > 1 else yard.put(joined)


def couple(yard: Draft, locomotive: Locomotive, groups: Sequence[Group], side: Side, *, tested: bool = False) -> Group:
    uncouple(yard, locomotive.key)
    group = join(yard, groups)
    yard.put(replace(locomotive, track=group.track, side=side))
    return yard.put(replace(group, locomotive=locomotive.key, brakes_tested=tested))


def stand_locomotive(yard: Draft, locomotive: Locomotive, track: str, side: Side) -> Locomotive:
    uncouple(yard, locomotive.key)
    return yard.put(replace(locomotive, track=track, side=side))


def send_locomotive_away(yard: Draft, locomotive: Locomotive) -> None:
    uncouple(yard, locomotive.key)
    for shoe in (shoe for shoe in yard.all(Shoe) if shoe.locomotive == locomotive.key):
        yard.put(shoe.lost())
    yard.drop(locomotive)


def place_shoes(yard: Draft, wagons: Sequence[Wagon], side: Side, numbers: Iterable[str]) -> None:
    """The first shoe goes under the end wagon, and each further one under the next wagon."""
    in_turn = seen_from(side, wagons)
    lying = sum(shoe.side == side and not shoe.ordered_off for shoe in shoes_under(yard, keys(wagons)))
    for index, number in enumerate(numbers, start=lying):
        wagon = in_turn[min(index, len(in_turn) - 1)]
        yard.put(yard.need(Shoe, number).under(wagon.key, wagon.track, side))
