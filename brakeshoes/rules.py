"""Where the shoes are, which may be used, and whether a group has enough."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

from django.utils.translation import gettext_lazy as _

from brakeshoes.norms import Need, need_of
from brakeshoes.records import Shoe
from stations.findings import Finding, Reason
from stations.records import Wind
from stations.rulebook import SIDES, Side
from stations.rules import end_name, shares_rails
from stations.state import Snapshot, natural
from stations.wording import phrase

SHORT_OF_SHOES = Reason(
    "short_of_shoes",
    _("Track {track}, {end}: {placed} of the {needed} shoes that {axles} axles need."),
    _("Have {missing} more placed there and record the numbers."),
)
WIND_SHOES_MISSING = Reason(
    "wind_shoes_missing",
    _("Track {track}, {end}: {placed} of the {needed} shoes that {axles} axles need in this wind."),
    _("Have {missing} more placed there and record the numbers."),
)
SHOE_ELSEWHERE = Reason(
    "shoe_elsewhere",
    _("Shoe {shoe} is on record as {place}."),
    _("Ask for the number again. If it is right, first record where the shoe was found."),
)
SHOE_UNFIT = Reason(
    "shoe_unfit", _("Shoe {shoe} is {place} and may not be used."), _("Have it taken off, and another one placed.")
)
SHOE_TWICE = Reason("shoe_twice", _("Shoe {shoe} is named at both ends."), _("Ask for the numbers again."))
TOO_FEW_IN_STOCK = Reason(
    "too_few_in_stock",
    _("Securing on track {track} takes {needed} shoes, with only {available} at hand."),
    _("Use a track with a lower norm, or have shoes returned."),
)
SHOE_ON_TRACK = Reason(
    "shoe_on_track",
    _("Shoe {shoe} lies on track {track} with no wagon over it."),
    _("Have it taken off and record where it is."),
)
SHOE_UNACCOUNTED = Reason(
    "shoe_unaccounted",
    _("Shoe {shoe} is unaccounted for; it was last known {last}."),
    _("Have it searched for. Record where it is found, or write it off."),
)


SHOES_UNACCOUNTED = Reason(
    "shoes_unaccounted",
    _("Shoes {shoes} are unaccounted for; they were last known {last}."),
    _("Have them searched for. Record where each is found, or write it off."),
)


def rack_name(yard: Snapshot, rack: str) -> object:
    return next((one.name for one in yard.book.securing.racks if one.id == rack), rack)


def place_of(yard: Snapshot, shoe: Shoe) -> object:
    """Where a shoe is, packed."""
    match shoe.place:
        case "rack":
            return phrase(_("on the rack “{rack}”"), rack=rack_name(yard, shoe.rack))
        case "wagon" if shoe.side and shoe.track in yard.book.track:
            end = end_name(yard.book, shoe.track, shoe.side)
            return phrase(_("under wagons on track {track}, {end}"), track=shoe.track, end=end)
        case "wagon" | "track":
            return phrase(_("on track {track}"), track=shoe.track)
        case "locomotive":
            return phrase(_("on locomotive {locomotive}"), locomotive=shoe.locomotive)
    return phrase({"damaged": _("damaged"), "lost": _("lost"), "written_off": _("written off")}[shoe.place])


def runs_of(numbers: list[str], prefix: str) -> str:
    """Such as 1–4, 7: the numbers of a full rack would not fit on a line."""
    spans: list[list[int]] = []
    for number in (int(name.removeprefix(prefix)) for name in numbers):
        if spans and spans[-1][1] == number - 1:
            spans[-1][1] = number
        else:
            spans.append([number, number])
    return ", ".join(f"{prefix}{low}" if low == high else f"{prefix}{low}…{high}" for low, high in spans)


def _by_wagon(shoes: Iterable[Shoe]) -> dict[str, list[Shoe]]:
    index: dict[str, list[Shoe]] = {}
    for shoe in shoes:
        if shoe.wagon:
            index.setdefault(shoe.wagon, []).append(shoe)
    return index


def shoes_under(yard: Snapshot, wagons: Iterable[str]) -> list[Shoe]:
    index = yard.derived(Shoe, _by_wagon)
    return sorted(
        (shoe for wagon in index.keys() & wagons for shoe in index[wagon]), key=lambda shoe: natural(shoe.key)
    )


@dataclass(frozen=True)
class Securing:
    """One group's shoes against its norm."""

    track: str
    axles: int
    need: Need | Finding
    calm_need: Need | Finding
    shoes: Sequence[Shoe]

    def placed(self, side: Side) -> list[str]:
        return [shoe.key for shoe in self.shoes if shoe.side == side and not shoe.ordered_off]

    def missing(self, side: Side) -> int:
        return max(0, self.need.at(side) - len(self.placed(side))) if isinstance(self.need, Need) else 0

    @property
    def met(self) -> bool:
        return isinstance(self.need, Need) and not any(map(self.missing, SIDES))

    def findings(self, yard: Snapshot) -> Iterator[Finding]:
        if not isinstance(self.need, Need):
            yield self.need
            return
        for side in filter(self.missing, SIDES):
            reason = SHORT_OF_SHOES
            if isinstance(self.calm_need, Need) and self.need.at(side) > self.calm_need.at(side):
                reason = WIND_SHOES_MISSING
            yield reason(
                track=self.track,
                end=end_name(yard.book, self.track, side),
                axles=self.axles,
                needed=self.need.at(side),
                placed=len(self.placed(side)),
                missing=self.missing(side),
                clause="" if reason is WIND_SHOES_MISSING else self.need.clauses[0],
            )


