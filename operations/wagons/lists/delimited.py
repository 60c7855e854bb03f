"""Text to rows: finds the header, and by it the separator."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from django.utils.translation import gettext as _

from . import limits
from .headers import header_score
from .prose import read_bare_list
from .reading import Reading
from .records import ListRefused, Problem, Row
from .table import HEADER_SEARCH_ROWS, is_header, read_table
from .wagon_numbers import runs_in, split_run, well_formed
from .words import excerpt, tidy

DELIMITERS = ("\t", ";", ",", "|")
ALIGNMENTS = {"wide": re.compile(r"\s{2,}|\t"), "narrow": re.compile(r"\s+")}
LINE_END = re.compile("\r\r\n|\r\n|[\r\n\u2028\u2029\x85]")
QUOTED_REPLY = re.compile(r"^(?:> ?)+")
LONGEST_HEADER = 4_000
# A heading that wraps in its cell takes several lines of the file.
HEADER_LINES = 20

Line = tuple[int, str]


def read_lines(text: str, reading: Reading) -> None:
    numbered = enumerate(LINE_END.split(text), start=1)
    filled = ((number, QUOTED_REPLY.sub("", line)) for number, line in numbered if line.strip(" \t,;>"))
    lines = list(islice(filled, limits.MAX_ROWS + 1))
    if len(lines) > limits.MAX_ROWS or any(len(line) > limits.MAX_LINE for _number, line in lines):
        raise limits.too_many_cells()
    for index in range(min(len(lines), HEADER_SEARCH_ROWS)):
        if separator := _header_separator(lines[index : index + HEADER_LINES]):
            rows = list(_rows(lines[index:], separator, reading))
            read_table(_whole(lines[:index]), rows, reading, aligned=separator in ALIGNMENTS)
            return
    read_bare_list(_whole(lines), reading)


def _whole(lines: Sequence[Line]) -> list[Row]:
    return [Row(number, (text,)) for number, line in lines if (text := tidy(line.replace("\t", "; ")).strip(";, "))]


def _header_separator(lines: Sequence[Line]) -> str:
    lines = [(number, line[:LONGEST_HEADER]) for number, line in lines]
    best, best_score = "", 0
    for separator in (*DELIMITERS, *ALIGNMENTS):
        records = [cells[: limits.MAX_COLUMNS] for _line, cells in islice(_records(lines, separator), 2)]
        cells, following = (list(map(tidy, record)) for record in [*records, [], []][:2])
        if not is_header(cells, following):
            continue
        score = header_score(cells)
        # Any sentence splits at its spaces, so there every word must be a heading.
        if separator == "narrow" and (score < len(cells) or len(following) < 2):
            continue
        if score > best_score:
            best, best_score = separator, score
    return best


def _records(lines: Sequence[Line], separator: str) -> Iterator[tuple[int, list[str]]]:
    if separator in ALIGNMENTS:
        yield from ((number, ALIGNMENTS[separator].split(line.strip())) for number, line in lines)
        return
    reader = csv.reader((line + "\n" for _number, line in lines), delimiter=separator, skipinitialspace=True)
    start = 0
    try:
        for cells in reader:
            yield lines[start][0], cells
            start = reader.line_num
    except csv.Error as error:
        raise ListRefused([_open_quote(*lines[start])]) from error


def _rows(lines: Sequence[Line], separator: str, reading: Reading) -> Iterator[Row]:
    for number, cells in _records(lines, separator):
        if any(cells[limits.MAX_COLUMNS :]):
            raise limits.too_many_cells()
        cells = cells[: limits.MAX_COLUMNS]
        # A stray quotation mark swallows the lines after it, wagons and all.
        if swallowing := next((cell for cell in cells if _hides_wagon(cell.partition("\n")[2])), ""):
            reading.problems.append(_open_quote(number, swallowing))
        elif any(tidied := tuple(map(tidy, cells))) or number == lines[0][0]:
            yield Row(number, tidied)


def _hides_wagon(text: str) -> bool:
    return any(well_formed(number) for run in runs_in(text) for number in split_run(run))


def _open_quote(row: int, text: str) -> Problem:
    value = excerpt(tidy(text))
    message = _("Row {row} has a cell that does not end: “{value}”. Close or remove its quotation mark, or shorten it.")
    return Problem(code="open_quote", message=message.format(row=row, value=value), row=row, value=value)
