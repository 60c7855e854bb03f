"""A table as a page shows it: its leading rows, its links and its chart."""

import heapq
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from itertools import count
from typing import Any

from django.utils.formats import number_format

from operations.reports.tables import Cell, Cells, Chart, Column, Table
from stations.access import Seat
from stations.wording import Words, show_time

ROWS_SHOWN = 100
BARS_SHOWN = 45
# A longer text may wrap.
SHORT_TEXT = 32


@dataclass(frozen=True)
class Bar:
    label: str
    figures: str
    # Where each part starts and how wide it is, as SVG lengths.
    parts: list[tuple[str, str]]


@dataclass(frozen=True)
class Shown:
    table: Table
    # Each cell's text, style and link.
    rows: list[list[tuple[str, str, str]]]
    total: int
    bars: list[Bar]
    legend: list[Words]

    @property
    def ranking(self) -> Words:
        return self.table.columns[self.table.ranked_by or 0].title


def _text(cell: Cell) -> str:
    if isinstance(cell, datetime):
        return show_time(cell)
    if isinstance(cell, int | Decimal):
        return number_format(cell, force_grouping=True)
    return cell or "–"


def _cell(seat: Seat, column: Column, cell: Cell) -> tuple[str, str, str]:
    if cell is None or column.kind in ("text", "number", "time"):
        text = _text(cell)
        return text, "prose" if len(text) > SHORT_TEXT else column.kind, ""
    link = seat.url("replay", entry=cell) if column.kind == "entry" else seat.url(column.kind, cell)
    return str(cell), column.kind, link


def _bars(chart: Chart, rows: list[Cells]) -> list[Bar]:
    values = [[Decimal(str(row[place] or 0)) for place in chart.values] for row in rows]
    if not any(map(any, values)):
        return []
    full = chart.full or max(map(sum, values))
    return [
        Bar(
            " · ".join(_text(row[place]) for place in chart.label),
            " + ".join(map(_text, parts)),
            [(f"{sum(parts[:index]) / full:.2%}", f"{part / full:.2%}") for index, part in enumerate(parts)],
        )
        for row, parts in zip(rows, values, strict=True)
    ]


def shown(seat: Seat, table: Table) -> Shown:
    counter = count()
    counted = (row for row, _number in zip(table.rows, counter, strict=False))

    def rank(row: Cells) -> Any:
        return row[table.ranked_by or 0]

    rows = list(counted) if table.ranked_by is None else heapq.nlargest(ROWS_SHOWN, counted, key=rank)
    cells = [[_cell(seat, *pair) for pair in zip(table.columns, row, strict=True)] for row in rows]
    bars = _bars(table.chart, rows[:BARS_SHOWN]) if table.chart else []
    legend = [table.columns[place].title for place in table.chart.values] if table.chart else []
    return Shown(table, cells, next(counter), bars, legend)
