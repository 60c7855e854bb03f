from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import Action, Alarm, alarm_source
from stations.desk import Desk
from stations.findings import Reason
from stations.records import Duty

HANDOVER_OFFERED = Reason("handover_offered", _("{name} has offered the shift, and directs until it is taken."))


@alarm_source
def handover_waiting(yard: Desk) -> Iterator[Alarm]:
    if (duty := yard.get(Duty, Duty.key)) and duty.offered_to:
        yield Alarm(HANDOVER_OFFERED(name=duty.name), danger=False, action=Action(_("Handover"), "handover"))
