"""A station as data. docs/rulebook.md describes the file."""

from stations.rulebook.loading import CHECKS, Fault, RulebookError, Slip, read_rulebook, shipped_rulebooks
from stations.rulebook.place import BUFFER, Track
from stations.rulebook.schema import Rulebook
from stations.rulebook.values import SIDES, Side, opposite

__all__ = [
    "BUFFER",
    "CHECKS",
    "SIDES",
    "Fault",
    "Rulebook",
    "RulebookError",
    "Side",
    "Slip",
    "Track",
    "opposite",
    "read_rulebook",
    "shipped_rulebooks",
]
