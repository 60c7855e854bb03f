"""Rows under a header: which are wagons, and which are totals, headings or a signature."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from django.utils.translation import gettext as _

from . import limits
from .columns import Columns, plan_columns
from .headers import WEIGHTS, header_score, joined_header
from .prose import read_aside, read_bare_list
from .reading import Reading
from .records import Row
from .values import BadValue, amount
from .wagon_numbers import digits_of, meant_as_number, runs_in, well_formed
from .wagon_row import WagonRow
from .words import fold, says_nothing

HEADER_SEARCH_ROWS = 200
TOTAL = re.compile(r"(?:(?:grand |sub ?)?totals?|sum|summa|(?:koik |vahe)?kokku|итого|всего|итог|сумма)\b")
SUMMED = ("axles", "length_m", *WEIGHTS)


def is_header(cells: Sequence[str], following: Sequence[str]) -> bool:
    score = header_score(cells)
    if score != 1:
        return score > 1
    if header_score(joined_header(cells, following) or ()) > 1:
        return True
    # One known word is weak evidence: "Hello, wagons" has one too.
    under = [below for above, below in zip(cells, following, strict=False) if header_score([above])]
    return sum(map(bool, cells)) > 1 and any(map(meant_as_number, under))


def read_rows(rows: Sequence[Row], reading: Reading) -> None:
    """A sheet, whose cells are already apart."""
    for index, row in enumerate(rows[:HEADER_SEARCH_ROWS]):
        if is_header(row.cells, rows[index + 1].cells if index + 1 < len(rows) else ()):
            read_table(rows[:index], rows[index:], reading)
            return
    read_bare_list(rows, reading)


def read_table(above: Sequence[Row], rows: Sequence[Row], reading: Reading, *, aligned: bool = False) -> None:
    """`rows` begin with the header. `aligned` cells were told apart by spaces, which cannot show an empty one."""
    if sum(bool(cell) for row in rows for cell in row.cells) > limits.MAX_FILLED_CELLS:
        raise limits.too_many_cells()
    for row in above:
        read_aside(row, reading, title=True)
    for header, body in _blocks(rows):
        reading.in_signature = False
        columns = plan_columns(header, body, reading)
        sums = dict.fromkeys(SUMMED, Decimal(0))
        before = reading.position
        for row in body:
            figures = _figures(row, columns)
            # Under a single wagon, sums look just like a second wagon that lacks its number.
            if _is_total(row, columns, figures, sums if reading.position - before > 1 else {}):
                _note_total(row, columns, figures, sums, reading)
            elif _is_wagon(row, columns, figures, reading):
                _read_wagon(row, header, columns, reading, aligned)
                sums = {field: total + figures.get(field, 0) for field, total in sums.items()}
            else:
                read_aside(row, reading)


def _blocks(rows: Sequence[Row]) -> Iterator[tuple[Row, list[Row]]]:
    """A header may come again, on a new page or for a second table with other columns."""
    header = rows[0]
    body: list[Row] = []
    repeatable = [header.cells]
    for row in rows[1:]:
        if row.cells in repeatable:
            continue
        if any(map(meant_as_number, row.cells)):
            body.append(row)
        elif not body and (joined := joined_header(header.cells, row.cells)):
            header = Row(header.number, joined)
            repeatable = [repeatable[0], row.cells]
        elif header_score(row.cells) < 2:
            body.append(row)
        else:
            yield header, body
            header, body, repeatable = row, [], [row.cells]
    yield header, body


def _figures(row: Row, columns: Columns) -> dict[str, Decimal]:
    cells = {field: columns[field] for field in SUMMED if field in columns}
    return {field: found[0] for field, each in cells.items() if (found := amount(row.cell(each.index), each.unit))}


def _is_total(row: Row, columns: Columns, figures: dict[str, Decimal], sums: dict[str, Decimal]) -> bool:
    number = row.cell(columns["number"].index)
    if meant_as_number(number) or any(well_formed(digits_of(run)) for run in runs_in(row.text)):
        return False
    if TOTAL.match(fold(row.text[:40])) or TOTAL.match(fold(number[:40])):
        return True
    # Without a label only the sums tell a total from a wagon that lacks its number.
    alone = sum(map(bool, row.cells)) == len(figures)
    return bool(figures) and alone and all(sums.get(field) == figure for field, figure in figures.items())


def _note_total(
    row: Row, columns: Columns, figures: dict[str, Decimal], sums: dict[str, Decimal], reading: Reading
) -> None:
    reading.skip(row)
    note = _("The total in row {row} gives {stated} under “{column}”, but the rows above add up to {added}.")
    for field, figure in figures.items():
        if abs(figure - sums[field]) > Decimal("0.05"):
            reading.notes.append(
                note.format(row=row.number, stated=figure, column=columns[field].name, added=sums[field])
            )


def _is_wagon(row: Row, columns: Columns, figures: dict[str, Decimal], reading: Reading) -> bool:
    filled = [cell for cell in row.cells if cell]
    # Printed forms number their columns under the header.
    if len(filled) > 1 and filled == [str(position + 1) for position in range(len(filled))]:
        return False
    if reading.in_signature and len(filled) == 1:
        return False
    number = row.cell(columns["number"].index)
    if meant_as_number(number) or figures:
        return True
    stated = sum(not says_nothing(row.cell(column.index)) for field, column in columns.items() if field != "number")
    if digits_of(number).isdigit():
        return stated > 0 or len(digits_of(number)) > 3
    return (not number and stated > 1) or (stated > 0 and bool(runs_in(number)))


def _read_wagon(row: Row, header: Row, columns: Columns, reading: Reading, aligned: bool) -> None:
    width = len(header.cells)
    if not any(row.cells[width:]) and not (aligned and len(row.cells) < width):
        WagonRow(row, columns, reading).read()
        return
    reading.begin_wagon(row.number, columns["number"].name, digits_of(row.cell(columns["number"].index)))
    advice = _(
        "That is {count} cells under {width} headings. Give every column a heading, and separate the cells "
        "with semicolons or tabs so that decimal commas and empty cells stay in place."
    )
    reading.refuse(row.number, "", row.text, BadValue("cell_count", advice.format(count=len(row.cells), width=width)))
