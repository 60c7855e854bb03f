import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.support.driver import issue_token, live_station
from tests.support.hump import GAS, SAMPLE, to
from tests.support.wagons import listing


@pytest.fixture
def check(client, operator):
    def send(text, station=operator.station):
        headers = {"Authorization": f"Bearer {issue_token(station, 'dispatcher', 'test')}"}
        form = {"file": SimpleUploadedFile("sheet.csv", text.encode())} if text is not None else {"load": "empty"}
        return client.post(f"/api/v1/stations/{station.slug}/hump-plans/check/", form, headers=headers)

    return send


def test_the_sample_is_planned_for_empty_tracks_and_nothing_is_stored(check, operator):
    operator.gather("12", to("12", **GAS))
    operator.do("report_wind", toward="even")
    head = operator.yard.site.head
    plan = check(SAMPLE.read_text()).json()
    assert plan["air_braked_wagons"] == 11
    rolling = [(cut["track"], len(cut["wagons"])) for cut in plan["cuts"] if cut["method"] == "hump"]
    assert rolling == [("12", 15), ("12", 2), ("11", 1), ("11", 1), ("21", 1), ("13", 3)]
    assert [cut["method"] for cut in plan["cuts"][5:8]] == ["with_locomotive", "with_locomotive", "bypass"]
    listed = [line.partition(",")[0] for line in SAMPLE.read_text().splitlines()[1:]]
    assert [number for cut in plan["cuts"] for number in cut["wagons"]] == listed
    assert plan["cuts"][1]["why"][0]["clause"] == "Ülemiste 3.10"
    assert operator.yard.site.head == head


def test_an_unknown_destination_is_refused_until_the_table_has_it(check, operator):
    sheet = listing(*to("Tapa"))
    refused = check(sheet)
    assert (refused.status_code, refused["Content-Type"]) == (422, "application/problem+json")
    assert "“Tapa”" in refused.json()["findings"][0]["message"]
    operator.do("set_destination", name="Tapa", track="13")
    plan = check(sheet).json()
    assert (plan["air_braked_wagons"], plan["cuts"][0]["track"]) == (0, "13")


def test_bad_files_are_refused_with_their_cause(check):
    [error] = check("number,track\n61638731,12").json()["errors"]
    assert (error["code"], error["row"]) == ("check_digit", 2)
    assert [check(text).status_code for text in ("", None, "61638730")] == [422] * 3


def test_a_station_without_a_hump_has_no_plans(check):
    assert check(SAMPLE.read_text(), live_station(slug="siding")).status_code == 404
