"""What monitoring asks: /healthz and /metrics. Both are open, so they name no station and no person."""

from datetime import datetime
from typing import Any

from django.db import Error
from django.db.models import Count, Min, Sum
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import path
from django.utils import timezone
from django.views.decorators.cache import never_cache

from notifications.models import Outgoing
from notifications.outbox import CHANNELS
from operations.health.heartbeat import last_seen, silent_since
from stations.models import Station

MAIL_IS_LATE_AFTER_SECONDS = 300


def _age(moment: datetime) -> int:
    return max(0, int((timezone.now() - moment).total_seconds()))


def _outbox() -> dict[str, dict[str, int]]:
    waiting = Outgoing.objects.filter(next_attempt_at__isnull=False).values("channel")
    rows = waiting.annotate(count=Count("pk"), oldest=Min("queued_at"))
    empty = {channel: {"waiting": 0, "oldest_seconds": 0} for channel in CHANNELS}
    return empty | {row["channel"]: {"waiting": row["count"], "oldest_seconds": _age(row["oldest"])} for row in rows}


@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """Degraded is still 200: restarting a web server that works would only take the board away too."""
    try:
        outbox, seen, silent = _outbox(), last_seen(), silent_since(timezone.now()) is not None
    except Error:
        return JsonResponse({"status": "down", "database": "unreachable"}, status=503)
    degraded = silent or outbox["mail"]["oldest_seconds"] > MAIL_IS_LATE_AFTER_SECONDS
    report = {
        "status": "degraded" if degraded else "ok",
        "database": "ok",
        "worker": {"silent": silent, "last_seen": seen, "last_seen_seconds_ago": _age(seen) if seen else None},
        "outbox": outbox,
    }
    return JsonResponse(report, status=503 if degraded and "strict" in request.GET else 200)


def _metric(name: str, meaning: str, samples: dict[str, Any], kind: str = "gauge") -> str:
    lines = [f"# HELP korraldaja_{name} {meaning}", f"# TYPE korraldaja_{name} {kind}"]
    return "\n".join([*lines, *(f"korraldaja_{name}{labels} {value}" for labels, value in samples.items()), ""])


def _figures() -> str:
    outbox, seen = _outbox(), last_seen()
    waiting, oldest = (
        {f'{{channel="{channel}"}}': figures[name] for channel, figures in outbox.items()}
        for name in ("waiting", "oldest_seconds")
    )
    stamp = int(seen.timestamp()) if seen else 0
    entries = Station.objects.aggregate(entries=Sum("head", default=0))["entries"]
    return (
        _metric("outbox_waiting", "Messages not yet handed over.", waiting)
        + _metric("outbox_oldest_age_seconds", "How long the oldest of them has waited.", oldest)
        + _metric("worker_last_seen_timestamp_seconds", "The worker's last sign of life; 0 if none.", {"": stamp})
        + _metric("journal_entries_total", "Entries in all journals.", {"": entries}, "counter")
    )


@never_cache
def metrics(request: HttpRequest) -> HttpResponse:
    try:
        figures = _figures()
    except Error:
        figures = ""
    up = _metric("database_up", "Whether the database answers.", {"": int(bool(figures))})
    return HttpResponse(up + figures, content_type="text/plain; version=0.0.4; charset=utf-8")


urlpatterns = [path("healthz", healthz, name="healthz"), path("metrics", metrics, name="metrics")]
