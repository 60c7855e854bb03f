"""What a report is made of. The page, CSV and XLSX all come from the same tables."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from django.utils.translation import gettext

from operations.journal.period import Period
from stations.models import Station
from stations.rulebook import Rulebook
from stations.wording import Words

Cell = str | int | Decimal | datetime | None
Cells = Sequence[Cell]
HOUR = timedelta(hours=1)


@dataclass(frozen=True)
class Column:
    title: Words
    # The last four are links on a page.
    kind: Literal["text", "number", "time", "wagon", "shoe", "entry", "shift"] = "text"


def number(title: Words) -> Column:
    return Column(title, "number")


@dataclass(frozen=True)
class Chart:
    """A bar for each row, from the columns at these places. Several values are stacked."""

    label: tuple[int, ...]
    values: tuple[int, ...]
    # The value of a full bar, where it is not simply the largest.
    full: int | None = None


@dataclass(frozen=True)
class Table:
    name: str
    title: Words
    columns: Sequence[Column]
    # May be read only once.
    rows: Iterable[Cells]
    chart: Chart | None = None
    # A page shows only the rows that are highest in this column.
    ranked_by: int | None = None


@dataclass(frozen=True)
class Scope:
    station: Station
    book: Rulebook
    period: Period
    free_time: timedelta

    def carrier(self, contact: str) -> str:
        known = self.book.contact.get(contact)
        return str(known.name) if known else contact or gettext("not stated")


@dataclass(frozen=True)
class Report:
    name: str
    title: Words
    about: Words
    # Details come first and are summed while they pass, so that no report holds a year's rows in memory.
    make: Callable[[Scope], Iterator[Table]]
    offered: Callable[[Rulebook], bool] = lambda _book: True
    asks_free_time: bool = False

    def tables(self, scope: Scope) -> Iterator[Table]:
        for table in self.make(scope):
            yield table
            # The next table needs the sums, whether or not this one was wanted.
            deque(table.rows, maxlen=0)


def tenths(value: Decimal) -> Decimal:
    return value.quantize(Decimal("0.1"), ROUND_HALF_UP)


def ratio(part: timedelta, whole: timedelta) -> Decimal:
    """To one decimal place."""
    return tenths(Decimal(part // timedelta.resolution) / (whole // timedelta.resolution or 1))


def hours(time: timedelta) -> Decimal:
    return ratio(time, HOUR)
