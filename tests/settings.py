"""The product's settings, cut off from whatever the developer's environment points at."""

import atexit
import os
import shutil
import tempfile

from tests.support.environment import ON_POSTGRESQL, OUTSIDE_SETTINGS

for name in OUTSIDE_SETTINGS:
    os.environ.pop(name, None)
if ON_POSTGRESQL:
    # conftest.py starts a server of the tests' own, and fills in its address.
    os.environ["DATABASE_URL"] = "postgres://test@%2Fnowhere/korraldaja"
os.environ["KORRALDAJA_DATA"] = tempfile.mkdtemp(prefix="korraldaja-test-")
atexit.register(shutil.rmtree, os.environ["KORRALDAJA_DATA"], ignore_errors=True)

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
