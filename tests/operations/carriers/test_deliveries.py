from datetime import UTC, datetime

import pytest
import time_machine

from operations.alarms.registry import STATUSES
from operations.protocols import engine
from operations.wagons.records import Wagon
from stations.forms import build_form
from stations.input_errors import InputError
from stations.models import Entry
from tests.support.carriers import Api, codes
from tests.support.scenes import ENGINE
from tests.support.wagons import numbers, sample_tanks, tanks

MISPAINTED = "73040041"


def begin_reception(desk, delivery, **more):
    return desk.begin("reception", delivery=str(delivery), locomotives=ENGINE, line="II", **more)


def status(carrier, delivery):
    return carrier.get(f"deliveries/{delivery}/").json()["status"]


def test_json_wagons_keep_their_figures_and_the_rest_is_marked_assumed(carrier):
    first, second = numbers(2)
    wagon = {
        "number": first,
        "axles": 8,
        "tare_t": 48.8,
        "load_t": "120.125",
        "cargo": '=1+1; "oil"',
        "marks": ["glass"],
    }
    full, bare = carrier.get(f"deliveries/{carrier.announce([wagon, second])}/").json()["wagons"]
    assert {name: full[name] for name in wagon} == wagon | {"tare_t": "48.8"}
    assert (full["loaded"], full["assumed"]) == (True, ["length_m", "danger_class"])
    assert (bare["number"], bare["loaded"], bare["assumed"]) == (second, None, ["axles", "length_m", "danger_class"])


def test_every_bad_wagon_is_named_and_nothing_is_stored(desk, carrier):
    (good,) = numbers(1)
    before = Entry.objects.count()
    answer = carrier.send("deliveries/", {"wagons": [good, MISPAINTED, good]})
    assert (answer.status_code, answer["Content-Type"]) == (422, "application/problem+json")
    assert [(one["wagon"], one["code"]) for one in answer.json()["errors"]] == [(2, "check_digit"), (3, "duplicate")]
    unclear = carrier.send("deliveries/", {"wagons": f"Wagon;Weight\n{good};58"})
    assert [one["code"] for one in unclear.json()["errors"]] == ["ambiguous"]
    misspelt = carrier.send("deliveries/", {"wagons": [{"number": good, "axels": 4}]})
    assert misspelt.json()["errors"][0]["message"] == "Wagon 1, axels: There is no such field."
    assert Entry.objects.count() == before


@pytest.mark.parametrize("slip", ["", "123", "Kokku", {"number": ""}])
def test_a_wagon_with_no_proper_number_is_an_error_and_is_never_skipped(carrier, slip):
    (error,) = carrier.send("deliveries/", {"wagons": [*numbers(1), slip]}).json()["errors"]
    assert error["message"] == "Wagon 2, number: Write a wagon number of 8 or 12 digits."


@pytest.mark.parametrize("wagons", [None, 74930801, {"number": "74930801"}])
def test_wagons_that_are_neither_a_list_nor_text_are_an_error(carrier, wagons):
    assert carrier.send("deliveries/", {"wagons": wagons}).json()["errors"][0]["message"] == "A list is expected here."


def test_null_stands_for_a_value_that_is_not_given(carrier):
    wagon = {"number": "7493 0801", "cargo": None, "marks": None, "load_t": None}
    made = carrier.get(f"deliveries/{carrier.announce([wagon], note=None)}/").json()
    assert (made["note"], made["wagons"][0]["number"], made["wagons"][0]["cargo"]) == ("", "74930801", "")


def test_a_wagon_that_the_station_does_not_admit_is_refused_with_its_clause(carrier):
    answer = carrier.send("deliveries/", {"wagons": tanks(1, marks="transporter")})
    assert (answer.status_code, codes(answer)) == (422, ["wagon_not_admitted"])
    assert "1.4" in answer.json()["findings"][0]["clause"]


