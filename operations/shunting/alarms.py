from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import Alarm, alarm_source, do
from operations.movements.rules import TOO_MANY_LOCOMOTIVES, working_locomotives
from operations.shunting.records import Order
from stations.desk import Desk
from stations.findings import Reason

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
