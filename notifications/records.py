from dataclasses import dataclass
from datetime import datetime

from stations.state import Record
from stations.wording import Text


@dataclass(frozen=True, kw_only=True)
class OpenNotice(Record, kind="notice"):
    """A notice for as long as someone may have to act on it. Its text and its fate stay in the `Notice` table."""

    title: Text
    number: int
    # The outbox's status for each recipient, as last journalled.
    delivery: dict[str, str]
    # The protocol that relies on it.
    run: str = ""
    valid_until: datetime | None = None
    acknowledge_by: datetime | None = None
    acknowledged_by: str = ""

    traced = True


@dataclass(frozen=True, kw_only=True)
class TrackWarning(Record, kind="warning"):
    """A warning that drivers are given before they enter."""

    tracks: tuple[str, ...]
    text: str
    speed_kmh: int | None = None
    valid_from: datetime
    valid_until: datetime | None = None
    # The notice that last stated it.
    notice: str = ""

    traced = True
