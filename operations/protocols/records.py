from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from stations.state import Record


@dataclass(frozen=True, kw_only=True)
class Run(Record, kind="run"):
    """A protocol under way. It keeps the steps and phrases of the edition that it began under."""

    protocol: str
    edition: int
    step: str
    # Where to return after an earlier step has been taken again.
    resume: str = ""
    started_at: datetime
    values: dict[str, Any] = field(default_factory=dict)
    # Wagon lists are kept apart, so that the journal does not repeat them at every step.
    lists: dict[str, Any] = field(default_factory=dict)

    traced = True
    progress = True
