"""What a stored database holds, and the work that a later release must be able to go on with. Runs inside a site."""

import json
from dataclasses import fields

from django.test import Client
from django.utils import translation

from stations.access import Seat
from stations.desk import COMMANDS
from stations.findings import REASONS
from stations.journal import Line
from stations.models import Entry, Station
from stations.navigation import pages_for
from stations.opening import create_station
from stations.rulebook import shipped_rulebooks
from stations.state import KINDS
from tests.support.driver import PASSWORD, Driver, issue_token, live_station, member
from tests.support.wagons import sample_tanks, tanks


def lasting_names():
    """Journals hold these for good."""
    records = [f"record {kind}.{field.name}" for kind, record in KINDS.items() for field in fields(record)]
    return sorted([*records, *(f"command {name}" for name in COMMANDS), *(f"finding {code}" for code in REASONS)])


def heads():
    return {station.slug: [station.head, station.head_hash] for station in Station.objects.order_by("slug")}


def fill():
    for slug, source in shipped_rulebooks().items():
        member(create_station(slug, source), "mari", "manager")
    mari = Driver(live_station(), role="manager")
    issue_token(mari.station, "carrier", "The carrier's system", "carrier")
    mari.stand("2", tanks(6))
    slip = mari.do("report_wagons", track="11", wagons=tanks(1))
    mari.do("correct_entry", entry=slip.entry.number, reason="Wrong track")
    mari.do("order_warning", tracks="3", text="Rööbas katki", speed_kmh=5)
    # Far enough for a checkpoint.
    for speed in range(200):
        mari.do("report_wind", toward="odd", speed_ms=15 + speed % 10)
    mari.do("end_wind")
    run = mari.begin("reception", locomotives="TEM2U 1201", wagons=sample_tanks(), line="II")
    mari.walk(run, until="secure", reception_track="1A")
    mari.step(run, odd_shoes="20", even_shoes="21 22")
    assert mari.try_step(run).refused
    print(json.dumps({"heads": heads(), "run": run, "names": lasting_names()}, indent=1))


def go_on_working(contents):
    assert heads() == contents["heads"]
    for language in ("et", "en", "ru"):
        with translation.override(language):
            for line in map(Line, Entry.objects.all()):
                assert line.sentence and all(finding.message for finding in line.findings)
    client = Client(HTTP_HOST="localhost")
    assert client.post("/sign-in/", {"username": "mari", "password": PASSWORD}).status_code == 302
    for station in Station.objects.all():
        seat = Seat(station, station.memberships.get().actor)
        for page in pages_for(seat):
            assert client.get(seat.url(page.url_name), follow=True).status_code == 200, page.url_name
    station = Station.objects.get(slug="live")
    station.memberships.all().delete()
    mari, run = Driver(station), contents["run"]
    mari.do("go_back", run=run, step="secure")
    mari.walk(run)
    assert [len(group) for group in mari.standing("1A")] == [24]
    assert mari.journal_faults() == []
