"""Tables as CSV and XLSX, written row by row. Whatever a user typed stays text."""

import csv
import io
import tempfile
from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.http import StreamingHttpResponse
from django.utils import timezone, translation
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from operations.journal.downloads import download
from operations.reports.tables import Cell, Table
from operations.wagons.lists.export import XLSX_ESCAPE
from operations.wagons.lists.values import FORMULA_STARTS
from operations.wagons.lists.words import tidy

CHUNK = 1 << 16
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# A sheet holds no more. The rest goes on further sheets.
SHEET_ROWS = 1_048_575


def _csv_cell(cell: Cell, decimal_mark: str) -> str:
    match cell:
        case None:
            return ""
        case datetime():
            return timezone.localtime(cell).strftime("%Y-%m-%d %H:%M")
        case Decimal() | int():
            return str(cell).replace(".", decimal_mark)
    text = tidy(cell)
    return f"'{text}" if text.startswith(FORMULA_STARTS) else text


def csv_chunks(table: Table) -> Iterator[bytes]:
    """With the separators that a spreadsheet in the reader's language expects."""
    delimiter, decimal_mark = ",." if (translation.get_language() or "en").startswith("en") else ";,"
    text = io.StringIO()
    # Quoted throughout, so that a spreadsheet that splits at the other mark finds no formula inside a text.
    writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    # Excel takes a file for UTF-8 only by its byte-order mark.
    text.write("\ufeff")
    writer.writerow(column.title for column in table.columns)
    for row in table.rows:
        writer.writerow(_csv_cell(cell, decimal_mark) for cell in row)
        if text.tell() > CHUNK:
            yield text.getvalue().encode()
            text.seek(text.truncate(0))
    yield text.getvalue().encode()


class _Sheet:
    def __init__(self, workbook: Any, table: Table) -> None:
        self._zone = timezone.get_current_timezone()
        self._sheet = workbook.create_sheet(str(table.title)[:28])
        self._sheet.freeze_panes = "A2"
        header = [self._text(str(column.title)) for column in table.columns]
        for place, cell in enumerate(header, start=1):
            cell.font = Font(bold=True)
            self._sheet.column_dimensions[get_column_letter(place)].width = max(18, len(cell.value) + 2)
        self._sheet.append(header)
        self.rows = 0

    def _text(self, text: str) -> Any:
        cell = WriteOnlyCell(self._sheet, XLSX_ESCAPE.sub("_x005F_", tidy(text)))
        cell.data_type = "s"
        return cell

    def _value(self, cell: Cell) -> Any:
        if isinstance(cell, datetime):
            return cell.astimezone(self._zone).replace(tzinfo=None, microsecond=0)
        return (self._text(cell) if cell else None) if isinstance(cell, str) else cell

    def append(self, row: Iterable[Cell]) -> None:
        self._sheet.append([self._value(cell) for cell in row])
        self.rows += 1


def xlsx_chunks(tables: Iterable[Table]) -> Iterator[bytes]:
    workbook = Workbook(write_only=True)
    for table in tables:
        sheet = _Sheet(workbook, table)
        for row in table.rows:
            if sheet.rows == SHEET_ROWS:
                sheet = _Sheet(workbook, table)
            sheet.append(row)
    with tempfile.TemporaryFile() as file:
        workbook.save(file)
        file.seek(0)
        yield from iter(lambda: file.read(CHUNK), b"")


def as_csv(table: Table, name: str) -> StreamingHttpResponse:
    return download(csv_chunks(table), f"{name}.csv", "text/csv; charset=utf-8")


def as_xlsx(tables: Iterable[Table], name: str) -> StreamingHttpResponse:
    return download(xlsx_chunks(tables), f"{name}.xlsx", XLSX)
