"""Loads a backup into an empty database, under the schema that it was taken with, and then migrates it."""

from collections.abc import Iterator
from itertools import groupby, islice
from typing import IO, Any

from django.apps import apps as present_apps
from django.apps.registry import Apps
from django.core.exceptions import FieldDoesNotExist, ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import JSONField, Model

from notifications.commands import ReportDelivery
from notifications.models import WAITING, Outgoing, Status
from operations.backups.archive import FORMAT, VERSION, BackupError, Progress, items_in, kept_models
from stations.desk import SYSTEM
from stations.door import execute

_BATCH = 200


def _refuse_to_overwrite() -> None:
    present = connection.introspection.table_names()
    for model in kept_models(present_apps):
        if model._meta.db_table in present and model._base_manager.exists():
            raise BackupError(
                f"This database already holds data ({model._meta.db_table}), and nothing is ever overwritten. "
                "Restore into a new data folder or an empty database, before a server is started on it."
            )


def _header(items: Iterator[Any]) -> dict[str, Any]:
    header = next(items, None)
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise BackupError("The file is not a Korraldaja backup.")
    if header.get("version") != VERSION:
        raise BackupError("The backup is from a later release. Upgrade first.")
    if not {"taken_at", "migrations", "key_check"} <= header.keys():
        raise BackupError("The file is damaged: its first line is incomplete.")
    return header


def _build_schema(header: dict[str, Any]) -> Apps:
    executor = MigrationExecutor(connection)
    graph, targets = executor.loader.graph, [tuple(migration) for migration in header["migrations"]]
    if unknown := [".".join(target) for target in targets if target not in graph.nodes]:
        raise BackupError(f"The backup is from a later release, with {', '.join(unknown)}. Upgrade first.")
    if any(backwards for _migration, backwards in executor.migration_plan(targets)):
        raise BackupError("This database has the tables of a later release than the backup. Use one with no tables.")
    executor.migrate(targets)
    return executor.loader.project_state(targets).apps


def _stored(field: Any, value: Any) -> Any:
    if value is None and isinstance(field, JSONField) and not field.null:
        return connection.ops.adapt_json_value(None, None)
    return None if value is None else field.get_db_prep_save(field.to_python(value), connection)


def _insert(model: type[Model], columns: list[str], rows: list[list[Any]]) -> None:
    """Not through the models, which would stamp new times on the rows."""
    fields: list[Any] = [model._meta.get_field(column) for column in columns]
    quoted = connection.ops.quote_name
    names, blanks = ", ".join(quoted(field.column) for field in fields), ", ".join(["%s"] * len(fields))
    values = [[_stored(field, value) for field, value in zip(fields, row, strict=True)] for row in rows]
    with connection.cursor() as cursor:
        cursor.executemany(f"INSERT INTO {quoted(model._meta.db_table)} ({names}) VALUES ({blanks})", values)


def _load(items: Iterator[Any], apps: Apps, progress: Progress) -> None:
    models = {model._meta.label_lower: model for model in kept_models(apps)}
    heading: dict[str, Any] = {}
    total = 0
    for are_rows, run in groupby(items, lambda item: isinstance(item, list)):
        if not are_rows:
            *_empty_tables, heading = run
            continue
        while rows := list(islice(run, _BATCH)):
            _insert(models[heading["model"]], heading["columns"], rows)
            total += len(rows)
            progress(heading["model"], total)
    if heading != {"rows": total}:
        raise BackupError("The file is damaged: it does not end with the count of its rows.")
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)


def restore_backup(file: IO[bytes], progress: Progress) -> dict[str, Any]:
    """Loads every row or none, and returns the backup's first line."""
    items = items_in(file)
    header = _header(items)
    _refuse_to_overwrite()
    apps = _build_schema(header)
    try:
        with transaction.atomic():
            _load(items, apps, progress)
    except (DatabaseError, FieldDoesNotExist, ValidationError, KeyError, TypeError, ValueError) as error:
        raise BackupError(f"Nothing was restored, as a row cannot be stored: {error!r}") from error
    call_command("migrate", verbosity=0)
    return header


def hold_back_notices() -> int:
    """A notice that was waiting may since have been sent or withdrawn, so a person must decide to send it again."""
    waiting = list(Outgoing.objects.filter(status__in=WAITING, notice__isnull=False).select_related("station"))
    for copy in waiting:
        report = {"message": copy.pk, "status": Status.FAILED, "error": "Held back after a restore from a backup."}
        execute(copy.station, SYSTEM, ReportDelivery, report)
    return len(waiting)
