from dataclasses import dataclass
from typing import Literal

from stations.rulebook import Side
from stations.state import Record

Place = Literal["rack", "wagon", "track", "locomotive", "damaged", "lost", "written_off"]


@dataclass(frozen=True, kw_only=True)
class Shoe(Record, kind="shoe"):
    """`track` as a place means on the rail with no wagon over it."""

    place: Place = "rack"
    # Where it lies, or where it goes back to.
    rack: str
    # For a lost shoe, where it was last known: that track is not safe until it is found or written off.
    track: str = ""
    side: Side | None = None
    wagon: str = ""
    locomotive: str = ""
    # Why it lies on a track on purpose. Without one it was left behind.
    purpose: str = ""
    # The crew has been told to take it off. It may be gone already, so it holds nothing, and may still lie there.
    ordered_off: bool = False

    traced = True
    separable = True

    def racked(self, rack: str = "") -> "Shoe":
        return Shoe(key=self.key, rack=rack or self.rack)

    def under(self, wagon: str, track: str, side: Side) -> "Shoe":
        return Shoe(key=self.key, place="wagon", rack=self.rack, track=track, side=side, wagon=wagon)

    def loose(self, track: str, side: Side | None = None, purpose: str = "") -> "Shoe":
        return Shoe(key=self.key, place="track", rack=self.rack, track=track, side=side, purpose=purpose)

    def carried(self, locomotive: str) -> "Shoe":
        return Shoe(key=self.key, place="locomotive", rack=self.rack, locomotive=locomotive)

    def lost(self) -> "Shoe":
        return Shoe(key=self.key, place="lost", rack=self.rack, track=self.track)

    def withdrawn(self, place: Literal["damaged", "written_off"]) -> "Shoe":
        return Shoe(key=self.key, place=place, rack=self.rack)
