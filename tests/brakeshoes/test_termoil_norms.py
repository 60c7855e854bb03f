"""Annex 3 through the API. The oracle is the formula that gives every printed cell, not the rulebook's table."""

from fractions import Fraction
from math import ceil

import pytest

from tests.support.annex_3 import ANNEX_3, LOADING_TRACKS
from tests.support.driver import issue_token


@pytest.fixture
def ask(client, termoil):
    headers = {"Authorization": f"Bearer {issue_token(termoil.station, 'dispatcher', 'test')}"}
    url = "/api/v1/stations/live/tracks/{}/securing-norm/"
    return lambda track, axles, load: client.get(url.format(track), {"axles": axles, "load": load}, headers=headers)


def ends(answer):
    return {end["end"]: end["shoes"] for end in answer.json()["ends"]}


@pytest.mark.sqlite_only
def test_every_cell_of_annex_3(ask):
    cells = 0
    for track, (gradient, capacity, main_end, other_end) in ANNEX_3.items():
        for load in ("loaded", "empty"):
            factor = Fraction(3, 2) if load == "loaded" and track not in LOADING_TRACKS else 4
            for axles in range(4, capacity + 1, 4):
                shoes = ceil(axles * (factor * Fraction(gradient) + 1) / 200)
                answer = ask(track, axles, load)
                assert ends(answer) == {main_end: shoes, other_end: 1}, (track, load, axles)
                assert answer.json()["total"] == shoes + 1
                cells += 1
            assert ask(track, capacity + 1, load).json()["findings"][0]["code"] == "past_last_band"
    assert cells == 1874


@pytest.mark.parametrize(("axles", "shoes"), [(2, 1), (32, 1), (34, 2), (40, 2)])
def test_a_count_between_two_bands_takes_the_higher(ask, axles, shoes):
    assert ends(ask("1A", axles, "loaded")) == {"215": shoes, "202A": 1}


def test_a_part_uses_the_norm_of_its_whole(ask):
    assert ends(ask("11a", 156, "loaded")) == {"220": 2, "206": 1}
    assert ask("7b", 112, "loaded").json()["clauses"] == ["Termoil 3.15", "Termoil 3.4"]


@pytest.mark.parametrize("track", ["I", "II", "8", "10", "19", "20", "21", "22", "23"])
def test_standing_is_forbidden_on_the_connecting_tracks_and_stubs(ask, track):
    answer = ask(track, 4, "loaded")
    assert (answer.status_code, answer["Content-Type"]) == (422, "application/problem+json")
    assert answer.json()["findings"][0]["code"] == "standing_forbidden"


@pytest.mark.parametrize(
    ("axles", "load", "field"), [("many", "empty", "axles"), (0, "empty", "axles"), (4, "half", "load")]
)
def test_a_bad_question_names_its_field(ask, axles, load, field):
    assert [error["field"] for error in ask("1A", axles, load).json()["errors"]] == [field]


def test_an_unknown_track_is_not_found(ask):
    assert ask("99", 4, "empty").status_code == 404


def test_the_route_answers_for_calm_weather_and_the_page_for_the_wind_on_record(ask, termoil, signed_in):
    termoil.do("report_wind", toward="odd")
    assert ask("1A", 96, "loaded").json()["total"] == 4
    page = signed_in.get("/s/live/shoe-calculator/", {"track": "1A", "axles": 96, "load": "loaded"}).text
    assert "Shoes: 6" in page
    assert "Switch 202A end: 3" in page
