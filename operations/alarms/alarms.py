"""Alarms from the apps below `operations`."""

from collections.abc import Iterator

from notifications.records import OpenNotice
from notifications.rules import notice_findings
from operations.alarms.registry import Alarm, alarm_source, do
from stations.desk import Desk


@alarm_source
def notices_to_telephone(yard: Desk) -> Iterator[Alarm]:
    for notice in yard.all(OpenNotice):
        for finding in notice_findings(yard, notice):
            yield Alarm(finding, action=do("acknowledge_notice", notice=notice.key))
