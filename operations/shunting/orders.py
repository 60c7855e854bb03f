"""Work orders and collection notices, e-mailed to the carrier."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Any, Literal

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from notifications import notices
from notifications.records import OpenNotice
from notifications.rules import contact_name
from operations.protocols.records import Run
from operations.shunting.records import Order
from operations.shunting.rules import unloading_findings
from operations.wagons.facts import RENUMBERED
from operations.wagons.inputs import AskGroup
from operations.wagons.records import Group, Wagon
from operations.wagons.standing import keys, span_of, wagons_of
from stations.desk import DIRECTORS, FOLLOW_UPS, Command, Desk, Role
from stations.findings import Finding, Reason, Refusal
from stations.inputs import Ask, AskCarrier, Cause, Choice, Line, Moment, fixed
from stations.rulebook import Rulebook
from stations.state import NOT_THERE, Snapshot
from stations.wording import phrase

Purpose = Literal["work", "collection"]
FORMS = {"work": "work_order", "collection": "collection"}
notices.FORM_BLANKS.update(dict.fromkeys(FORMS.values(), ("carrier", "text", "wagons", "time")))
WITHHELD = "********"

NUMBERS_WITHHELD = Reason(
    "numbers_withheld",
    _("The message leaves out the numbers of wagons that are not on record under {carrier}: {wagons}."),
    _("If the crew needs them, give them by radio."),
    caution=True,
)


def can_order(book: Rulebook, purpose: Purpose, carrier: str) -> bool:
    return FORMS[purpose] in book.notices and carrier in book.contact


def _foreign(yard: Snapshot, carrier: str, text: str) -> list[str]:
    """The wagons that the text names, and whose numbers this carrier is not to learn."""
    packed = "".join(text.split())
    others = (wagon.key for wagon in yard.all(Wagon) if wagon.carrier != carrier and wagon.key in packed)
    return [number for number in others if _as_written(number).search(text)]


def _as_written(number: str) -> re.Pattern[str]:
    """People group a number's digits with spaces."""
    return re.compile(r"(?<!\d)" + r"\s?".join(map(re.escape, number)) + r"(?!\d)")


def _withheld(desk: Desk, carrier: str, text: str) -> Iterator[Finding]:
    if numbers := _foreign(desk, carrier, text):
        yield NUMBERS_WITHHELD(carrier=contact_name(desk, carrier), wagons=numbers)


def _worded_for(desk: Desk, carrier: str, text: object) -> str:
    worded = notices.in_station_language(desk.book, "{text}", {"text": text})
    for number in _foreign(desk, carrier, worded):
        worded = _as_written(number).sub(WITHHELD, worded)
    return worded


def _listed_for(yard: Snapshot, carrier: str, wagons: Sequence[str]) -> list[object]:
    own = [number for number in wagons if yard.need(Wagon, number).carrier == carrier]
    others = len(wagons) - len(own)
    return [*own, *([phrase(_("other wagons: {count}"), count=others)] if others else [])]


def place(
    desk: Desk,
    purpose: Purpose,
    carrier: str,
    text: object,
    *,
    wagons: Sequence[str] = (),
    run: str = "",
    time: object = None,
) -> tuple[Order, object]:
    """The order, and its notice's name. One carrier may move another's wagons, and is then told only their count."""
    worded, listed = _worded_for(desk, carrier, text), _listed_for(desk, carrier, wagons)
    blanks = {"carrier": contact_name(desk, carrier), "text": worded, "wagons": listed, "time": time or desk.now}
    notice = notices.issue(desk, FORMS[purpose], blanks, to=[carrier], run=run)
    if time:
        # The notice has a blank for the time; the carrier's page and the API show only this text.
        timed = phrase(_("From {time}: {text}"), time=time, text=worded)
        worded = notices.in_station_language(desk.book, "{text}", {"text": timed})
    order = Order(
        key=str(desk.next_number(Order.kind)),
        purpose=purpose,
        carrier=carrier,
        text=worded,
        issued_at=desk.now,
        notice=notice.key,
        wagons=tuple(wagons),
        run=run,
    )
    return desk.put(order), notices.named(notice)


def open_orders(yard: Snapshot) -> list[Choice]:
    return [Choice(order.key, order.key, order.text[:70]) for order in yard.all(Order)]


def work_orders(yard: Snapshot) -> list[Choice]:
    usable = {
        order.key
        for order in yard.all(Order)
        if order.purpose == "work" and not order.run and order.answer != "declined"
    }
    return [choice for choice in open_orders(yard) if choice.value in usable]


def _close(desk: Desk, order: Order) -> None:
    desk.drop(order)
    notices.supersede(desk, order.notice)


