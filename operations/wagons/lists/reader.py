"""The two ways in: a file and pasted text."""

from . import limits
from .decoding import decode
from .delimited import read_lines
from .reading import Reading
from .records import Options, WagonList
from .table import read_rows
from .workbooks import is_workbook, workbook_rows

DEFAULTS = Options()


def read_file(content: bytes, options: Options = DEFAULTS) -> WagonList:
    """Read CSV, TSV, XLSX, XLS or ODS, told apart by content. Raises ListRefused."""
    if len(content) > limits.MAX_BYTES:
        raise limits.too_large()
    reading = Reading(options)
    if is_workbook(content):
        read_rows(workbook_rows(content, reading), reading)
    else:
        read_lines(decode(content, reading), reading)
    return reading.finish()


def read_text(text: str, options: Options = DEFAULTS) -> WagonList:
    """Read a table or bare numbers pasted from a spreadsheet or an e-mail. Raises ListRefused."""
    if len(text) > limits.MAX_BYTES or len(text.encode(errors="replace")) > limits.MAX_BYTES:
        raise limits.too_large()
    reading = Reading(options)
    read_lines(text, reading)
    return reading.finish()
