"""Takes a backup of one moment, while commands go on."""

import gzip
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from django.apps import apps
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model
from django.utils import timezone

from operations.backups.archive import FORMAT, VERSION, BackupError, Progress, as_line, kept_models, key_check
from stations.models import Station

_BATCH = 200


@contextmanager
def _one_moment() -> Iterator[None]:
    """Not `atomic`: on SQLite that takes the write lock, and would stop every station meanwhile."""
    begin = "BEGIN DEFERRED" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
    connection.cursor().execute(begin)
    try:
        yield
    finally:
        connection.cursor().execute("ROLLBACK")


def _schema() -> list[tuple[str, str]]:
    executor = MigrationExecutor(connection)
    latest = executor.loader.graph.leaf_nodes()
    if executor.migration_plan(latest):
        raise BackupError(
            "The database is empty or from an earlier release. Check DATABASE_URL and KORRALDAJA_DATA, "
            "and back up with the release that last served it."
        )
    return latest


def _rows(model: type[Model], columns: list[str]) -> Iterator[tuple[Any, ...]]:
    in_order = model._base_manager.order_by("pk").values_list("pk", *columns)
    batch = list(in_order[:_BATCH])
    while batch:
        yield from (row[1:] for row in batch)
        batch = list(in_order.filter(pk__gt=batch[-1][0])[:_BATCH])


def write_backup(file: IO[bytes], progress: Progress) -> dict[str, int]:
    """Returns the number of each station's last entry in the backup."""
    schema = _schema()
    with _one_moment(), gzip.GzipFile(filename="", fileobj=file, mode="wb", compresslevel=3) as out:
        heads = dict(Station.objects.order_by("slug").values_list("slug", "head"))
        about = {"taken_at": timezone.now(), "migrations": schema, "heads": heads, "key_check": key_check()}
        out.write(as_line({"format": FORMAT, "version": VERSION, **about}))
        total = 0
        for model in kept_models(apps):
            label, columns = model._meta.label_lower, [field.attname for field in model._meta.concrete_fields]
            out.write(as_line({"model": label, "columns": columns}))
            for row in _rows(model, columns):
                out.write(as_line(row))
                total += 1
                progress(label, total)
        out.write(as_line({"rows": total}))
    return heads
