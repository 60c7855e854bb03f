"""A script: a workbook on standard input, its filled rows as JSON on standard output.

Calamine allocates the whole rectangle around a sheet's cells and aborts when it cannot, so a tiny file with
one far-away cell can end the process that reads it. This process is the one that may end.
"""

import contextlib
import io
import json
import sys
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

MEMORY_BYTES = 512 * 1024 * 1024
TOO_LARGE = 3


def limit_memory() -> None:
    # Not every system has these limits or lets them be set.
    with contextlib.suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))


def as_text(value: object) -> str:
    # Fifteen digits are what a spreadsheet shows; the rest is binary noise.
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def rows_of(sheet: "CalamineSheet") -> list[tuple[int, list[str]]]:
    top, left = sheet.start or (0, 0)
    grid = [[as_text(value) for value in row] for row in sheet.to_python()]
    # A cell merged downwards, such as one danger class for ten wagons, holds for each of its rows.
    for (first, column), (last, _right) in sheet.merged_cell_ranges or ():
        if 0 <= first - top < len(grid) and 0 <= column - left < len(grid[0]):
            for row in grid[first - top + 1 : last - top + 1]:
                if any(row):
                    row[column - left] = grid[first - top][column - left]
    return [(top + index + 1, row) for index, row in enumerate(grid) if any(row)]


def main(max_cells: int, max_characters: int) -> int:
    # The server imports this module too, and has no use for the library.
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    limit_memory()
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets: list[dict[str, Any]] = []
    for index, about in enumerate(workbook.sheets_metadata):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_index(index)
        max_cells -= sheet.height * sheet.width
        if max_cells < 0:
            return TOO_LARGE
        rows = rows_of(sheet)
        max_characters -= sum(len(cell) for _number, row in rows for cell in row)
        if max_characters < 0:
            return TOO_LARGE
        sheets.append({"name": about.name, "hidden": about.visible != SheetVisibleEnum.Visible, "rows": rows})
    json.dump(sheets, sys.stdout)
    return 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), int(sys.argv[2])))
