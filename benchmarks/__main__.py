"""./run benchmark: measures through the real server, on SQLite and on a PostgreSQL of its own. Linux only."""

import argparse
import os
import platform
import sqlite3
import sys
import time
from contextlib import ExitStack
from dataclasses import dataclass

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from benchmarks import crowd, growth, latency, report, streaming  # noqa: E402 - these need the apps loaded
from benchmarks.stage import installation, set_scene  # noqa: E402
from tests.support.services import Postgres  # noqa: E402

PARTS = ("sqlite", "postgresql", "crowd")
_BEGAN = time.monotonic()


@dataclass(frozen=True)
class Size:
    short: int
    long: int
    rounds: int
    stations: int
    seconds: int


FULL = Size(short=10_000, long=1_000_000, rounds=7, stations=50, seconds=60)
QUICK = Size(short=1_000, long=5_000, rounds=1, stations=5, seconds=10)


def say(doing):
    print(f"[{time.monotonic() - _BEGAN:4.0f} s] {doing}", file=sys.stderr)


def one_database(postgres, size, stream_long):
    with ExitStack() as stack:
        served = []
        for entries in (size.short, size.long):
            say(f"building a journal of {entries:,} entries")
            site = stack.enter_context(installation(postgres))
            served.append((site, set_scene(site, f"big_yard({entries})")))
        os.sync()
        for site, _seat in served:
            site.serve()
        say("timing requests")
        report.latencies(*latency.measure(served, size.rounds))
        say("reading the whole journal")
        site, seat = served[1 if stream_long else 0]
        report.streams(streaming.measure(site, seat, postgres), seat["head"])
        say("timing lists")
        report.growths(growth.measure(*served[0], size.rounds))


def main():
    parser = argparse.ArgumentParser(prog="./run benchmark", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="small sizes, to see that it works; not for figures")
    parser.add_argument("--only", choices=PARTS, action="append")
    parser.add_argument("--stream-long", action="store_true", help="export, verify and back up the long journal (slow)")
    options = parser.parse_args()
    size, parts = QUICK if options.quick else FULL, options.only or PARTS
    print(f"Cores: {os.cpu_count()}, {platform.machine()}. Load at the start: {os.getloadavg()[0]:.1f}.", end=" ")
    print(f"Python {platform.python_version()}, Django {django.__version__}.")
    if "sqlite" in parts:
        print(f"\n## SQLite {sqlite3.sqlite_version}")
        one_database(None, size, options.stream_long)
    with ExitStack() as stack:
        if {"postgresql", "crowd"} & set(parts):
            postgres = Postgres()
            stack.callback(postgres.remove)
            print(f"\n## PostgreSQL {postgres.sql('SHOW server_version').stdout.split()[0]}")
        if "postgresql" in parts:
            one_database(postgres, size, options.stream_long)
        if "crowd" in parts:
            say(f"opening {size.stations} stations")
            report.crowded(crowd.measure(postgres, size.stations, size.seconds), size.stations)
    say("done")


main()