def _close_fulfilled(desk: Desk) -> None:
    if not desk.changed(Run) and not desk.changed(Wagon):
        return
    for order in desk.all(Order):
        collected = order.purpose == "collection" and not any(desk.get(Wagon, number) for number in order.wagons)
        if collected or (order.run and desk.get(Run, order.run) is None):
            _close(desk, order)


def _close_withdrawn(desk: Desk, notice: str) -> None:
    for order in (order for order in desk.all(Order) if order.notice == notice):
        desk.drop(order)


def _follow_new_numbers(desk: Desk, new: Mapping[str, str]) -> None:
    for order in desk.all(Order):
        desk.put(replace(order, wagons=tuple(new.get(number, number) for number in order.wagons)))


FOLLOW_UPS.append(_close_fulfilled)
notices.WITHDRAWN.append(_close_withdrawn)
RENUMBERED.append(_follow_new_numbers)

AskOrder = Annotated[str, Field(max_length=20), Ask(_("Order"), "select", open_orders)]
AskWhen = Annotated[Moment | None, Ask(_("From"), "time", help=_("Empty: at once."))]


class OrderCommand(Command):
    topic = "messages"

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return all(form in book.notices for form in FORMS.values())


class OrderWork(OrderCommand):
    command = "order_work"
    title = _("Send a work order")
    told = _("{notice} to {carrier}: {text}")
    directs = True

    carrier: AskCarrier
    text: Annotated[Cause, Ask(_("The work"), "lines")]
    time: AskWhen = None

    def check(self, desk: Desk) -> Iterator[Finding]:
        return _withheld(desk, self.carrier, self.text)

    def apply(self, desk: Desk) -> dict[str, Any]:
        order, notice = place(desk, "work", self.carrier, self.text, time=self.time)
        return {"order": order.key, "notice": notice, "carrier": contact_name(desk, self.carrier), "text": self.text}


class NotifyReady(OrderCommand):
    command = "notify_ready"
    title = _("Tell the carrier that wagons are ready")
    told = _("{notice} to {carrier}: {text}")
    directs = True

    group: AskGroup
    carrier: AskCarrier
    time: AskWhen = None

    def check(self, desk: Desk) -> Iterator[Finding]:
        group = desk.need(Group, self.group)
        yield from unloading_findings(desk, [group.track])
        yield from _withheld(desk, self.carrier, ", ".join(keys(wagons_of(desk, group))))

    def apply(self, desk: Desk) -> dict[str, Any]:
        wagons = wagons_of(desk, desk.need(Group, self.group))
        text = phrase(
            _("Ready for collection on track {track}: {wagons}."), track=wagons[0].track, wagons=span_of(wagons)
        )
        order, notice = place(desk, "collection", self.carrier, text, wagons=keys(wagons), time=self.time)
        return {"order": order.key, "notice": notice, "carrier": contact_name(desk, self.carrier), "text": text}


ANSWERS = {"accepted": _("accepted"), "declined": _("declined")}


class AnswerOrder(OrderCommand):
    command = "answer_order"
    title = _("Record the carrier's answer")
    told = _("Order {order} {answer} by {carrier}. Note: {note}")
    roles = DIRECTORS | {Role.CARRIER}

    order: AskOrder
    answer: Annotated[Literal["accepted", "declined"], Ask(_("Answer"), "radio", fixed(ANSWERS))]
    note: Annotated[Line, Ask(_("Note"))] = ""

    def _order(self, desk: Desk) -> Order:
        order = desk.need(Order, self.order)
        if desk.actor.role == Role.CARRIER and desk.actor.party != order.carrier:
            raise Refusal(NOT_THERE(key=self.order))
        return order

    def check(self, desk: Desk) -> list[Finding]:
        self._order(desk)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        order = desk.put(replace(self._order(desk), answer=self.answer, answer_note=self.note))
        if (notice := desk.get(OpenNotice, order.notice)) and not notice.acknowledged_by:
            # Whoever answers has read it.
            notices.acknowledge(
                desk, order.notice, desk.book.contact[order.carrier].name.in_language(desk.book.language)
            )
        carrier = contact_name(desk, order.carrier)
        return {"order": order.key, "answer": ANSWERS[self.answer], "carrier": carrier, "note": self.note}


class CloseOrder(OrderCommand):
    command = "close_order"
    title = _("Close an order")
    told = _("Order {order} closed. Note: {note}")

    order: AskOrder
    note: Annotated[Line, Ask(_("Note"))] = ""

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(Order, self.order)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        _close(desk, desk.need(Order, self.order))
        return self.model_dump()
