"""The expected figures are typed from Termoil's procedure of 2021."""

from decimal import Decimal

import pytest

from stations.rulebook import read_rulebook, shipped_rulebooks

CONNECTING, HOLDING, LOADING = {"connecting"}, {"reception", "dispatch"}, {"loading"}
LOCOMOTIVES, THROUGH = {"locomotives"}, {"through"}

# Use, length, ends, and capacity in conventional wagons, in tanks and at the front.
TABLE_2 = {
    # The table gives track I two lengths; this is the one to switch 200, where a consist stops.
    "I": (CONNECTING, 506, "", "218/218A", 36, 42, None),
    "II": (CONNECTING, 506, "", "201/201A", 36, 42, None),
    "1A": (HOLDING, 596, "202A", "215", 42, 49, None),
    "1": (HOLDING, 598, "202", "215", 42, 49, None),
    "2": (HOLDING, 528, "203", "219", 37, 44, None),
    "3": (HOLDING, 367, "208", "214", 26, 30, None),
    "4": (LOADING, 523, "217", "buffer", 37, 43, 38),
    "5": (LOADING, 556, "222", "buffer", 39, 46, 38),
    "6": (LOADING, 1219, "204", "241", 87, 101, 66),
    "7": (LOADING, 1136, "205", "239", 81, 94, 66),
    "7a": (LOADING, 706, "205", "221", 50, 58, 30),
    "7b": (LOADING, 377, "221", "239", 26, 31, 30),
    "11": (HOLDING, 1025, "206", "228", 73, 85, None),
    "11a": (HOLDING, 591, "206", "220", 42, 49, None),
    "11b": (HOLDING, 382, "220", "228", 27, 32, None),
    "12": (HOLDING, 1015, "210", "230", 72, 84, None),
    "13": (HOLDING, 966, "211", "232", 69, 80, None),
    "14": (HOLDING, 911, "212", "234", 65, 75, None),
    "17": (HOLDING, 875, "213", "236", 62, 72, None),
    "18": (HOLDING, 900, "213", "237", 64, 75, None),
    "10": (LOCOMOTIVES, 114, "214", "buffer", None, None, None),
    "8": (LOCOMOTIVES, 47, "241", "buffer", None, None, None),
    "19": (LOCOMOTIVES, 52, "237", "buffer", None, None, None),
    "20": (LOCOMOTIVES, 51, "235", "buffer", None, None, None),
    "21": (LOCOMOTIVES, 51, "233", "buffer", None, None, None),
    "22": (LOCOMOTIVES, 51, "231", "buffer", None, None, None),
    "23": (LOCOMOTIVES, 51, "229", "buffer", None, None, None),
    "25": (THROUGH, 65, "214", "219", 4, 5, None),
}


@pytest.fixture
def book():
    return read_rulebook(shipped_rulebooks()["termoil"])


def test_tracks_are_those_of_table_2(book):
    assert {
        one.id: (
            one.uses,
            one.length_m,
            one.odd_end,
            one.even_end,
            one.conventional_wagons,
            one.physical_wagons,
            one.front_wagons,
        )
        for one in book.tracks
    } == TABLE_2
    assert (book.track["I"].stop_before, book.track["II"].stop_before) == ("200", "201/201A")
    assert (book.wagons.conventional_length_m, book.wagons.usual_length_m) == (14, 12)


@pytest.mark.parametrize(
    ("name", "weight", "tanks"),
    [
        ("TƏM2Y", 1400, (50, 55)),
        ("TƏM2YM", 1400, (50, 55)),
        ("TƏM18", 1342, (50, 53)),
        ("ЧMƏ3", 1530, (55, 60)),
        ("TEM-TMH", 1530, (55, 60)),
        ("C36-7i", 3100, None),
        ("C30-7Ai", 3100, None),
        ("DF7G-E", 1700, (60, 66)),
        ("C30-M", 1700, (60, 66)),
        ("ТГМ-23Б", None, None),
        ("ТЭМ7", None, None),
    ],
)
def test_weight_and_length_norms_are_those_of_table_1(book, name, weight, tanks):
    series = book.series(name)
    assert series.weight_norm_t == weight
    assert (series.length_norm and (series.length_norm.low, series.length_norm.high)) == tanks


def test_locomotive_lengths_are_those_under_table_2(book):
    lengths = dict.fromkeys(("ТЭМ2У", "ТЭМ2УМ", "ТЭМ18", "ТЕМ ТМН"), "16.9")
    lengths |= {"ЧМЭ-3": "17.3", "DF7G-E": "19.5", "ТГМ-23Б": "8.9", "С30М": "20.4", "ТЭМ7": "19"}
    assert {name: book.series(name).length_m for name in lengths} == {name: Decimal(m) for name, m in lengths.items()}
    assert book.series("C36-7i").length_m is book.series("C30-7Ai").length_m is None


def test_racks_are_those_of_table_3(book):
    assert {" ".join(rack.tracks): rack.shoes for rack in book.securing.racks} == {
        "1A 1 2 3": 46,
        "4 5": 5,
        "6 7": 11,
        "11 12 13 14": 17,
        "17 18": 8,
        "25": 2,
    }


def test_switches_are_those_of_clause_2_11(book):
    listed = (
        "200, 201/201A, 202, 202A, 203, 204, 205, 206, 208, 209, 210, 211, 212, 213, 214, 215, 217, 218/218A, "
        "219, 220, 221, 222, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 239, 241"
    )
    assert ", ".join(switch.id for switch in book.switches) == listed
    assert {switch.operation for switch in book.switches} == {"hand"}


def test_speeds_are_those_of_clause_1_6(book):
    expected = dict.fromkeys(("1", "1A", "2", "3", "6", "7", "11", "12", "13", "14", "17", "18", "25"), 15)
    expected |= {"I": 25, "II": 25, "4": 5, "5": 5}
    assert {track.id: track.speed_kmh for track in book.tracks if track.speed_kmh} == expected


def test_tight_places_are_those_of_clause_4_2_1(book):
    found = {one.id: str(hazard.text) for one in book.tracks for hazard in one.hazards if hazard.kind == "clearance"}
    expected = {"4": 2200, "5": 2210, "12": 2050, "13": 2320, "18": 2160}
    assert found.keys() == expected.keys()
    assert all(f"{millimetres} mm" in found[track] for track, millimetres in expected.items())
