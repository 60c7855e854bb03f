import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError
from django.utils import timezone

from operations.backups.archive import BackupError, Progress
from operations.backups.progress import progress_to
from operations.backups.writing import write_backup


def _write_whole(target: Path, progress: Progress) -> dict[str, int]:
    """Under another name until it is complete and on the disk, and readable by its owner only."""
    if target.exists():
        raise BackupError(f"{target} is already there, and nothing is ever overwritten.")
    handle, draft = tempfile.mkstemp(dir=target.parent, prefix=f"{target.name}.", suffix=".partial")
    try:
        with os.fdopen(handle, "wb") as file:
            heads = write_backup(file, progress)
            file.flush()
            os.fsync(file.fileno())
        Path(draft).rename(target)
    finally:
        Path(draft).unlink(missing_ok=True)
    return heads


class Command(BaseCommand):
    help = "Writes the whole database to one file, while the server runs."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("target", help="a new file, a folder to put a dated file in, or - for standard output")

    def handle(self, *args: Any, **options: Any) -> None:
        target, progress = Path(options["target"]), progress_to(sys.stderr)
        if target.is_dir():
            target /= f"korraldaja-{timezone.now():%Y%m%dT%H%M%SZ}.jsonl.gz"
        piped = options["target"] == "-"
        try:
            heads = write_backup(sys.stdout.buffer, progress) if piped else _write_whole(target, progress)
        except (BackupError, DatabaseError, OSError) as error:
            raise CommandError(f"No backup was made. {error}") from None
        lines = [f"{slug}: up to entry {head}" for slug, head in heads.items()]
        lines += [] if piped else [f"Written to {target}"]
        lines.append("The secret key is not in it: keep SECRET_KEY, or the data folder's secret-key, apart.")
        (self.stderr if piped else self.stdout).write("\n".join(lines), style_func=str)
