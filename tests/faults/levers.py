"""The product's settings, and levers that a test pulls through files in the data folder.

`clock` holds seconds to add to the time. While `stall-before-commit` or `stall-after-commit` is there,
a command stops at that point and writes `stalled`.
"""

import threading
from datetime import UTC, datetime, timedelta

from django.apps import AppConfig
from django.db import transaction
from django.utils import timezone

from config.settings import *  # noqa: F403
from config.settings import DATA, INSTALLED_APPS

INSTALLED_APPS = [*INSTALLED_APPS, "tests.faults.levers.Levers"]
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher", "django.contrib.auth.hashers.PBKDF2PasswordHasher"]


def _now():
    clock = DATA / "clock"
    return datetime.now(UTC) + timedelta(seconds=float(clock.read_text()) if clock.exists() else 0)


def _stall_if(lever):
    if (DATA / lever).exists():
        (DATA / "stalled").touch()
        threading.Event().wait()


def _on_entry(entry, desk):
    if entry.actor != "system":
        _stall_if("stall-before-commit")
        transaction.on_commit(lambda: _stall_if("stall-after-commit"))


class Levers(AppConfig):
    name = "tests.faults"

    def ready(self):
        from stations.door import LISTENERS

        LISTENERS.append(_on_entry)


timezone.now = _now
