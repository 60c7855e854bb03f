"""Writing in the books. A book is no table of its own: its lines lie in the journal entries that are filed under it."""

from typing import Any, Literal

from stations.desk import Desk
from stations.wording import Words, pack_all, phrase

Book = Literal["trains", "orders", "faults"]
BOOK = "book"
PAPER = "paper"
ORDER_SERIES = "train_order"


def booked(desk: Desk, book: Book, event: str, sentence: Words, /, **values: Any) -> dict[str, Any]:
    """A detail of a journal sentence that a book reads too. Events and the names of values are kept for good."""
    desk.mention(BOOK, book)
    return {**phrase(sentence), "values": pack_all(values), BOOK: book, "event": event}
