"""The backup file: gzipped lines of JSON, the same from either database. docs/running.md describes it."""

import base64
import gzip
import json
import zlib
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import IO, Any
from uuid import UUID

from django.apps.registry import Apps
from django.db.models import Model
from django.utils.crypto import salted_hmac

FORMAT = "korraldaja-backup"
VERSION = 1
# What migrations fill in, and what describes the running installation rather than the railway.
_LEFT_OUT = {"auth", "axes", "contenttypes", "sessions", "stations.heartbeat"}

Progress = Callable[[str, int], None]


class BackupError(Exception):
    pass


def kept_models(apps: Apps) -> list[type[Model]]:
    def left_out(model: Any) -> bool:
        return bool({model._meta.app_label, model._meta.label_lower} & _LEFT_OUT)

    return [
        model
        for model in sorted(apps.get_models(include_auto_created=True), key=lambda model: model._meta.label_lower)
        if not model._meta.proxy
        and not left_out(model)
        and not (model._meta.auto_created and any(left_out(one.related_model or model) for one in model._meta.fields))
    ]


def key_check() -> str:
    """Tells whether two installations have one secret key, without giving it away."""
    return salted_hmac("korraldaja.backup", "", algorithm="sha256").hexdigest()[:16]


def _as_text(value: Any) -> str:
    """In the form that the field's `to_python` reads. Times keep their microseconds, which are hashed."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return str(value) if isinstance(value, Decimal | UUID) else value.isoformat()


def as_line(item: Any) -> bytes:
    return json.dumps(item, separators=(",", ":"), default=_as_text).encode() + b"\n"


def items_in(file: IO[bytes]) -> Iterator[Any]:
    """Gzip's checksum comes last, so nothing read may be trusted until this has run out."""
    try:
        with gzip.GzipFile(fileobj=file, mode="rb") as lines:
            yield from map(json.loads, lines)
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise BackupError(f"The file is damaged, or is not a backup: {error}") from error
