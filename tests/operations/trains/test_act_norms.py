"""The norm route against Liiva's section 21 and Viljandi's section 20, typed here from the acts."""

import io

import pytest
from django.core.management import call_command

# The most axles that 1, 2, 3, … shoes hold at the odd end.
SIDE_TRACKS = {"loaded": [60, 120, 200], "empty": [40, 80, 120, 200]}
MAIN_TRACKS = {"loaded": [60, 120, 170, 200], "empty": [40, 80, 120, 160, 200]}
LIIVA_BANDS = {"I": SIDE_TRACKS, "4": SIDE_TRACKS, "5": SIDE_TRACKS, "II": MAIN_TRACKS, "3": MAIN_TRACKS}


@pytest.fixture
def ask(client):
    tokens = {}

    def norm(officer, track, axles, load):
        if officer not in tokens:
            printed = io.StringIO()
            call_command("create_token", station=officer.station.slug, role="dispatcher", stdout=printed)
            tokens[officer] = printed.getvalue().strip()
        url = f"/api/v1/stations/{officer.station.slug}/tracks/{track}/securing-norm/"
        return client.get(url, {"axles": axles, "load": load}, headers={"Authorization": f"Bearer {tokens[officer]}"})

    return norm


def by_side(response):
    return {end["side"]: end["shoes"] for end in response.json()["ends"]}


def test_liivas_bands_hold_at_both_edges_with_one_shoe_at_the_even_end(liiva, ask):
    for track, loads in LIIVA_BANDS.items():
        for load, limits in loads.items():
            for shoes, (below, limit) in enumerate(zip([0, *limits], limits, strict=False), start=1):
                for axles in (below + 2, limit):
                    assert by_side(ask(liiva, track, axles, load)) == {"odd": shoes, "even": 1}, (track, load, axles)
            assert ask(liiva, track, 204, load).status_code == 422


def test_liivas_other_tracks(liiva, ask):
    for track in ("11", "101", "102"):
        assert by_side(ask(liiva, track, 80, "empty")) == {"odd": 1, "even": 1}
    assert by_side(ask(liiva, "103", 60, "loaded")) == {"even": 1}
    assert ask(liiva, "1", 64, "loaded").json()["total"] == 3
    assert ask(liiva, "6", 4, "loaded").status_code == 422


def test_viljandis_table(viljandi, ask):
    for load in ("loaded", "empty"):
        for track, shoes in {"I": 1, "3": 1, "2": 2, "IA": 2, "1A": 2}.items():
            assert by_side(ask(viljandi, track, 40, load)) == {"odd": shoes, "even": shoes}
        for track, switch in {"7": "17", "8": "32", "9": "18", "12": "10", "17": "21", "19": "19", "20": "21"}.items():
            answer = ask(viljandi, track, 28, load).json()
            assert [(end["end"], end["shoes"]) for end in answer["ends"]] == [(switch, 1)]
            assert answer["clauses"] == ["Viljandi 20"]
