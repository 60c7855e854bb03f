from dataclasses import dataclass

from stations.state import Record


@dataclass(frozen=True, kw_only=True)
class WaitingMail(Record, kind="mail"):
    """A message that no dispatcher has dealt with yet. Its text stays in the `Incoming` table."""

    # For a bounce: the notice that came back, and the contact that it did not reach.
    bounced: str = ""
    contact: str = ""

    traced = True
