"""What the reader takes and gives."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from operations.wagons.particulars import Particulars


@dataclass(frozen=True)
class Options:
    axles: int = 4
    length_m: Decimal = Decimal(14)
    loaded: bool | None = None
    confirmed_numbers: frozenset[str] = frozenset()
    answers: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class WagonList:
    wagons: tuple[Particulars, ...]
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Problem:
    code: str
    message: str
    row: int | None = None
    wagon: int | None = None
    column: str = ""
    value: str = ""


@dataclass(frozen=True)
class Question:
    id: str
    text: str
    choices: tuple[tuple[str, str], ...]


class ListRefused(Exception):
    """Holds at least one problem or one question."""

    def __init__(self, problems: Iterable[Problem] = (), questions: Iterable[Question] = ()) -> None:
        self.problems = tuple(problems)
        self.questions = tuple(questions)
        super().__init__(self.problems, self.questions)

    def __str__(self) -> str:
        return " ".join([problem.message for problem in self.problems] + [asked.text for asked in self.questions])


def refusal(code: str, message: str) -> ListRefused:
    """For a fault of the whole file."""
    return ListRefused([Problem(code=code, message=message)])


@dataclass(frozen=True)
class Row:
    """A row that is not blank, under the number that the file gives it."""

    number: int
    cells: tuple[str, ...]

    @property
    def text(self) -> str:
        return "; ".join(cell for cell in self.cells if cell)

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""
