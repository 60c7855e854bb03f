from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import Alarm, alarm_source, do
from operations.movements.rules import TOO_MANY_LOCOMOTIVES, working_locomotives
from operations.shunting.records import Order
from operations.shunting.rules import unloading_findings
from operations.wagons.records import Wagon
from stations.desk import Desk
from stations.findings import Reason
from stations.wording import phrase

ORDER_DECLINED = Reason("order_declined", _("The carrier declined order {order}. Note: {note}"))


@alarm_source
def too_many_locomotives(yard: Desk) -> Iterator[Alarm]:
    working = [one.key for one in working_locomotives(yard)]
    if 0 < len(yard.book.zones) < len(working):
        yield Alarm(TOO_MANY_LOCOMOTIVES(limit=len(yard.book.zones), working=working), action=do("order_waiting"))


@alarm_source
def declined_orders(yard: Desk) -> Iterator[Alarm]:
    for order in (order for order in yard.all(Order) if order.answer == "declined"):
        finding = ORDER_DECLINED(order=order.key, note=order.answer_note)
        yield Alarm(finding, danger=False, action=do("close_order", order=order.key))


@alarm_source
def wagons_not_ready_after_all(yard: Desk) -> Iterator[Alarm]:
    for order in (order for order in yard.all(Order) if order.purpose == "collection"):
        tracks = [wagon.track for number in order.wagons if (wagon := yard.get(Wagon, number))]
        heading = phrase(_("The carrier was told that these wagons are ready."))
        for finding in unloading_findings(yard, tracks):
            yield Alarm(finding, action=do("withdraw_notice", notice=order.notice), heading=heading)
