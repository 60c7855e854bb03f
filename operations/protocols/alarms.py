from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import Action, Alarm, alarm_source
from operations.protocols.engine import judge
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from stations.desk import Desk
from stations.wording import phrase


@alarm_source
def permissions_that_no_longer_hold(yard: Desk) -> Iterator[Alarm]:
    for run in yard.all(Run):
        progress = Progress(yard, run)
        # While an earlier step is taken again, what was permitted at the later one still stands.
        watched = progress.protocol.step(run.resume or run.step).watch
        against = [finding for finding in judge(progress, watched) if finding.refuses]
        if against:
            # One line for a protocol: its causes mostly have alarms of their own.
            words = _("{name}: what was stated or permitted no longer holds. Telephone. Causes: {count}.")
            heading = phrase(words, name=progress.name, count=len(against))
            yield Alarm(against[0], action=Action(_("Open the protocol"), "run", run.key), heading=heading)
