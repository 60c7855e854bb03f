"""Lists written so that the reader, and a spreadsheet, take them back unchanged."""

import csv
import io
import re
from collections.abc import Iterable
from decimal import Decimal

from operations.wagons.particulars import Particulars

from .values import FORMULA_STARTS
from .words import tidy

HEADER = (
    "number",
    "axles",
    "length_m",
    "loaded",
    "tare_t",
    "load_t",
    "danger_class",
    "un_number",
    "cargo",
    "marks",
    "destination",
    "assumed",
)
LOAD_STATES = {True: "loaded", False: "empty", None: ""}
# XLSX reads _x0041_ as the letter A unless its underscore is escaped the same way.
XLSX_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")

Value = str | int | Decimal | None


def write_csv(wagons: Iterable[Particulars]) -> bytes:
    text = io.StringIO()
    # Quoted throughout, so that a spreadsheet that splits at semicolons finds no formula inside a text.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerow(HEADER)
    writer.writerows([_guarded(value, (*FORMULA_STARTS, "'")) for value in _values(wagon)] for wagon in wagons)
    # Excel takes a file for UTF-8 only by its byte-order mark.
    return text.getvalue().encode("utf-8-sig")


def write_xlsx(wagons: Iterable[Particulars]) -> bytes:
    # Loaded on first use: it is large, and most processes never write a workbook.
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.freeze_panes = "A2"
    for column, name in enumerate(HEADER, start=1):
        sheet.cell(1, column, name).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = 15
    for row, wagon in enumerate(wagons, start=2):
        for column, value in enumerate(_values(wagon), start=1):
            value = _guarded(value, ("'",))
            if isinstance(value, str):
                cell = sheet.cell(row, column, XLSX_ESCAPE.sub("_x005F_", value) or None)
                cell.data_type = "s"
                cell.number_format = "@"
            else:
                sheet.cell(row, column, value)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def _values(wagon: Particulars) -> tuple[Value, ...]:
    return (
        wagon.number,
        wagon.axles,
        wagon.length_m,
        LOAD_STATES[wagon.loaded],
        wagon.tare_t,
        wagon.load_t,
        wagon.danger_class,
        wagon.un_number,
        wagon.cargo,
        ", ".join(wagon.marks),
        wagon.destination,
        ", ".join(wagon.assumed),
    )


def _guarded(value: Value, risky_starts: tuple[str, ...]) -> Value:
    if not isinstance(value, str):
        return value
    text = tidy(value)
    return "'" + text if text.startswith(risky_starts) else text