def securing_of(yard: Snapshot, track: str, axles: int, *, loaded: bool, shoes: Sequence[Shoe] = ()) -> Securing:
    calm = need_of(yard.book, track, axles, loaded=loaded)
    wind = yard.get(Wind, Wind.key)
    need = need_of(yard.book, track, axles, loaded=loaded, wind_toward=wind.toward) if wind else calm
    return Securing(track, axles, need, calm, shoes)


def by_end(yard: Snapshot, track: str, counts: Iterable[tuple[Side, object]]) -> list[object]:
    """Such as "switch 215 end: 3, switch 202A end: 1", packed."""
    return [phrase(_("{end}: {count}"), end=end_name(yard.book, track, side), count=count) for side, count in counts]


def at_hand(yard: Snapshot, track: str, locomotive: str = "") -> list[Shoe]:
    """Usable shoes, the nearest first: those on the working locomotive, then the track's own rack."""
    near = {rack.id for rack in yard.book.securing.racks if {track, yard.book.track[track].whole} & {*rack.tracks}}
    usable = [shoe for shoe in yard.all(Shoe) if shoe.place == "rack" or (locomotive and shoe.locomotive == locomotive)]
    return sorted(usable, key=lambda shoe: (shoe.place == "rack", shoe.rack not in near))


def offer(yard: Snapshot, securing: Securing, locomotive: str = "") -> dict[Side, list[str]]:
    """Numbers for the shoes that are missing at each end."""
    stock = (shoe.key for shoe in at_hand(yard, securing.track, locomotive))
    offered = {}
    for side in SIDES:
        doubted = [shoe.key for shoe in securing.shoes if shoe.side == side and shoe.ordered_off]
        offered[side] = list(islice(chain(doubted, stock), securing.missing(side)))
    return offered


def stock_findings(yard: Snapshot, securing: Securing, locomotive: str = "", coming_free: int = 0) -> Iterator[Finding]:
    """Whether wagons could be secured at all where they are going."""
    if not isinstance(securing.need, Need):
        yield securing.need
        return
    needed = sum(map(securing.missing, SIDES))
    available = len(at_hand(yard, securing.track, locomotive)) + coming_free
    if needed > available:
        yield TOO_FEW_IN_STOCK(track=securing.track, needed=needed, available=available)


def placing_findings(yard: Snapshot, numbers: Sequence[str]) -> Iterator[Finding]:
    """A shoe that was lost, lay loose or was ordered off may be placed: the report settles where it is."""
    for index, number in enumerate(numbers):
        shoe = yard.need(Shoe, number)
        if number in numbers[:index]:
            yield SHOE_TWICE(shoe=number)
        elif shoe.place == "wagon" and not shoe.ordered_off:
            yield SHOE_ELSEWHERE(shoe=number, place=place_of(yard, shoe))
        elif shoe.place in ("damaged", "written_off"):
            yield SHOE_UNFIT(shoe=number, place=place_of(yard, shoe))


def _astray(shoes: Iterable[Shoe]) -> list[Shoe]:
    return sorted((shoe for shoe in shoes if shoe.place in ("track", "lost")), key=lambda shoe: natural(shoe.key))


def stray_shoes(yard: Snapshot) -> list[Shoe]:
    """Those that lie on a rail with no wagon over them, or nobody knows where."""
    return yard.derived(Shoe, _astray)


def stray_finding(yard: Snapshot, shoe: Shoe) -> Finding:
    if shoe.place == "track":
        return SHOE_ON_TRACK(shoe=shoe.key, track=shoe.track)
    return SHOE_UNACCOUNTED(shoe=shoe.key, last=place_of(yard, shoe.loose(shoe.track) if shoe.track else shoe.racked()))


def missing_finding(yard: Snapshot, shoes: Sequence[Shoe]) -> Finding:
    """Of lost shoes that were all last known in one place."""
    first = stray_finding(yard, shoes[0])
    if len(shoes) == 1:
        return first
    numbers = runs_of([shoe.key for shoe in shoes], yard.book.securing.shoe_prefix)
    return SHOES_UNACCOUNTED(shoes=numbers, last=first.values["last"], clause=yard.book.cites.get(first.code, ""))


def rail_findings(yard: Snapshot, track: str) -> Iterator[Finding]:
    """A shoe that lies on the track, or may, derails whatever runs over it."""
    for shoe in stray_shoes(yard):
        if shares_rails(yard.book, track, shoe.track):
            yield stray_finding(yard, shoe)
