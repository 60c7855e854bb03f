from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import Alarm, alarm_source
from operations.health.heartbeat import silent_since
from stations.desk import Desk
from stations.findings import Reason

WORKER_SILENT = Reason(
    "worker_silent",
    _("The background worker has been silent since {time}, so mail may not be leaving."),
    _("Pass notices on by telephone, and tell whoever runs the server."),
)


@alarm_source
def worker_silent(yard: Desk) -> Iterator[Alarm]:
    if not yard.site.past and (since := silent_since(yard.now)):
        yield Alarm(WORKER_SILENT(time=since), danger=yard.site.live)
