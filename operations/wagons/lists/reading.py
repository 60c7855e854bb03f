"""What one reading has gathered so far."""

from django.utils.translation import gettext as _

from operations.wagons.particulars import Particulars

from . import limits
from .records import ListRefused, Options, Problem, Question, Row, WagonList, refusal
from .values import BadValue
from .wagon_numbers import check
from .words import excerpt


class Reading:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.wagons: list[Particulars] = []
        self.problems: list[Problem] = []
        self.questions: list[Question] = []
        self.notes: list[str] = []
        # Counts refused wagons too, so that a problem names the wagon's place in the list.
        self.position = 0
        # Set by a line such as "Empty wagons:", for the rows under it.
        self.section_loaded: bool | None = None
        self.in_signature = False
        self._first_seen: dict[str, tuple[int, int]] = {}

    def ask(self, question: Question) -> str | None:
        """The answer, or None while there is none."""
        answer = self.options.answers.get(question.id)
        if answer in dict(question.choices):
            return answer
        self.questions.append(question)
        return None

    def insist(self, question: Question) -> str:
        """For a question without whose answer nothing more can be read."""
        answer = self.ask(question)
        if answer is None:
            raise ListRefused(self.problems, self.questions)
        return answer

    def skip(self, row: Row) -> None:
        self.notes.append(_("Row {row} was skipped: “{text}”.").format(row=row.number, text=excerpt(row.text)))

    def begin_wagon(self, row: int, column: str, digits: str) -> None:
        self.position += 1
        if self.position > limits.MAX_WAGONS:
            raise limits.too_many_wagons()
        try:
            check(digits, self.options.confirmed_numbers)
        except BadValue as fault:
            self.refuse(row, column, digits, fault)
            if fault.code != "check_digit":
                return
        first_row, first = self._first_seen.setdefault(digits, (row, self.position))
        if first != self.position:
            advice = _("It repeats wagon {wagon} in row {row}. Correct or delete one of them.")
            self.refuse(row, column, digits, BadValue("duplicate", advice.format(wagon=first, row=first_row)))

    def refuse(self, row: int, column: str, value: str, fault: BadValue) -> None:
        if not column:
            template = _("Row {row} (wagon {wagon}) has “{value}”. {advice}")
        elif value:
            template = _("Row {row} (wagon {wagon}) has “{value}” under “{column}”. {advice}")
        else:
            template = _("Row {row} (wagon {wagon}) has nothing under “{column}”. {advice}")
        value = excerpt(value)
        message = template.format(row=row, wagon=self.position, column=column, value=value, advice=fault.advice)
        self.problems.append(
            Problem(code=fault.code, message=message, row=row, wagon=self.position, column=column, value=value)
        )

    def finish(self) -> WagonList:
        if self.problems or self.questions:
            raise ListRefused(self.problems, self.questions)
        if not self.wagons:
            message = _("No wagons were found. Give numbers of 8 or 12 digits; in a table, head them “Wagon number”.")
            raise refusal("no_wagons", message)
        assumptions = (
            ("axles", _("Wagons assumed to have the usual number of axles: {count}.")),
            ("length_m", _("Wagons assumed to have the usual length: {count}.")),
        )
        for field, note in assumptions:
            if count := sum(field in wagon.assumed for wagon in self.wagons):
                self.notes.append(note.format(count=count))
        return WagonList(tuple(self.wagons), tuple(dict.fromkeys(self.notes)))
