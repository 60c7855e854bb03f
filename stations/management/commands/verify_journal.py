from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from stations.management.base import station_named
from stations.models import Station
from stations.replay import verify

PROGRESS_EVERY = 20_000


class Command(BaseCommand):
    help = "Checks each station's hash chain, and that replaying its journal gives the stored state."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--station")

    def progress(self, number: int) -> None:
        if number % PROGRESS_EVERY == 0:
            self.stderr.write(f"  {number:,} entries checked")

    def handle(self, *args: Any, **options: Any) -> None:
        stations = [station_named(options["station"])] if options["station"] else Station.objects.order_by("slug")
        failed = []
        for station in stations:
            faults = list(verify(station, self.progress))
            for line in faults or [f"{station.head} entries hold; the last hash is {station.head_hash}"]:
                self.stdout.write(f"{station.slug}: {line}")
            if faults:
                failed.append(station.slug)
        if failed:
            raise CommandError(f"The journal does not verify at: {', '.join(failed)}")
