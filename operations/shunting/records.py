from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from stations.state import Record


@dataclass(frozen=True, kw_only=True)
class Order(Record, kind="order"):
    """Something asked of a carrier and not yet done: shunting work, or collecting wagons."""

    purpose: Literal["work", "collection"]
    carrier: str
    text: str
    issued_at: datetime
    notice: str
    wagons: tuple[str, ...] = ()
    # The protocol that was begun with it and ends it.
    run: str = ""
    answer: Literal["", "accepted", "declined"] = ""
    answer_note: str = ""

    traced = True