def test_a_retry_with_its_key_announces_once(carrier):
    body = {"wagons": numbers(2)}
    first, again = (carrier.send("deliveries/", body, key="a") for _ in range(2))
    assert (again.status_code, again.json(), again["Idempotent-Replayed"]) == (201, first.json(), "true")
    assert carrier.send("deliveries/", {"wagons": numbers(1)}, key="a").status_code == 422
    assert codes(carrier.send("deliveries/", body, key="b")) == ["already_announced"]
    assert len(carrier.results("deliveries/")) == 1


def test_an_amendment_changes_only_what_it_gives(carrier):
    delivery = carrier.announce(tanks(3), reference="A-1", expected_at="2031-01-05T10:00:00Z")
    before = carrier.get(f"deliveries/{delivery}/").json()
    after = carrier.send(f"deliveries/{delivery}/", {"wagons": before["wagons"][:2]}, method="PATCH").json()
    assert (after["wagons"], after["reference"], after["expected_at"]) == (
        before["wagons"][:2],
        "A-1",
        "2031-01-05T10:00:00Z",
    )
    cleared = carrier.send(f"deliveries/{delivery}/", {"expected_at": None, "reference": None}, method="PATCH").json()
    assert (cleared["expected_at"], cleared["reference"], len(cleared["wagons"])) == (None, "", 2)


@pytest.mark.parametrize(("typed", "meant"), [("23:30", "05T21:30"), ("07:45", "05T05:45"), ("06:00", "06T04:00")])
def test_an_expected_time_without_a_day_lies_ahead_or_has_just_passed(carrier, typed, meant):
    with time_machine.travel(datetime(2031, 1, 5, 6, tzinfo=UTC)):
        answer = carrier.send("deliveries/", {"wagons": numbers(1), "expected_at": typed})
    assert answer.json()["expected_at"] == f"2031-01-{meant}:00Z"


def test_a_cancelled_delivery_stays_readable_and_cannot_be_received(desk, carrier):
    delivery = carrier.announce(tanks(2))
    assert carrier.send(f"deliveries/{delivery}/cancel/").json()["status"] == "cancelled"
    assert [one["id"] for one in carrier.results("deliveries/", status="cancelled")] == [delivery]
    assert carrier.results("deliveries/", status="announced") == []
    with pytest.raises(InputError, match="no longer waits"):
        begin_reception(desk, delivery)


def test_only_its_own_carrier_is_told_that_a_delivery_has_ended(carrier, rival):
    cancel = {"delivery": carrier.announce(tanks(1))}
    assert carrier.send("commands/cancel_delivery/", cancel).status_code == 200
    assert carrier.send("commands/cancel_delivery/", cancel).json()["detail"].endswith("Its status: Cancelled.")
    assert codes(rival.send("commands/cancel_delivery/", cancel)) == ["not_there"]
    for key in ("9" * 20, "x"):
        assert codes(carrier.send("commands/cancel_delivery/", {"delivery": key})) == ["not_there"]


def test_choosing_a_delivery_fills_the_reception_in(desk, carrier):
    delivery = carrier.announce(sample_tanks(), locomotive=ENGINE, expected_at="2031-01-05T10:00:00Z")
    run = desk.begin("reception", delivery=str(delivery), line="II")
    assert "vedur TEM2U 1201, vaguneid 24, pikkus 304,9 m" in Entry.objects.latest("number").data["phrase"]
    assert desk.progress(run).run.values["time"] == "2031-01-05T10:00:00Z"
    desk.walk(run, reception_track="1A")
    assert {wagon.carrier for wagon in desk.yard.all(Wagon)} == {"carrier"}
    followed = carrier.get(f"deliveries/{delivery}/").json()
    assert (followed["status"], list(followed["standing"].values())) == ("arrived", ["1A"] * 24)
    assert desk.journal_faults() == []


