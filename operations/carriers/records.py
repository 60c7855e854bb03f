from dataclasses import dataclass
from datetime import datetime

from operations.wagons.particulars import Particulars
from stations.state import Record


@dataclass(frozen=True, kw_only=True)
class Delivery(Record, kind="delivery"):
    """Wagons that a carrier has announced, until they arrive or it is cancelled."""

    carrier: str
    # From the locomotive on.
    wagons: tuple[Particulars, ...]
    announced_at: datetime
    expected_at: datetime | None = None
    # The carrier's own name for it.
    reference: str = ""
    locomotive: str = ""
    note: str = ""

    traced = True


@dataclass(frozen=True, kw_only=True)
class PaintedNumber(Record, kind="painted_number"):
    """A number with a wrong check digit that a dispatcher has confirmed, for one carrier's lists."""

    carrier: str


@dataclass(frozen=True, kw_only=True)
class RailwayReadiness(Record, kind="railway_readiness"):
    """A connected railway's notice, until it is withdrawn or a later one finds it expired. The key is the notice's."""

    sender: str
    number: int
    valid_until: datetime
