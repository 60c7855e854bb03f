"""Delivers what is due in the outbox, and tries again later what could not be delivered."""

import logging
from collections.abc import Callable
from datetime import timedelta

from django.db.models import F
from django.utils import timezone

from notifications.commands import ReportDelivery
from notifications.jobs import JOBS
from notifications.models import WAITING, Outgoing, Status
from stations.desk import SYSTEM
from stations.door import execute

logger = logging.getLogger(__name__)

# Longer than any one attempt can take. A message whose worker died is tried again after this.
LEASE = timedelta(minutes=3)
RETRY_SECONDS = (5, 15, 30, 60, 120, 300)
GIVE_UP_AFTER = timedelta(hours=24)


class Undeliverable(Exception):
    def __init__(self, cause: str, *, for_good: bool) -> None:
        super().__init__(cause)
        self.for_good = for_good


# Each sends one message or raises `Undeliverable`.
CHANNELS: dict[str, Callable[[Outgoing], None]] = {}


def _claim(pk: int) -> Outgoing | None:
    now = timezone.now()
    due = Outgoing.objects.filter(pk=pk, status__in=WAITING, next_attempt_at__lte=now)
    if not due.update(next_attempt_at=now + LEASE, attempts=F("attempts") + 1):
        return None
    return Outgoing.objects.select_related("notice", "station").get(pk=pk)


def _record(message: Outgoing, status: Status, error: str = "") -> None:
    """A notice's fate is journalled; that of other messages stays in their row."""
    if message.notice:
        execute(message.station, SYSTEM, ReportDelivery, {"message": message.pk, "status": status, "error": error})
        return
    ended = {} if status in WAITING else {"next_attempt_at": None, "finished_at": timezone.now()}
    Outgoing.objects.filter(pk=message.pk).update(status=status, error=error, **ended)


def _retry_or_fail(message: Outgoing, cause: str, *, for_good: bool) -> None:
    now = timezone.now()
    cause = "".join(character for character in cause if character.isprintable())[:500]
    if for_good or now - message.queued_at > GIVE_UP_AFTER:
        _record(message, Status.FAILED, cause)
        return
    pause = RETRY_SECONDS[min(message.attempts, len(RETRY_SECONDS)) - 1]
    still_waiting = Outgoing.objects.filter(pk=message.pk, status__in=WAITING)
    if (
        still_waiting.update(next_attempt_at=now + timedelta(seconds=pause), error=cause)
        and message.status == Status.QUEUED
    ):
        _record(message, Status.DELAYED, cause)


def deliver(pk: int) -> None:
    message = _claim(pk)
    if message is None:
        return
    notice = message.notice
    if notice and (notice.withdrawn_at or (notice.valid_until and notice.valid_until <= timezone.now())):
        _record(message, Status.CANCELLED)
        return
    try:
        CHANNELS[message.channel](message)
    except Undeliverable as error:
        _retry_or_fail(message, str(error), for_good=error.for_good)
    except Exception as error:
        logger.exception("Message %s could not be sent", pk)
        _retry_or_fail(message, repr(error), for_good=False)
    else:
        _record(message, Status.HANDED_OVER)


def deliver_due() -> None:
    """Mail only: other channels have jobs of their own, so that a slow one never holds up a notice."""
    due = Outgoing.objects.filter(channel="mail", next_attempt_at__lte=timezone.now()).order_by("pk")
    for pk in list(due.values_list("pk", flat=True)):
        deliver(pk)


JOBS.append(deliver_due)
