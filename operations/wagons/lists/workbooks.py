"""XLSX, XLS and ODS to the rows of the sheet that holds the wagons."""

import io
import json
import re
import subprocess
import sys
import zipfile
from dataclasses import dataclass

from django.utils.translation import gettext as _

from . import limits, sheet_process
from .decoding import unreadable
from .reading import Reading
from .records import ListRefused, Question, Row
from .wagon_numbers import digits_of, runs_in, well_formed
from .words import tidy

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
MAX_PARTS = 2_000
PATIENCE_S = 30
ERROR_CELL = re.compile(rb'(<(?:\w{1,8}:)?c [^<>]{0,200}?t=)"e"')
OUT_OF_ROOM = re.compile(rb"Cell limit exceeded|memory allocation|MemoryError")


@dataclass(frozen=True)
class Sheet:
    name: str
    hidden: bool
    rows: list[Row]


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP, COMPOUND_FILE))


def workbook_rows(content: bytes, reading: Reading) -> list[Row]:
    sheets = [sheet for sheet in _sheets(_unpacked(content) if content.startswith(ZIP) else content) if sheet.rows]
    if not sheets:
        return []
    with_wagons = [sheet for sheet in sheets if _has_wagons(sheet)]
    candidates = [sheet for sheet in with_wagons if not sheet.hidden] or with_wagons or sheets[:1]
    chosen = candidates[0]
    if len(candidates) > 1:
        text = _("Several sheets hold wagon numbers. Which one is the list?")
        answer = reading.insist(Question("sheet", text, tuple((sheet.name, sheet.name) for sheet in candidates)))
        chosen = next(sheet for sheet in candidates if sheet.name == answer)
    reading.notes += [_("The sheet “{name}” was not read.").format(name=s.name) for s in sheets if s is not chosen]
    if len(chosen.rows) > limits.MAX_ROWS or len(chosen.rows[0].cells) > limits.MAX_COLUMNS:
        raise limits.too_many_cells()
    return chosen.rows


def _has_wagons(sheet: Sheet) -> bool:
    return any(runs_in(cell) or well_formed(digits_of(cell)) for row in sheet.rows for cell in row.cells if cell)


def _unpacked(content: bytes) -> bytes:
    """The same archive, stored plainly: no part can then be larger than it claimed."""
    plain = io.BytesIO()
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(plain, "w") as target:
            parts = {part.filename: part for part in source.infolist()}
            if len(parts) > MAX_PARTS or sum(part.file_size for part in parts.values()) > limits.MAX_UNPACKED_BYTES:
                raise limits.too_large_unpacked()
            for name, part in parts.items():
                if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise unreadable()
                with source.open(part) as stream:
                    data = stream.read(part.file_size)
                # Calamine gives #N/A as an empty cell, which would read as "not dangerous".
                if name.startswith("xl/worksheets/") and b't="e"' in data:
                    data = ERROR_CELL.sub(rb'\1"str"', data)
                target.writestr(zipfile.ZipInfo(name), data)
    except ListRefused:
        raise
    except Exception as error:  # A damaged archive raises any of a dozen unrelated types.
        raise unreadable() from error
    return plain.getvalue()


def _sheets(content: bytes) -> list[Sheet]:
    command = [sys.executable, "-P", sheet_process.__file__, str(limits.MAX_CELLS), str(limits.MAX_BYTES)]
    try:
        done = subprocess.run(command, input=content, capture_output=True, timeout=PATIENCE_S, check=False)
    except subprocess.TimeoutExpired as error:
        raise limits.too_many_cells() from error
    if done.returncode == sheet_process.TOO_LARGE or OUT_OF_ROOM.search(done.stderr):
        raise limits.too_many_cells()
    if done.returncode:
        raise unreadable()
    return [Sheet(sheet["name"], sheet["hidden"], _rows(sheet["rows"])) for sheet in json.loads(done.stdout)]


def _rows(listed: list[tuple[int, list[str]]]) -> list[Row]:
    rows = (Row(number, tuple(cell and tidy(cell) for cell in cells)) for number, cells in listed)
    return [row for row in rows if any(row.cells)]
