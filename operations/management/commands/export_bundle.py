from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import timezone, translation

from operations.journal.bundle import Bundle
from operations.journal.period import Period, PeriodQuestion
from stations.desk import SYSTEM
from stations.door import open_desk
from stations.input_errors import InputError
from stations.inputs import parse
from stations.management.base import station_named
from stations.models import Entry, Station


class Command(BaseCommand):
    help = "Writes a period's entries, notices, rulebook editions and hash chain into a zip file for an investigator."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--station", required=True)
        parser.add_argument("--since", help="20.12.2026, or '20.12.2026 14:30'; without it, from the first entry")
        parser.add_argument("--until", help="a day is taken in whole; without it, until now")
        parser.add_argument("--language", choices=dict(settings.LANGUAGES), help="without it, the station's")
        parser.add_argument("--output", type=Path, help="a file that does not exist yet")

    def progress(self, done: int, total: int) -> None:
        if 10 * done // total > 10 * (done - 1) // total:
            self.stderr.write(f"  {100 * done // total}% of the entries written")

    def _bundle(self, station: Station, options: dict[str, Any]) -> Bundle:
        desk = open_desk(station, SYSTEM)
        try:
            question = parse(
                PeriodQuestion, {name: options[name] for name in ("since", "until") if options[name]}, desk
            )
            opened = Entry.objects.get(station=station, number=1).recorded_at
            period = Period(question.since or opened, question.end(desk.now))
            return Bundle(station, SYSTEM, period, self.progress)
        except InputError as invalid:
            raise CommandError(str(invalid)) from None

    def handle(self, *args: Any, **options: Any) -> None:
        station = station_named(options["station"])
        book = open_desk(station, SYSTEM).book
        bundle = self._bundle(station, options)
        path = options["output"] or Path(bundle.file_name)
        try:
            file = path.open("xb")
        except OSError as error:
            raise CommandError(f"Cannot write {path}: {error.strerror}.") from None
        try:
            with file, translation.override(options["language"] or book.language), timezone.override(book.time_zone):
                file.writelines(bundle.chunks())
        except BaseException:
            # Half a bundle must not be taken for a whole one.
            path.unlink()
            raise
        self.stdout.write(f"{path}: entries {bundle.first} to {bundle.last}")
