from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from operations.editions.uploads import doubts_about
from stations.opening import try_rulebook
from stations.rulebook import RulebookError
from stations.rulebook.loading import decode_rulebook


class Command(BaseCommand):
    help = "Checks and audits a rulebook file, as an upload would. Nothing is stored."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> str:
        try:
            source = decode_rulebook(options["file"].read_bytes())
            book = try_rulebook(source)
        except (OSError, RulebookError) as error:
            raise CommandError(str(error)) from None
        summary = f"{book.name}: no errors. Tracks: {len(book.tracks)}. Protocols: {len(book.protocols)}."
        return "\n".join([summary, *(f"Audit: {doubt.fault}" for doubt in doubts_about(source, book))])
