"""Writing in the books. A book is no table of its own: its lines lie in the journal entries that are filed under it."""

from typing import Any, Literal

from operations.movements import values as v
from operations.protocols.progress import Progress
from operations.trains import passage
from operations.trains import values as t
from operations.trains.station import KINDS, line_name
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


def registered(p: Progress, event: str, sentence: Words, /, **values: Any) -> object:
    """A line for the train register. Each carries all that names the train, so that any one of them makes a row."""
    naming = {
        "run": p.run.key,
        "train": p[t.NUMBER],
        "kind": KINDS[p[t.KIND]],
        "origin": line_name(p.book, p[t.FROM_LINE]),
        "destination": line_name(p.book, p[t.TO_LINE]),
        "track": passage.track(p),
        "wagons": len(p[v.CONSIST] or p[v.TAKEN]),
    }
    return booked(p.yard, "trains", event, sentence, **naming, **values)
