"""Tables as an XLSX workbook, written row by row. Whatever a user typed stays text."""

import tempfile
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any

from django.utils import timezone
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from operations.reports.tables import Cell, Table
from operations.wagons.lists.export import XLSX_ESCAPE
from operations.wagons.lists.words import tidy

CHUNK = 1 << 16
# A sheet holds no more. The rest goes on further sheets.
SHEET_ROWS = 1_048_575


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
