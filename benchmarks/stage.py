"""A served site with its scene set."""

import json
import re
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.support.services import Site


@contextmanager
def installation(postgres, **settings):
    if postgres:
        settings["DATABASE_URL"] = postgres.new_database()
    with tempfile.TemporaryDirectory(prefix="korraldaja-benchmark-") as folder:
        site = Site(folder, DJANGO_SETTINGS_MODULE="benchmarks.settings", **settings)
        try:
            yield site
        finally:
            site.close()


def set_scene(site, call):
    return json.loads(site.script(f"from benchmarks import scene; scene.{call}"))


def peak_megabytes(pid):
    return int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) * 1024 / 1e6


def web_megabytes(site):
    """The most that any one of its web processes has held."""
    return max(map(peak_megabytes, site.web.children()))
