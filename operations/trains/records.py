from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from stations.rulebook.trains import Kind, Way
from stations.state import Record

Equipment = Literal[
    "entry_signal",
    "exit_signal",
    "block",
    "line_detection",
    "track_circuit",
    "switch_circuit",
    "switch_drive",
    "interlocking",
    "train_radio",
    "shunting_radio",
    "other",
]
# `unproven`: the train has arrived, and nobody knows yet that all of it has.
LineState = Literal["permitted", "occupied", "unproven", "complete"]


@dataclass(frozen=True, kw_only=True)
class LineUse(Record, kind="line_use"):
    """One train's claim on a section. It outlives a cancelled protocol: the train may be out there all the same."""

    line: str
    train: str
    way: Way
    state: LineState
    run: str = ""
    # None for a train that was only found on the line.
    train_kind: Kind | None = None


@dataclass(frozen=True, kw_only=True)
class Clearance(Record, kind="clearance"):
    """The signals and authorities on which a driver may act, until used or taken back. The key is the run's."""

    train: str
    # The train, its lines and its track as they were when it was given.
    route: str
    signals: tuple[Way, ...] = ()
    # Each with its number in the book of orders. A calling-on signal has none.
    authorities: tuple[tuple[Way, str], ...] = ()
    # The protocol has been cancelled, and lasts only to hold the route.
    cancelled: bool = False

    @property
    def ways(self) -> tuple[Way, ...]:
        return tuple(dict.fromkeys((*self.signals, *dict(self.authorities))))


@dataclass(frozen=True, kw_only=True)
class Overrun(Record, kind="overrun"):
    """A signal passed at danger without authority, until traffic may resume. The key is the train's number."""

    line: str
    way: Way
    # The train stands just past the signal, and may foul the throat.
    stopped: bool


@dataclass(frozen=True, kw_only=True)
class StandingTrain(Record, kind="standing_train"):
    """A train that has arrived and not yet left. The key is that of its locomotive or unit."""

    number: str
    train_kind: Kind
    # The wagons that it came with and keeps.
    wagons: tuple[str, ...] = ()
    long: bool = False
    heavy: bool = False


@dataclass(frozen=True, kw_only=True)
class Neighbour(Record, kind="neighbour"):
    """Who last answered at the far end of a line. The key is the line."""

    name: str


@dataclass(frozen=True, kw_only=True)
class EquipmentFault(Record, kind="equipment_fault"):
    """Without a line or a track, it is the fault of all such equipment."""

    equipment: Equipment
    line: str = ""
    track: str = ""
    switch: str = ""
    text: str = ""
    # How long somebody who may set a route by hand needs to reach the station.
    travel_min: int = 0
    since: datetime


@dataclass(frozen=True, kw_only=True)
class LocalControl(Record, kind="local_control"):
    """For as long as the station, and not the traffic centre, works the signals."""

    key: str = "station"
    officer: str


@dataclass(frozen=True, kw_only=True)
class WagonDefect(Record, kind="wagon_defect"):
    """What keeps a wagon out of trains. The key is the wagon's."""

    defects: tuple[str, ...]
