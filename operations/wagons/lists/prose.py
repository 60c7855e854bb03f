"""Lines outside a table: bare numbers, and the greetings, titles and signatures around a list."""

import re
from collections.abc import Sequence

from django.utils.translation import gettext as _

from .headers import heading
from .reading import Reading
from .records import Question, Row
from .values import load_word
from .wagon_numbers import DATE, LABELLED, digits_of, is_valid, meant_as_number, runs_in, split_run, well_formed
from .wagon_row import read_bare_number
from .words import excerpt, fold

CLOSING = re.compile(
    r"(?:(?:with )?(?:best|kind|warm) (?:regards|wishes)|regards|sincerely|yours|lugupidamisega|parimatega"
    r"|parimate soovidega|tervitades|tervitustega|heade soovidega|с уважением|с наилучшими)\b"
)
BULLET = re.compile(r"^(?:[-–•*·] ?|[0-9]{1,4}(?:\)|\.(?= |[0-9]{8})) ?)")
COUNTER = re.compile(r"([0-9]{1,4})[;, ]+(.+)")
BETWEEN = re.compile(r"[,;|/]| (?:and|ja|ning|и) ")
FLOAT_TAIL = re.compile(r"(?<=[0-9]{4})[.,]0{1,2}(?![0-9])")


def read_bare_list(rows: Sequence[Row], reading: Reading) -> None:
    unheaded: list[Row] = []
    for row in rows:
        line = _without_lead(row.text, reading)
        numbers = _only_numbers(line)
        if numbers and not reading.in_signature:
            _take(row, numbers, reading)
        elif not numbers and not reading.in_signature and (first := _leading_number(line)):
            unheaded.append(row)
            _take(row, [first], reading)
        else:
            read_aside(row, reading)
    if unheaded:
        _ask_about_unheaded(unheaded[0], reading)


def read_aside(row: Row, reading: Reading, *, title: bool = False) -> None:
    """Skip a line with a note, unless it may hold wagons: then ask."""
    _follow(row.text, reading)
    numbers = [number for run in runs_in(row.text) for number in split_run(run)]
    # A title often has a document's number, which the check digit tells from a wagon's.
    is_wagon = is_valid if title and not meant_as_number(row.cells[0]) else well_formed
    if not any(map(is_wagon, numbers)):
        reading.skip(row)
        return
    numbers = [number for number in numbers if meant_as_number(number)]
    text = _("Row {row} reads “{text}”. Does it name wagons of this list?")
    choices = (
        ("wagons", _("Yes, add {numbers}").format(numbers=excerpt(", ".join(numbers)))),
        ("skip", _("No, skip the row")),
    )
    answer = reading.ask(Question(f"row-{row.number}", text.format(row=row.number, text=excerpt(row.text)), choices))
    if answer == "wagons":
        _take(row, numbers, reading)
    else:
        reading.skip(row)


def _take(row: Row, numbers: list[str], reading: Reading) -> None:
    for number in numbers:
        read_bare_number(row.number, number, reading)


def _follow(text: str, reading: Reading) -> None:
    """Notice where the signature or a group of loaded or empty wagons begins."""
    words = fold(text[:200])
    if text == "--" or (reading.position and CLOSING.match(words)):
        reading.in_signature = True
    rest = [word for word in words.split() if not word.isdigit() and heading(word).field != "number"]
    if len(rest) == 1 and load_word(rest[0]) is not None and not runs_in(text):
        reading.section_loaded = load_word(rest[0])


def _without_lead(text: str, reading: Reading) -> str:
    """The line without its bullet, its counter or a label such as "Wagons:"."""
    label, colon, rest = text.partition(":")
    if colon and runs_in(rest):
        words = fold(label[:200]).split()
        states = [state for word in words if (state := load_word(word)) is not None]
        others = " ".join(word for word in words if load_word(word) is None)
        if len(states) <= 1 and (heading(others).field == "number" if others else states):
            reading.section_loaded = states[0] if states else None
            text = rest.strip("; ")
    if DATE.match(text):
        return text
    text = BULLET.sub("", text).lstrip("; ")
    counted = COUNTER.fullmatch(text)
    if counted and int(counted[1]) == reading.position + 1 and not well_formed(digits_of(text)):
        return counted[2]
    return text


def _only_numbers(line: str) -> list[str]:
    if DATE.search(line) or LABELLED.search(line):
        return []
    if well_formed(digits_of(line)):
        return [digits_of(line)]
    numbers: list[str] = []
    for piece in BETWEEN.split(FLOAT_TAIL.sub("", line).rstrip(".")):
        found = split_run(piece.strip(' "'))
        if not all(map(meant_as_number, found)):
            return []
        numbers += found
    return numbers


def _leading_number(line: str) -> str:
    """The number that opens a line with other particulars and no other wagon."""
    numbers = [number for run in runs_in(line) for number in split_run(run) if meant_as_number(number)]
    if len(numbers) == 1 and digits_of(line).startswith(digits_of(numbers[0])):
        return numbers[0]
    return ""


def _ask_about_unheaded(row: Row, reading: Reading) -> None:
    text = _(
        "Row {row} reads “{text}”, but no header says what follows the number. "
        "Add a header such as “number; axles; tare_t; load_t”, or should only the numbers be read?"
    )
    choices = (("numbers", _("Read only the numbers")),)
    if reading.ask(Question("no-header", text.format(row=row.number, text=excerpt(row.text)), choices)):
        reading.notes.append(_("The list has no header, so only the wagon numbers were read."))
