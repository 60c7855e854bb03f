"""The sorting tracks and the trains before the hump: the look-ups that rules and pages make in a snapshot."""

from collections.abc import Sequence
from dataclasses import dataclass

from brakeshoes.records import Shoe
from brakeshoes.rules import stray_shoes
from operations.hump import notes
from operations.hump.planner import Cut, Fill, Routed, is_fragile, is_protected, plan_cuts
from operations.hump.records import (
    END_SHOES,
    PROTECTIVE,
    SINGLE,
    BrakingFault,
    Breakup,
    Destination,
    PassedCut,
    SortingTrack,
)
from operations.wagons.particulars import Particulars
from operations.wagons.records import Wagon
from operations.wagons.standing import groups_on, wagons_on
from stations.findings import Finding
from stations.records import Wind
from stations.rulebook.hump import Hump
from stations.rulebook.procedures import Protocol
from stations.state import Snapshot

PAIR_SIZE = 2


def hump_of(yard: Snapshot) -> Hump:
    assert yard.book.hump is not None
    return yard.book.hump


def protocol_asking(yard: Snapshot, field: str) -> Protocol | None:
    """A rulebook names its protocols as it likes, so one is known by what its first step asks for."""
    return next((one for one in yard.book.protocols if field in one.steps[0].fields), None)


def sorting_tracks(yard: Snapshot) -> list[str]:
    return list(yard.book.hump.bundle_of) if yard.book.hump else []


def noted(yard: Snapshot, track: str) -> SortingTrack:
    return yard.get(SortingTrack, track) or SortingTrack(key=track)


def laid(yard: Snapshot, track: str, *purposes: str) -> list[str]:
    return [
        shoe.key
        for shoe in stray_shoes(yard)
        if shoe.place == "track" and shoe.track == track and shoe.purpose in purposes
    ]


def on_single_shoe(yard: Snapshot, track: str) -> bool:
    return bool(laid(yard, track, SINGLE)) or 0 < len(laid(yard, track, *END_SHOES)) < PAIR_SIZE


def spare_shoes(yard: Snapshot, count: int, *, pair: bool = False) -> list[str]:
    """Numbers to offer, from the rack that the rulebook names for the job."""
    hump = hump_of(yard)
    rack = hump.pair_rack if pair else hump.brakeman_rack
    return [shoe.key for shoe in yard.all(Shoe) if shoe.place == "rack" and shoe.rack == rack][:count]


@dataclass(frozen=True)
class Exposed:
    """The protected wagon nearest to the hump, while too few wagons are coupled behind it."""

    wagon: str
    cover: int
    # The protective shoes laid for it.
    shoes: list[str]


def exposed(yard: Snapshot, track: str) -> Exposed | None:
    hump, from_hump = hump_of(yard), wagons_on(yard, track, "even")
    cover = next((index for index, wagon in enumerate(from_hump) if is_protected(hump, wagon.particulars)), None)
    if cover is None:
        return None
    wagon = from_hump[cover]
    if sum(other.group == wagon.group for other in from_hump[:cover]) >= hump.protection.cover_wagons:
        return None
    return Exposed(wagon.key, cover, laid(yard, track, PROTECTIVE) if noted(yard, track).fenced == wagon.key else [])


def fill_of(yard: Snapshot, track: str) -> Fill:
    wagons, bare = wagons_on(yard, track), exposed(yard, track)
    return Fill(
        wagons=len(wagons),
        cover=bare.cover if bare else None,
        fragile=bool(wagons) and is_fragile(hump_of(yard), wagons[-1].particulars),
        on_pair_shoes=bool(wagons) and not noted(yard, track).loose,
    )


def needs_closing_up(yard: Snapshot, track: str) -> bool:
    """The gap in front of a protected wagon is meant."""
    bare = exposed(yard, track)
    meant = bool(bare and 0 < bare.cover < hump_of(yard).protection.cover_wagons)
    return noted(yard, track).loose or len(groups_on(yard, track)) > 1 + meant


def destination_key(name: str) -> str:
    return " ".join(name.casefold().split())


def track_for(yard: Snapshot, wagon: Particulars) -> str:
    """A destination is a sorting track's name, or a row of the destination table."""
    named, row = yard.book.find_track(wagon.destination), yard.get(Destination, destination_key(wagon.destination))
    track = named.id if named else row.track if row else ""
    return track if track in hump_of(yard).bundle_of else ""


def no_rolling(yard: Snapshot) -> list[Finding]:
    return [notes.FAULT_FORBIDS()] * bool(yard.all(BrakingFault)) + [notes.WIND_FORBIDS()] * bool(yard.all(Wind))


def waiting(yard: Snapshot, breakup: Breakup) -> list[Wagon]:
    """From the crest on. A wagon since reported elsewhere is left out."""
    own = set() if breakup.state == "finished" else set(breakup.wagons)
    return [wagon for wagon in wagons_on(yard, breakup.track) if wagon.key in own] if own else []


def cuts_of(yard: Snapshot, breakup: Breakup) -> list[Cut]:
    """Those still to go, planned against the tracks as they are now."""
    hump = hump_of(yard)
    train = []
    for wagon in waiting(yard, breakup):
        chosen = breakup.tracks.get(wagon.key, "")
        track = chosen if chosen in hump.bundle_of else track_for(yard, wagon.particulars)
        train.append(Routed(wagon.particulars, track, breakup.methods.get(wagon.key, "hump")))
    fills = {track: fill_of(yard, track) for track in {routed.track for routed in train} if track}
    return plan_cuts(hump, train, fills, air_braked_wagons=breakup.air_braked, no_rolling=no_rolling(yard))


def tracks_of(cuts: Sequence[Cut]) -> list[str]:
    return list(dict.fromkeys(cut.track for cut in cuts if cut.track))


def passed_cuts(yard: Snapshot, breakup: Breakup) -> list[PassedCut]:
    return [cut for cut in yard.all(PassedCut) if cut.breakup == breakup.key]


def unfinished(yard: Snapshot) -> list[Breakup]:
    return [one for one in yard.all(Breakup) if one.state != "finished"] if yard.book.hump else []


def on_the_hump(yard: Snapshot) -> Breakup | None:
    return next((one for one in unfinished(yard) if one.state != "planned"), None)


def breakup_with(yard: Snapshot, wagon: str) -> Breakup | None:
    """The train in which the wagon still waits."""
    found = yard.get(Wagon, wagon)
    return next((one for one in unfinished(yard) if found and found.track == one.track and wagon in one.wagons), None)
