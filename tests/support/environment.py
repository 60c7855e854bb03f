import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
OUTSIDE_SETTINGS = ("DATABASE_URL", "REDIS_URL", "EMAIL_URL", "IMAP_URL", "KORRALDAJA_URL", "SECRET_KEY")


def program(name, *also_in):
    """The program's path. Without it the test skips, and with CI=true that skip fails the run."""
    path = shutil.which(name, path=os.pathsep.join([os.environ.get("PATH", ""), *map(str, also_in)]))
    return path or pytest.skip(f"{name} is not installed")
