"""The background worker's signs of life. One shows that the scheduler, the broker and a worker all do their part."""

from datetime import datetime, timedelta

from django.utils import timezone

from notifications.jobs import JOBS
from stations.models import Heartbeat

# A dozen sweeps, and longer than a mail server may keep one of them waiting.
SILENT_AFTER = timedelta(seconds=60)
_WORKER = "worker"


def _note(field: str) -> None:
    row = Heartbeat(name=_WORKER, **{field: timezone.now()})
    Heartbeat.objects.bulk_create([row], update_conflicts=True, unique_fields=["name"], update_fields=[field])


def beat() -> None:
    _note("seen_at")


def expect_worker() -> None:
    """A starting server gives the worker time to start too, and then misses it even if there never was one."""
    _note("expected_since")


def last_seen() -> datetime | None:
    return Heartbeat.objects.filter(name=_WORKER).values_list("seen_at", flat=True).first()


def silent_since(now: datetime) -> datetime | None:
    for seen, expected in Heartbeat.objects.filter(name=_WORKER).values_list("seen_at", "expected_since"):
        if all(now - moment > SILENT_AFTER for moment in (seen, expected) if moment):
            return seen or expected
    return None


JOBS.insert(0, beat)
