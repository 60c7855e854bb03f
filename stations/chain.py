"""The journal's hash chain. docs/journal.md states the method for those who check it elsewhere."""

import hashlib
import json
from datetime import UTC
from typing import Any

from stations.models import Entry

HASHED_FIELDS = (
    "number",
    "kind",
    "refused",
    "edition",
    "actor",
    "actor_name",
    "actor_role",
    "reported_by",
    "request",
    "data",
    "findings",
    "changes",
    "corrects",
    "previous_hash",
)


def digest(value: Any) -> str:
    text = json.dumps(value, sort_keys=True, separators=(",", ":"), default=str)
    return hashlib.sha256(text.encode()).hexdigest()


def hashed_content(entry: Entry) -> dict[str, Any]:
    content = {name: getattr(entry, name) for name in HASHED_FIELDS}
    for name in ("happened_at", "recorded_at"):
        content[name] = getattr(entry, name).astimezone(UTC).isoformat(timespec="microseconds")
    return content


def hash_of(entry: Entry) -> str:
    return digest(hashed_content(entry))