def test_the_reception_asks_and_the_board_tells_only_while_one_waits(desk, carrier):
    def shown():
        progress = engine.fresh(desk.yard, "reception")
        asked = [control.name for control in build_form(progress, {}, {}, engine.model_of(progress.step)).controls]
        return "delivery" in asked, any("Delivery" in one.text for source in STATUSES for one in source(desk.yard))

    assert shown() == (False, False)
    delivery = carrier.announce(tanks(2))
    assert shown() == (True, True)
    begin_reception(desk, delivery)
    assert shown() == (False, False)


def test_a_delivery_is_fixed_during_its_reception_and_freed_when_that_is_cancelled(desk, carrier):
    delivery = carrier.announce(tanks(2))
    run = begin_reception(desk, delivery)
    assert status(carrier, delivery) == "receiving"
    assert codes(carrier.send(f"deliveries/{delivery}/", {"wagons": numbers(9)}, method="PATCH")) == ["being_received"]
    assert codes(carrier.send(f"deliveries/{delivery}/cancel/")) == ["being_received"]
    with pytest.raises(InputError, match="no longer waits"):
        begin_reception(desk, delivery)
    desk.do("cancel_protocol", run=run, reason="later")
    assert status(carrier, delivery) == "announced"
    assert carrier.send(f"deliveries/{delivery}/cancel/").status_code == 200


def test_going_back_keeps_the_delivery_and_other_wagons_beside_it_are_an_error(desk, carrier):
    run = begin_reception(desk, carrier.announce(tanks(2)))
    before = desk.progress(run).run
    desk.do("go_back", run=run, step="announce")
    with pytest.raises(InputError, match="not both"):
        desk.step(run, wagons=tanks(1))
    desk.step(run)
    assert desk.progress(run).run == before


def test_wagons_reported_from_the_ground_close_their_delivery_until_that_is_struck_out(desk, carrier):
    listed = tanks(2)
    delivery = carrier.announce(listed)
    report = desk.do("report_wagons", track="12", wagons=listed, carrier="carrier")
    assert status(carrier, delivery) == "arrived"
    desk.do("correct_entry", entry=report.entry.number, reason="wrong consist")
    assert status(carrier, delivery) == "announced"
    assert carrier.event_types(type="wagons.") == ["wagons.arrived", "wagons.corrected"]


def test_only_a_dispatcher_confirms_a_painted_number_and_for_one_carrier(desk, carrier, rival):
    assert carrier.send("deliveries/", {"wagons": [MISPAINTED], "painted_so": MISPAINTED}).status_code == 422
    desk.do("confirm_painted_number", number=MISPAINTED, carrier="carrier")
    assert rival.send("deliveries/", {"wagons": [MISPAINTED]}).status_code == 422
    desk.walk(begin_reception(desk, carrier.announce([MISPAINTED])), reception_track="1A")
    assert desk.standing("1A") == [[MISPAINTED]]


def test_announcing_a_rivals_numbers_tells_nothing_of_them(desk, carrier, rival):
    standing, coming = numbers(2)
    desk.stand("12", standing, carrier="rival")
    theirs = rival.announce([coming])
    probe = carrier.send("deliveries/", {"wagons": [standing, coming]})
    assert (probe.status_code, codes(probe)) == (201, [])
    desk.walk(begin_reception(desk, theirs), reception_track="1A")
    assert (status(carrier, probe.json()["id"]), status(rival, theirs)) == ("announced", "arrived")
    assert carrier.event_types() == ["delivery.announced"]
    assert codes(rival.send("deliveries/", {"wagons": [standing]})) == ["still_at_station"]


def test_a_dispatcher_names_the_carrier_and_a_carrier_cannot(desk, carrier):
    dispatcher = Api(desk.station, "dispatcher")
    assert dispatcher.send("deliveries/", {"wagons": numbers(1)}).json()["errors"][0]["field"] == "carrier"
    assert carrier.send("deliveries/", {"wagons": numbers(1), "carrier": "rival"}).status_code == 422
    dispatcher.announce(numbers(1), carrier="carrier")
    assert len(carrier.results("deliveries/")) == 1
