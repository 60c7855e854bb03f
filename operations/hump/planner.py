"""Turns a train into cuts, in one pass.

The rules fix each wagon's method whatever the cuts are. What remains are limits on neighbours and on a cut's axles,
and under those, making each cut as long as it can be gives the fewest.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from operations.hump import notes
from operations.wagons.particulars import Particulars, axles_of, weight_of
from stations.findings import Finding
from stations.rulebook.hump import METHODS, Hump, Method, Restriction


@dataclass(frozen=True)
class Routed:
    wagon: Particulars
    # Empty where its destination leads to no sorting track.
    track: str
    # The operator may ask for more care than the rules do, and never for less.
    at_least: Method = "hump"


@dataclass(frozen=True)
class Fill:
    """A sorting track as the next cut finds it."""

    wagons: int = 0
    # The wagons behind the nearest protected one, until enough of them are coupled to it.
    cover: int | None = None
    fragile: bool = False
    on_pair_shoes: bool = False


@dataclass(frozen=True)
class Cut:
    wagons: tuple[Particulars, ...]
    track: str
    method: Method
    ahead: Fill = Fill()
    why: tuple[Finding, ...] = ()
    cautions: tuple[Finding, ...] = ()

    @property
    def numbers(self) -> tuple[str, ...]:
        return tuple(wagon.number for wagon in self.wagons)

    @property
    def axles(self) -> int:
        return axles_of(self.wagons)

    @property
    def no_impact(self) -> bool:
        return any(note.code in (notes.NO_IMPACT.code, notes.FRAGILE_AHEAD.code) for note in self.cautions)


def _applies(restriction: Restriction, wagon: Particulars) -> bool:
    named = {*restriction.marks} & {*wagon.marks} or {*restriction.classes} & {wagon.danger_class, wagon.main_class}
    spared = (restriction.loaded_only and wagon.loaded is False) or wagon.axles < (restriction.min_axles or 0)
    return bool(named) and not spared


def restrictions_of(hump: Hump, wagon: Particulars) -> list[Restriction]:
    return [one for one in hump.restrictions if _applies(one, wagon)] if wagon.marks or wagon.danger_class else []


def is_protected(hump: Hump, wagon: Particulars) -> bool:
    return any(one.protected for one in restrictions_of(hump, wagon))


def is_fragile(hump: Hump, wagon: Particulars) -> bool:
    return any(one.no_impact for one in restrictions_of(hump, wagon))


def strictest(methods: Iterable[Method]) -> Method:
    return max(methods, key=METHODS.index, default="hump")


def own_method(hump: Hump, wagon: Particulars) -> Method:
    return strictest(one.method for one in restrictions_of(hump, wagon))


def goes_alone(hump: Hump, wagon: Particulars, track: str) -> bool:
    return track in hump.single_long_base and any(one.long_base for one in restrictions_of(hump, wagon))


def by_far_throat(hump: Hump, track: str, method: Method) -> bool:
    return method == "bypass" and track not in hump.bypass_to


def bypass_of(hump: Hump, track: str) -> str:
    return hump.bypass_to.get(track) or hump.bundle_of[track].bypass


def air_braked(hump: Hump, wagons: Sequence[Particulars]) -> int:
    """A train whose weight is not known counts as heavy."""
    weight = weight_of(wagons)
    return min(hump.air_brakes.wagons, len(wagons)) if weight is None or weight >= hump.air_brakes.from_t else 0


def _gathering(hump: Hump, fill: Fill) -> bool:
    return fill.cover is not None and fill.cover < hump.protection.cover_wagons


def _filled(hump: Hump, fill: Fill, routed: Routed, method: Method) -> Fill:
    protected, fragile = is_protected(hump, routed.wagon), is_fragile(hump, routed.wagon)
    if by_far_throat(hump, routed.track, method):
        # It stands beyond all the others, so it covers none of them.
        cover = fill.wagons if protected and fill.cover is None else fill.cover
        return replace(fill, cover=cover, fragile=fill.fragile or (fragile and not fill.wagons))
    cover = 0 if protected else None if fill.cover is None or method == "hump" else fill.cover + 1
    return replace(fill, wagons=fill.wagons + 1, cover=cover, fragile=fragile)


@dataclass
class _Forming:
    routed: list[Routed]
    method: Method
    ahead: Fill
    axles: int = 0
    past_limit: bool = False

    def would_take(self, hump: Hump, routed: Routed, method: Method) -> bool:
        """Axles aside."""
        last = self.routed[-1]
        if (routed.track, method) != (last.track, self.method):
            return False
        if not routed.track:
            return routed.wagon.destination == last.wagon.destination
        if goes_alone(hump, routed.wagon, routed.track) or goes_alone(hump, last.wagon, routed.track):
            return False
        # The protective shoes go between a protected wagon and its cover.
        return is_protected(hump, routed.wagon) or not is_protected(hump, last.wagon)


def _why(hump: Hump, cut: _Forming, no_rolling: Sequence[Finding]) -> Iterator[Finding]:
    first = cut.routed[0]
    if not first.track:
        yield notes.NO_DESTINATION(destination=first.wagon.destination, wagons=[one.wagon.number for one in cut.routed])
    reasons = {"hump": notes.ROLLS_WITH_CARE, "with_locomotive": notes.MAY_NOT_ROLL, "bypass": notes.MAY_NOT_PASS}
    for restriction in hump.restrictions:
        if numbers := [one.wagon.number for one in cut.routed if _applies(restriction, one.wagon)]:
            yield reasons[restriction.method](what=restriction.text, wagons=numbers, clause=restriction.clause)
    if _gathering(hump, cut.ahead) and not by_far_throat(hump, first.track, cut.method):
        yield notes.BEHIND_PROTECTED(track=first.track, cover=hump.protection.cover_wagons)
    if cut.method == "with_locomotive":
        yield from no_rolling
    if any(one.at_least == cut.method != "hump" for one in cut.routed):
        yield notes.BY_CHOICE()
    if goes_alone(hump, first.wagon, first.track):
        yield notes.GOES_ALONE(track=first.track)
    if cut.past_limit:
        yield notes.AXLE_LIMIT(limit=hump.max_cut_axles)


def _cautions(hump: Hump, cut: _Forming, *, under_air: bool) -> Iterator[Finding]:
    track, ahead, fence = cut.routed[0].track, cut.ahead, hump.protection
    restrictions = [one for routed in cut.routed for one in restrictions_of(hump, routed.wagon)]
    if cut.method == "hump" and ahead.cover is not None:
        yield notes.COUPLE_FIRST()
    if any(one.no_impact for one in restrictions):
        yield notes.NO_IMPACT()
    if ahead.fragile:
        yield notes.FRAGILE_AHEAD(track=track)
    if any(one.long_base for one in restrictions):
        yield notes.LONG_BASE()
    if cut.method == "with_locomotive":
        yield notes.LOWER_RETARDERS()
    elif cut.method == "bypass" and track:
        way = notes.BY_FAR_THROAT if by_far_throat(hump, track, cut.method) else notes.BY_BYPASS
        yield way(bypass=bypass_of(hump, track), track=track)
    elif track and ahead.wagons <= hump.short_group_wagons and not ahead.on_pair_shoes:
        yield notes.STOP_IN_SIGHT(track=track)
    if under_air:
        yield notes.RELEASE_AIR()
    if any(one.protected for one in restrictions):
        yield notes.FENCE_AFTER(shoes=fence.shoes, spacing=fence.spacing_m, distance=fence.distance_m)


def plan_cuts(
    hump: Hump,
    train: Sequence[Routed],
    fills: Mapping[str, Fill] | None = None,
    *,
    air_braked_wagons: int = 0,
    no_rolling: Sequence[Finding] = (),
) -> list[Cut]:
    """The first wagon goes over the crest first. `no_rolling` says why no wagon at all may roll free."""
    fills = dict(fills or {})
    forming: list[_Forming] = []
    for routed in train:
        fill = fills.get(routed.track, Fill())
        placed: Method = "with_locomotive" if no_rolling or _gathering(hump, fill) else "hump"
        method = strictest([routed.at_least, placed, own_method(hump, routed.wagon)])
        joins = bool(forming) and forming[-1].would_take(hump, routed, method)
        if not joins or forming[-1].axles + routed.wagon.axles > hump.max_cut_axles:
            forming.append(_Forming([], method, fill, past_limit=joins))
        forming[-1].routed.append(routed)
        forming[-1].axles += routed.wagon.axles
        if routed.track:
            fills[routed.track] = _filled(hump, fill, routed, method)

    cuts, left = [], len(train)
    for cut in forming:
        left -= len(cut.routed)
        why = tuple(_why(hump, cut, no_rolling)) or (notes.ROLLS_FREE(),)
        cautions = tuple(_cautions(hump, cut, under_air=left < air_braked_wagons))
        wagons = tuple(routed.wagon for routed in cut.routed)
        cuts.append(Cut(wagons, cut.routed[0].track, cut.method, cut.ahead, why, cautions))
    return cuts


def advice(cuts: Sequence[Cut]) -> list[Finding]:
    total = sum(len(cut.wagons) for cut in cuts)
    count = sum(len(cut.wagons) for cut in cuts if cut.method != "hump")
    over_crest = any(cut.method != "bypass" for cut in cuts)
    return [notes.BYPASS_ADVISED(count=count, total=total)] if over_crest and 2 * count > total else []


def unrouted(cuts: Iterable[Cut]) -> list[Finding]:
    return [finding for cut in cuts for finding in cut.why if finding.refuses]
