"""The book of numbered orders: those that a protocol gives, and any other."""

from collections.abc import Mapping
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _

from operations.movements import values as v
from operations.protocols.progress import Progress
from operations.trains import values as t
from operations.trains.booking import ORDER_SERIES, PAPER, booked
from operations.trains.station import TrainCommand
from stations.desk import Desk
from stations.inputs import Ask, Cause, Name
from stations.state import Counter, Snapshot
from stations.wording import say

AskTheirNumber = Annotated[Name, Ask(_("The order's number"), narrow=True)]
AskGivenBy = Annotated[Name, Ask(_("Given by"), narrow=True)]
AskText = Annotated[Cause, Ask(_("Text"), "lines")]


def next_order_number(yard: Snapshot) -> int:
    last = yard.get(Counter, ORDER_SERIES)
    return last.value + 1 if last else 1


def _give(desk: Desk, form: object, text: object, **more: Any) -> dict[str, Any]:
    number = str(desk.next_number(ORDER_SERIES))
    return booked(desk, "orders", "given", _("no. {number}"), number=number, form=form, text=text, **more)


def issue_order(p: Progress, form: object, text: object, *, on_paper: bool, **more: Any) -> object:
    if on_paper:
        number = str(next_order_number(p.yard))
        p.yard.mention(PAPER, number)
        p[t.PAPERS] = (*p[t.PAPERS], number)
    return _give(p.yard, form, text, train=p[t.NUMBER], person=p[v.PERSON], paper=on_paper, **more)


def receive_order(desk: Desk, number: str, person: str, text: object, train: str = "") -> dict[str, Any]:
    values = {"number": number, "form": _("Numbered order"), "text": text, "person": person, "train": train}
    return booked(desk, "orders", "received", _("no. {number} from {person}"), **values)


class GiveOrder(TrainCommand):
    command = "give_order"
    title = _("Give a numbered order")
    told = _("Order {details} given to {person}: {text}")
    directs = True

    person: Annotated[Name, Ask(_("To whom"))]
    text: AskText

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [say(_("It will be no. {number}."), number=next_order_number(desk))]

    def apply(self, desk: Desk) -> dict[str, Any]:
        return {**self.model_dump(), "details": [_give(desk, _("Numbered order"), self.text, person=self.person)]}


class RecordOrder(TrainCommand):
    command = "record_order"
    title = _("Record an order received")
    told = _("Order {details}: {text}")

    number: AskTheirNumber
    person: AskGivenBy
    text: AskText

    def apply(self, desk: Desk) -> dict[str, Any]:
        return {"text": self.text, "details": [receive_order(desk, self.number, self.person, self.text)]}
