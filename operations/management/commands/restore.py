import sys
from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from operations.backups.archive import BackupError, key_check
from operations.backups.progress import progress_to
from operations.backups.restoring import hold_back_notices, restore_backup


class Command(BaseCommand):
    help = "Loads a backup into an empty SQLite or PostgreSQL database, and verifies its journals."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("source", help="a backup file, or - for standard input")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            with sys.stdin.buffer if options["source"] == "-" else Path(options["source"]).open("rb") as file:
                header = restore_backup(file, progress_to(sys.stderr))
        except (BackupError, DatabaseError, OSError) as error:
            raise CommandError(str(error)) from None
        self.stdout.write(f"Restored as of {header['taken_at']}. Hold the board against the ground before working.")
        if held := hold_back_notices():
            self.stdout.write(f"Notices that were waiting are not sent, and show as failed on the board: {held}")
        if header["key_check"] != key_check():
            self.stdout.write("The secret key differs from the backup's: links in mail sent earlier will not work.")
        call_command("verify_journal", stdout=self.stdout)
