"""A station that no code knows of."""

from pathlib import Path

import pytest
from django.core.management import call_command

from brakeshoes.records import Shoe
from operations.editions.uploads import minimal_example
from operations.wagons.records import Locomotive
from stations.access import Seat
from stations.desk import Role
from stations.models import Station
from stations.navigation import pages_for
from tests.support.driver import Driver, against, live_station
from tests.support.wagons import tanks

pytestmark = pytest.mark.django_db


def test_it_is_loaded_from_a_file_and_receives_secures_and_dispatches(client):
    call_command("create_station", "kuusiku", "--live", rulebook=str(Path(__file__).parent / "files/kuusiku.yaml"))
    at = Driver(Station.objects.get(slug="kuusiku"), role=Role.MANAGER)
    client.force_login(at.membership.user)

    run = at.begin("in", locomotives="Põder 4", wagons=tanks(8))
    assert against(at.try_step(run, reception_track="K-71")) == ["track_too_short"]
    assert at.step(run, reception_track="K-72").data["phrase"] == "Põder 4, take 8 to K-72."
    at.walk(run, until="chock")
    at.step(run, odd_shoes="1 2", even_shoes="4 5")
    [short] = at.try_step(run).findings
    assert [short.values[name] for name in ("track", "axles", "needed", "placed")] == ["K-72", 32, 3, 2]
    assert short.clause == "Kuusiku 9.9"
    assert "chocked at both ends" in client.get("/s/kuusiku/rules/clause/", {"cited": short.clause}).text
    at.do("go_back", run=run, step="chock")
    at.walk(run, odd_shoes="KU3")
    assert at.alarms() == []
    assert "secured 5/5" in client.get("/s/kuusiku/").text
    seat = Seat(at.station, at.actor)
    assert {client.get(seat.url(page.url_name), follow=True).status_code for page in pages_for(seat)} == {200}

    run = at.walk(at.begin("out", source="K-72"), until="unchock")
    at.step(run, removed_shoes="1-4")
    assert against(at.try_step(run)) == ["shoes_still_under"]
    at.do("go_back", run=run, step="unchock")
    at.walk(run)
    assert (at.standing("K-72"), at.yard.all(Locomotive), at.alarms()) == ([], (), [])
    assert [shoe.place for shoe in at.yard.all(Shoe)] == ["rack"] * 12
    assert at.journal_faults() == []


def test_the_minimal_example_receives_wagons_and_sends_some_of_them_on():
    at = Driver(live_station(source=minimal_example()))
    at.walk(at.begin("reception", locomotives="TGM4 1", wagons=tanks(10), propelled=True), reception_track="31")
    at.walk(at.begin("dispatch", source="31", count=4))
    assert [len(group) for group in at.standing("31")] == [6]
    assert at.alarms() == []
