"""The state of the place itself: who directs it, its switches and tracks, and what is reserved."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from stations.state import Record


@dataclass(frozen=True, kw_only=True)
class Duty(Record, kind="duty"):
    """The one person who directs the station, and the one to whom they have offered it."""

    key: str = "station"
    person: str
    name: str
    since: datetime
    offered_to: str = ""
    offer_note: str = ""

    traced = True


@dataclass(frozen=True, kw_only=True)
class Address(Record, kind="address"):
    """How a contact of the rulebook is reached, as typed by the operator."""

    email: str
    phone: str = ""
    lasting = True


@dataclass(frozen=True, kw_only=True)
class SwitchState(Record, kind="switch"):
    position: str = ""
    padlocked: bool = False
    fault: str = ""
    out_of_use: bool = False
    reported_at: datetime


@dataclass(frozen=True, kw_only=True)
class TrackState(Record, kind="track"):
    closed: bool = False
    speed_kmh: int | None = None
    reason: str
    since: datetime


@dataclass(frozen=True, kw_only=True)
class Hold(Record, kind="hold"):
    """A track or a part of a throat, reserved for one protocol. The key names the place."""

    run: str


@dataclass(frozen=True, kw_only=True)
class Wind(Record, kind="wind"):
    """Strong wind, for as long as it blows. `toward` is the side that it would push wagons to."""

    key: str = "station"
    toward: str
    speed_ms: Decimal | None = None
    since: datetime
