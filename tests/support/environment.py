import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
ON_POSTGRESQL = os.environ.get("TEST_DATABASE") == "postgresql"
OUTSIDE_SETTINGS = (
    *("DATABASE_URL", "REDIS_URL", "EMAIL_URL", "EMAIL_FROM", "EMAIL_TIMEOUT", "IMAP_URL", "SECRET_KEY"),
    *("KORRALDAJA_URL", "KORRALDAJA_DEBUG", "KORRALDAJA_PROXIES", "ALLOWED_HOSTS", "WEB_CONCURRENCY"),
    *("API_RATE_LIMIT", "API_STAFF_RATE_LIMIT"),
)


def program(name, *also_in):
    """The program's path. Without it the test skips, and with CI=true that skip fails the run."""
    path = shutil.which(name, path=os.pathsep.join([os.environ.get("PATH", ""), *map(str, also_in)]))
    return path or pytest.skip(f"{name} is not installed")
