from typing import IO

from operations.backups.archive import Progress

_EVERY_ROWS = 50_000


def progress_to(stream: IO[str]) -> Progress:
    told = 0

    def tell(table: str, rows: int) -> None:
        nonlocal told
        if rows - told >= _EVERY_ROWS:
            told = rows
            stream.write(f"  {rows:,} rows, now in {table}\n")

    return tell
