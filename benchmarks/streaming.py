"""What reads a whole journal: the investigator's bundle, verification, and a backup with its restore."""

import sys
import time
from contextlib import suppress

from benchmarks.clients import Connection
from benchmarks.stage import installation, peak_megabytes, web_megabytes


def _watched(site, *arguments):
    """Seconds, and the most memory that the command held."""
    began, peak = time.perf_counter(), 0
    process = site.start(arguments[0], sys.executable, "-m", "config.cli", "manage", *arguments)
    while process.popen.poll() is None:
        # It may end between the two looks.
        with suppress(OSError, TypeError):
            peak = max(peak, peak_megabytes(process.popen.pid))
        time.sleep(0.05)
    assert process.popen.returncode == 0, process.output()
    return time.perf_counter() - began, peak


def measure(site, seat, postgres):
    link = Connection(site.port, seat)
    bundle = link.page("journal/bundle/?since=01.01.2001&download")
    assert bundle.headers["Content-Type"] == "application/zip"
    backup = site.folder / "backup"
    figures = {
        "The bundle, in the web process": (bundle.seconds, web_megabytes(site)),
        "A notice's PDF, after that": (link.page("notices/1.pdf").seconds, web_megabytes(site)),
        "verify_journal": _watched(site, "verify_journal"),
        "backup": _watched(site, "backup", backup),
    }
    with installation(postgres) as empty:
        return figures | {"restore, with its verification": _watched(empty, "restore", backup)}
