"""A list as it would be announced. The browser keeps the file and sends it with each try, so nothing is stored."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field

from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from operations.carriers.list_reading import read_list
from operations.wagons.inputs import with_usual_goods
from operations.wagons.lists import ListRefused, Problem, Question
from operations.wagons.particulars import Particulars, axles_of, length_of, weight_of
from stations.desk import DIRECTORS, Desk
from stations.wording import say

ANSWER = "answer:"


@dataclass
class Preview:
    # Of the file or text. Answers and confirmations hold only for the list that they were given for.
    source: str
    answers: dict[str, str] = field(default_factory=dict)
    painted: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    reversed: bool = False
    # As read, with those that are left out.
    listed: tuple[Particulars, ...] = ()
    notes: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()
    questions: tuple[Question, ...] = ()

    @property
    def wagons(self) -> tuple[Particulars, ...]:
        return tuple(wagon for wagon in self.listed if wagon.number not in self.left_out)

    @property
    def doubtful_numbers(self) -> list[str]:
        return list(dict.fromkeys(problem.value for problem in self.problems if problem.code == "check_digit"))

    @property
    def seal(self) -> str:
        """Sent back with the button, so that only what has been shown is announced."""
        return hashlib.sha256(repr(self.wagons).encode()).hexdigest() if self.wagons else ""


def preview_of(desk: Desk, source: bytes | str, carrier: str, sent: QueryDict) -> Preview:
    preview = Preview(hashlib.sha256(source.encode() if isinstance(source, str) else source).hexdigest())
    if sent.get("source") == preview.source:
        preview.answers = {name.removeprefix(ANSWER): sent.get(name, "") for name in sent if name.startswith(ANSWER)}
        preview.left_out, preview.reversed = sent.getlist("left_out"), "reversed" in sent
        preview.painted = sent.getlist("painted") if desk.actor.role in DIRECTORS else []
    try:
        listed = read_list(desk, source, carrier, preview.answers, ",".join(preview.painted))
    except ListRefused as refused:
        preview.problems, preview.questions = refused.problems, refused.questions
    else:
        preview.listed = with_usual_goods(desk.book, listed.wagons)[:: -1 if preview.reversed else 1]
        preview.notes = listed.notes
    return preview


def totals(wagons: Sequence[Particulars]) -> str:
    return say(
        _("Wagons: {count}. Axles: {axles}. Length: {length} m. Gross weight, t: {weight}."),
        count=len(wagons),
        axles=axles_of(wagons),
        length=length_of(wagons),
        weight=weight_of(wagons) or _("not stated"),
    )
