from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.shifts.sections import section
from operations.trains.faults import fault_name
from operations.trains.orders import next_order_number
from operations.trains.records import EquipmentFault
from operations.trains.rules import exclusion_findings
from operations.trains.statuses import control_state, line_states, standing_trains
from operations.wagons.records import Wagon
from stations.desk import Desk
from stations.wording import say


@section(_("Lines and trains"), 25)
def trains(yard: Desk) -> Iterator[str]:
    for source in (control_state, line_states, standing_trains):
        yield from (status.text for status in source(yard))
    if (last := next_order_number(yard) - 1) > 0:
        yield say(_("The last order given is no. {number}."), number=last)


@section(_("Wagons that may not run"), 45)
def unfit_wagons(yard: Desk) -> Iterator[str]:
    if yard.book.trains:
        yield from (finding.message for finding in exclusion_findings(yard, yard.all(Wagon)))


@section(_("Failed equipment"), 85)
def equipment(yard: Desk) -> Iterator[str]:
    for fault in yard.all(EquipmentFault):
        line = say(_("Since {since}: {fault}."), since=fault.since, fault=fault_name(yard.book, fault))
        yield f"{line} {fault.text}".strip()
