from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import timezone

from operations.health.heartbeat import SILENT_AFTER, last_seen


class Command(BaseCommand):
    help = "Fails unless a background sweep has run within the last minute."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> str:
        seen = last_seen()
        if seen is None:
            raise CommandError("No worker has ever run on this database.")
        if timezone.now() - seen > SILENT_AFTER:
            raise CommandError(f"The worker has been silent since {seen:%Y-%m-%d %H:%M:%S} UTC.")
        return f"The worker was last seen at {seen:%H:%M:%S} UTC."
