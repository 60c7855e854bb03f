"""Which column holds which field."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from .headers import heading, resembles
from .limits import MAX_TEXT
from .marks import split_marks
from .reading import Reading
from .records import ListRefused, Problem, Question, Row
from .values import load_word
from .wagon_numbers import digits_of, is_valid, meant_as_number
from .words import excerpt


@dataclass(frozen=True)
class Column:
    index: int
    name: str
    unit: str


Columns = dict[str, Column]


def plan_columns(header: Row, body: Sequence[Row], reading: Reading) -> Columns:
    claims: dict[str, list[Column]] = {}
    for index, text in enumerate(header.cells):
        cells = [cell for row in body if (cell := row.cell(index))]
        column = Column(index, excerpt(text) or str(index + 1), heading(text).unit)
        field = heading(text).field
        if not field and cells:
            field = _unknown(header, column, cells, reading)
        if field:
            claims.setdefault(field, []).append(column)
    columns = {"number": _number_column(header, claims.pop("number", []), body)}
    return columns | {field: _one_of(header, field, rivals, reading) for field, rivals in claims.items()}


def _unknown(header: Row, column: Column, cells: list[str], reading: Reading) -> str:
    labels = {
        "load_t": _("The weight of the load"),
        "gross_t": _("The gross weight"),
        "tare_t": _("The tare"),
        "danger_class": _("The danger class"),
        "un_number": _("The UN number"),
        "axles": _("The number of axles"),
        "length_m": _("The length"),
        "loaded": _("Loaded or empty"),
        "marks": _("Marks"),
        "number": _("Wagon numbers"),
        "ignore": _("Something else: leave it out"),
    }
    fields = resembles(header.cells[column.index]) or _suggested_by({cell[:MAX_TEXT] for cell in cells})
    answer: str | None = "ignore"
    if fields:
        text = _("What does the column “{column}” hold? Its first value is “{value}”.")
        answer = reading.ask(
            Question(
                f"column-{header.number}-{column.index + 1}",
                text.format(column=column.name, value=excerpt(cells[0])),
                tuple((field, labels[field]) for field in (*fields, "ignore")),
            )
        )
    if answer is None or answer == "ignore":
        _leave_out(column, reading)
        return ""
    return answer


def _suggested_by(cells: set[str]) -> tuple[str, ...]:
    if all(is_valid(digits_of(cell)) for cell in cells):
        return ("number",)
    if any(load_word(cell) is not None for cell in cells):
        return ("loaded",)
    if any(split_marks(cell)[0] for cell in cells):
        return ("marks",)
    return ()


def _number_column(header: Row, rivals: list[Column], body: Sequence[Row]) -> Column:
    named = [column for column in rivals if not heading(header.cell(column.index)).bare]
    holding = [column for column in rivals if any(meant_as_number(row.cell(column.index)) for row in body)]
    chosen = holding or named or rivals
    if len(chosen) == 1 or (chosen and not holding):
        return chosen[0]
    message = _("Row {row} does not head exactly one column of wagon numbers. Put all wagons under one such heading.")
    problem = Problem(
        code="number_column", message=message.format(row=header.number), row=header.number, value=excerpt(header.text)
    )
    raise ListRefused([problem])


def _one_of(header: Row, field: str, rivals: list[Column], reading: Reading) -> Column:
    if len(rivals) == 1:
        return rivals[0]
    label = _("Column {position}, “{column}”")
    choices = tuple((str(each.index + 1), label.format(position=each.index + 1, column=each.name)) for each in rivals)
    text = _("Several columns in row {row} mean the same as “{column}”. Which one should be read?")
    answer = reading.insist(
        Question(f"{field}-{header.number}", text.format(row=header.number, column=rivals[0].name), choices)
    )
    chosen = next(column for column in rivals if str(column.index + 1) == answer)
    for column in rivals:
        if column is not chosen:
            _leave_out(column, reading)
    return chosen


def _leave_out(column: Column, reading: Reading) -> None:
    reading.notes.append(_("The column “{column}” was not read.").format(column=column.name))
