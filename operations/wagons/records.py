from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from operations.wagons.particulars import Particulars
from stations.rulebook import Side
from stations.state import Record


@dataclass(frozen=True, kw_only=True)
class Wagon(Record, kind="wagon"):
    """The key is its number, or `?7` for one that was only counted."""

    particulars: Particulars
    track: str
    group: str
    # Rises from the odd end to the even one.
    position: int
    arrived_at: datetime
    carrier: str = ""
    # The connected railway that it is on its way to or from.
    bound_for: str = ""
    guard: str = ""

    traced = True


@dataclass(frozen=True, kw_only=True)
class Group(Record, kind="group"):
    """Wagons coupled to each other."""

    track: str
    # Among the groups on the track and its parts, from the odd end.
    order: int
    locomotive: str = ""
    brakes_tested: bool = False
    # Left by a locomotive, and its securing not yet checked by a second person.
    check_due: bool = False
    unloading_since: datetime | None = None


@dataclass(frozen=True, kw_only=True)
class Unit:
    series: str
    number: str = ""
    length_m: Decimal | None = None


def name_of(units: tuple[Unit, ...]) -> str:
    return " + ".join(f"{unit.series} {unit.number}".strip() for unit in units)


@dataclass(frozen=True, kw_only=True)
class Locomotive(Record, kind="locomotive"):
    """One crew's locomotive, or several coupled and worked as one."""

    units: tuple[Unit, ...]
    track: str
    # The side of the track's wagons on which it stands.
    side: Side
    carrier: str = ""
    # Its turn among those told to wait; 0 while it works.
    waiting: int = 0

    traced = True


@dataclass(frozen=True, kw_only=True)
class Approval(Record, kind="approval"):
    """The holder's written approval of one wagon's load. The key is the wagon's number."""

    document: str
