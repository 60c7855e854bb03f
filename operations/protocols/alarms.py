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
        heading = phrase(_("{name}: what was stated or permitted no longer holds. Telephone."), name=progress.name)
        for finding in judge(progress, watched):
            if finding.refuses:
                yield Alarm(finding, action=Action(_("Open the protocol"), "run", run.key), heading=heading)
