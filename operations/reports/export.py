"""Tables as downloads, written row by row. Whatever a user typed stays text."""

import csv
import io
from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal

from django.http import StreamingHttpResponse
from django.utils import timezone, translation

from operations.reports.tables import Cell, Table
from operations.wagons.lists.values import FORMULA_STARTS
from operations.wagons.lists.words import tidy
from stations.downloads import streamed_download

CHUNK = 1 << 16
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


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


def as_csv(table: Table, name: str) -> StreamingHttpResponse:
    return streamed_download(csv_chunks(table), f"{name}.csv", "text/csv; charset=utf-8")


def as_xlsx(tables: Iterable[Table], name: str) -> StreamingHttpResponse:
    # Imported late: openpyxl is heavy, and most processes never write a workbook.
    from operations.reports.workbook import xlsx_chunks

    return streamed_download(xlsx_chunks(tables), f"{name}.xlsx", XLSX)
