"""Sets up the stations to measure. Runs inside a site, and prints what the clients need as JSON."""

import json
import re
from datetime import timedelta

import time_machine
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from benchmarks.ageing import SECONDS_APART, bulk_loading, lengthen_journal
from benchmarks.floor import lay_floor
from operations.protocols import engine
from stations.opening import create_station
from stations.rulebook import shipped_rulebooks
from tests.support.driver import Driver, issue_token, live_station
from tests.support.wagons import tanks

TRACKS = ("1", "2", "3", "4", "5", "6", "11", "12", "13", "14", "17", "18")
GROUP = 25
CONSIST = 16


def roomy_rulebook():
    """Termoil with three times the track and four times the shoes, so that 900 wagons stand by its rules."""
    source = shipped_rulebooks()["termoil"]
    lengths = r"(?m)^(    (?:length_m|conventional_wagons|physical_wagons): )(\d+)$"
    source = re.sub(lengths, lambda found: f"{found[1]}{int(found[2]) * 3}", source)
    return re.sub(r"(shoes: )(\d+)(?=, tracks)", lambda found: f"{found[1]}{int(found[2]) * 4}", source)


def stocked(slug, wagons):
    driver = Driver(
        live_station(slug=slug, source=f"{roomy_rulebook()}# {slug} shares no rulebook with another station.\n"),
        role="manager",
    )
    for index in range(wagons // GROUP):
        driver.stand(TRACKS[index % len(TRACKS)], tanks(GROUP))
    return driver


def work_round(driver, consist, **consent):
    """Receives a consist and dispatches it, which leaves the yard as it was. Returns the steps, to be taken again."""
    steps = []
    given = {"line": "II", "reception_track": "1A", "source": "1A", **consent}
    for protocol, first in (("reception", {"locomotives": "TEM2U 1201", "wagons": consist}), ("dispatch", {})):
        progress, run = engine.fresh(driver.yard, protocol), None
        while progress:
            asked = {name: value for name, value in (given | first).items() if name in progress.step.fields}
            values = driver.filled_in(progress, asked)
            steps.append({"protocol": protocol, "begins": run is None, "step": progress.step.id, "values": values})
            if run is None:
                run = driver.begin(protocol, **values)
            else:
                driver.step(run, **values)
            progress = driver.at(run) and driver.progress(run)
    return steps


def _access(driver):
    client = Client()
    client.force_login(driver.membership.user)
    token = issue_token(driver.station, "manager", "Benchmark")
    return {"slug": driver.station.slug, "session": client.cookies["sessionid"].value, "token": token}


def big_yard(entries):
    """A yard of 900 wagons with at least that many entries, and a hump beside it."""
    call_command("migrate", verbosity=0)
    lay_floor()
    consist = tanks(CONSIST)
    with time_machine.travel(timezone.now() - timedelta(seconds=entries * SECONDS_APART, days=1)):
        driver = stocked("yard", 900)
        work_round(driver, consist)
        first = driver.yard.site.head + 1
        work_round(driver, consist, means="telephone", taken_by="Kask")
    with bulk_loading():
        lengthen_journal(driver.station, first, entries)
    steps = work_round(driver, consist)
    hump = issue_token(create_station("hump", shipped_rulebooks()["ulemiste"]), "dispatcher", "Benchmark")
    print(json.dumps({**_access(driver), "steps": steps, "head": driver.yard.site.head, "hump_token": hump}))


def many_stations(count, wagons):
    call_command("migrate", verbosity=0)
    seats = []
    for index in range(count):
        driver = stocked(f"station-{index}", wagons)
        seats.append(_access(driver))
    # Each has the same yard and so is offered the same values.
    steps = work_round(driver, tanks(CONSIST))
    print(json.dumps([seat | {"steps": steps} for seat in seats]))
