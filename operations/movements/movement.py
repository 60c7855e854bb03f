"""What a run is moving, from where to where, read from its values and the yard."""

from collections.abc import Sequence

from brakeshoes.records import Shoe
from brakeshoes.rules import shoes_under
from operations.movements import values as v
from operations.protocols.holds import throat_places
from operations.protocols.progress import Progress
from operations.wagons.particulars import Particulars
from operations.wagons.records import Group, Locomotive, Unit, Wagon, name_of
from operations.wagons.standing import coupled_to, keys, particulars, seen_from, wagons_of, wagons_on
from stations.rulebook import BUFFER, SIDES, Side, opposite
from stations.rules import Leg, shares_rails


def side(p: Progress) -> Side:
    """The side of its track from which the locomotive takes the wagons."""
    return p[v.SIDE] or p.protocol.side


def way_out(p: Progress) -> Side:
    """A locomotive that stands between its wagons and a buffer stop pushes them out ahead of it."""
    pushing = bool(p[v.TAKEN]) and bool(p[v.SOURCE])
    return opposite(side(p)) if pushing and p.book.track[p[v.SOURCE]].end(side(p)) == BUFFER else side(p)


def entry(p: Progress) -> Side:
    """The side by which it enters its new track."""
    return p[v.ENTRY] or side(p)


def locomotive_name(p: Progress) -> str:
    return p[v.LOCOMOTIVE] or name_of(p[v.UNITS])


def locomotive(p: Progress) -> Locomotive:
    return p.yard.need(Locomotive, locomotive_name(p))


def units(p: Progress) -> Sequence[Unit]:
    return p[v.UNITS] or locomotive(p).units


def _on(p: Progress, numbers: Sequence[str], track: str) -> list[Wagon]:
    found = (p.yard.get(Wagon, number) for number in numbers)
    return [wagon for wagon in found if wagon and track and shares_rails(p.book, track, wagon.track)]


def taken(p: Progress) -> list[Wagon]:
    """From the locomotive on. A wagon since reported elsewhere is left out."""
    return _on(p, p[v.TAKEN], p[v.TRACK] if p[v.ARRIVED] else p[v.SOURCE])


def wagons(p: Progress) -> Sequence[Particulars]:
    return p[v.CONSIST] or particulars(taken(p))


def has_wagons(p: Progress) -> bool:
    return bool(p[v.CONSIST] or p[v.TAKEN])


def shoes_to_remove(p: Progress) -> list[Shoe]:
    return shoes_under(p.yard, keys(taken(p)))


def staying(p: Progress) -> list[Wagon]:
    """From odd to even: the wagons that were coupled to the taken ones and remain."""
    return seen_from(side(p), _on(p, p[v.STAYING], p[v.SOURCE]))


def held(p: Progress) -> Sequence[Wagon]:
    """From odd to even: all that is coupled to the locomotive now."""
    group = coupled_to(p.yard, locomotive_name(p))
    return wagons_of(p.yard, group) if group else ()


def to_secure(p: Progress) -> Sequence[Wagon]:
    """From odd to even: what stays behind until the movement has arrived, and then what has arrived."""
    if not p[v.ARRIVED]:
        return staying(p)
    arrived = taken(p)
    return wagons_of(p.yard, p.yard.need(Group, arrived[0].group)) if arrived else held(p)


def legs(p: Progress) -> list[Leg]:
    found: list[Leg] = [(p[v.SOURCE], way_out(p)), (p[v.TRACK], entry(p)), (p[v.LINE], opposite(side(p)))]
    if p[v.RAILWAY] and (via := p.book.contact[p[v.RAILWAY]].via):
        found.append((via, side(p)))
    return [leg for leg in found if leg[0]]


def tracks(p: Progress) -> list[str]:
    return list(dict.fromkeys(track for track, _side in legs(p)))


def _throat_of(p: Progress, track: str, end: Side) -> list[str]:
    if "connecting" in p.book.track[track].uses and p.book.zones:
        return throat_places(p.book, p.protocol.side, track)
    # Of a track outside the zones it is not stated in which throat its switches lie.
    unplaced = p.book.zones and not p.book.whole(track).zone
    return [place for one in (SIDES if unplaced else [end]) for place in throat_places(p.book, one, track)]


def _throats_of(p: Progress, way: list[Leg]) -> list[str]:
    return list(dict.fromkeys(place for track, end in way for place in _throat_of(p, track, end)))


def throats(p: Progress) -> list[str]:
    """A movement across the boundary stops all work in its throat; shunting needs only its zones' parts."""
    if p[v.LINE] or p[v.RAILWAY] or not (p[v.SOURCE] and p[v.TRACK]):
        return throat_places(p.book, side(p))
    return _throats_of(p, legs(p))


def approach_legs(p: Progress) -> list[Leg]:
    """The light locomotive's way to its wagons. It cannot pass any that stand on its own track."""
    engine = locomotive(p)
    leaves_by = engine.side if wagons_on(p.yard, engine.track) else side(p)
    if not wagons_on(p.yard, engine.track) and p.book.track[engine.track].end(leaves_by) == BUFFER:
        leaves_by = opposite(leaves_by)
    return [(engine.track, leaves_by), (p[v.SOURCE], side(p))]


def approach_throats(p: Progress) -> list[str]:
    return _throats_of(p, approach_legs(p))
