from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any, Literal

from stations.rulebook.hump import Method
from stations.state import Record

# Why a shoe lies on a sorting track's rail. The first three lie at the far end, the others on the hump's side.
PAIR, PAIR_MOVED, SINGLE, PROTECTIVE, WIND = "pair", "pair_moved", "single", "protective", "wind"
END_SHOES = (PAIR, PAIR_MOVED, SINGLE)

Cause = Literal["shoe", "coupling", "full", "stall", "departure", "unsafe", "wrong_track"]


@dataclass(frozen=True, kw_only=True)
class Breakup(Record, kind="breakup"):
    """A train to be broken up. Its plan is never stored: it follows from the wagons and the tracks as they are."""

    train: str
    track: str
    wagons: tuple[str, ...]
    weight_t: Decimal | None = None
    air_braked: int = 0
    state: Literal["planned", "pushing", "stopped", "finished"] = "planned"
    locomotive: str = ""
    signal: str = ""
    # The operator's changes to the weigh sheet, by wagon.
    tracks: dict[str, str] = field(default_factory=dict)
    methods: dict[str, Method] = field(default_factory=dict)
    # Empty tracks for which everyone has reported ready.
    ready: tuple[str, ...] = ()

    traced = True


@dataclass(frozen=True, kw_only=True)
class PassedCut(Record, kind="passed_cut"):
    breakup: str
    number: int
    wagons: tuple[str, ...]
    track: str
    planned_track: str
    method: Method
    stalled: bool = False


@dataclass(frozen=True, kw_only=True)
class SortingTrack(Record, kind="sorting_track"):
    """What the wagons and shoes on a sorting track do not tell by themselves."""

    # Its first wagons have not been backed onto the pair shoes.
    loose: bool = False
    # The wagon for which the protective shoes were laid.
    fenced: str = ""


@dataclass(frozen=True, kw_only=True)
class Incident(Record, kind="hump_incident"):
    """Stays until someone confirms that it is dealt with. Most close a track, a bundle or the hump."""

    cause: Cause
    track: str
    since: datetime
    # Packed words.
    details: list[Any] = field(default_factory=list)
    wagons: tuple[str, ...] = ()
    shoes: tuple[str, ...] = ()
    # Switches are set that keep it from the other bundles.
    confined: bool = False


@dataclass(frozen=True, kw_only=True)
class BrakingFault(Record, kind="braking_fault"):
    # Empty for a braking position that is no retarder.
    retarder: str = ""
    fault: str
    since: datetime


@dataclass(frozen=True, kw_only=True)
class RetarderTest(Record, kind="retarder_test"):
    """Holds for one train."""

    key: str = "station"
    pressure_atm: Decimal
    at: datetime


@dataclass(frozen=True, kw_only=True)
class TrialRun(Record, kind="trial_run"):
    """The key is the locomotive's. It lapses when the locomotive leaves the station."""

    at: datetime


@dataclass(frozen=True, kw_only=True)
class Destination(Record, kind="destination"):
    name: str
    track: str


@dataclass(frozen=True, kw_only=True)
class BrakemanCheck(Record, kind="brakeman_check"):
    key: str = "station"
    brakeman: str
    at: datetime
    # Packed words.
    lacking: list[Any] = field(default_factory=list)
