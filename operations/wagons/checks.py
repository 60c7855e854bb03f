"""What a rulebook may say of wagons."""

from collections.abc import Iterator

from operations.wagons.lists import MARKS
from stations.rulebook import Rulebook, Slip
from stations.rulebook.references import unknown


def check_marks(book: Rulebook) -> Iterator[Slip]:
    for name in ("refused_marks", "approval_marks"):
        yield from unknown(("wagons", name), getattr(book.wagons, name), MARKS)
