"""What a rule has to say: a stable code, the figures, the way out and the clause."""

from dataclasses import dataclass, field
from typing import Any

from stations.wording import Words, fill, pack_all, phrase

REASONS: dict[str, "Reason"] = {}


@dataclass(frozen=True)
class Finding:
    code: str
    values: dict[str, Any] = field(default_factory=dict)
    # Rules leave this empty unless the clause depends on the case; the rulebook's `cites` fills it in.
    clause: str = ""

    @property
    def message(self) -> str:
        return fill(REASONS[self.code].message, self.values)

    @property
    def way_out(self) -> str:
        return fill(REASONS[self.code].way_out, self.values)

    @property
    def refuses(self) -> bool:
        return not REASONS[self.code].caution

    @property
    def packed(self) -> dict[str, Any]:
        """Its sentence, for use as a value inside another."""
        return phrase(REASONS[self.code].message, **self.values)

    def stored(self) -> dict[str, Any]:
        return {"code": self.code, "values": self.values, "clause": self.clause}

    def worded(self) -> dict[str, str]:
        return {"code": self.code, "message": self.message, "way_out": self.way_out, "clause": self.clause}


@dataclass(frozen=True)
class Reason:
    """One kind of finding. Journals hold its code and values for good: neither may be renamed."""

    code: str
    message: Words
    way_out: Words = ""
    # A caution is shown and journalled, and refuses nothing.
    caution: bool = False

    def __post_init__(self) -> None:
        if REASONS.setdefault(self.code, self) is not self:
            raise ValueError(f"Two reasons have the code {self.code}")

    def __call__(self, *, clause: str = "", **values: Any) -> Finding:
        return Finding(self.code, pack_all(values), clause)


class Refusal(Exception):
    """Ends the checking early, where nothing further can be judged."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*(finding.code for finding in findings))
        self.findings = findings
