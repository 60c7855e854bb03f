"""The planner against the instruction's own lists and figures."""

from dataclasses import replace
from decimal import Decimal
from itertools import count

import pytest

from operations.hump.planner import Fill, Routed, advice, air_braked, plan_cuts
from operations.wagons.lists import read_file, read_text
from operations.wagons.particulars import Particulars
from stations.rulebook import RulebookError, read_rulebook, shipped_rulebooks
from tests.support.hump import SAMPLE

SOURCE = shipped_rulebooks()["ulemiste"]
HUMP = read_rulebook(SOURCE).hump
_numbers = count()


def wagon(track="12", mark="", **stated):
    usual = {"axles": 4, "length_m": Decimal(14), "loaded": True, "tare_t": Decimal(25), "load_t": Decimal(50)}
    return Routed(Particulars(number=str(next(_numbers)), marks=tuple(mark.split()), **usual | stated), track)


def shape(train, **more):
    return [(cut.track, len(cut.wagons), cut.method) for cut in plan_cuts(HUMP, train, **more)]


def codes(cut):
    return {finding.code for finding in (*cut.why, *cut.cautions)}


def test_the_sample_gives_its_worked_answer():
    wagons = read_file(SAMPLE.read_bytes()).wagons
    cuts = plan_cuts(HUMP, [Routed(one, one.destination) for one in wagons], air_braked_wagons=11)
    assert air_braked(HUMP, wagons) == 11
    assert [(cut.track, len(cut.wagons), cut.method) for cut in cuts] == [
        ("12", 15, "hump"),
        ("12", 2, "hump"),
        ("11", 1, "hump"),
        ("11", 1, "hump"),
        ("21", 1, "hump"),
        ("24", 1, "with_locomotive"),
        ("24", 2, "with_locomotive"),
        ("27", 1, "bypass"),
        ("13", 3, "hump"),
    ]
    reasons = ["axle_limit", "goes_alone", "goes_alone", "no_impact", "fence_after", "behind_protected", "by_bypass"]
    assert all(f"cut_{reason}" in codes(cut) for reason, cut in zip(reasons, cuts[1:8], strict=True))
    # The last 11 wagons begin with the 17th, which is in the second cut.
    assert ["cut_release_air" in codes(cut) for cut in cuts] == [False] + [True] * 8


NOT_HUMPED = "people out_of_gauge transporter locomotive multiple_unit refrigerated_train passenger_coach crane"
NOT_HUMPED += " track_machine no_hump car_carrier special_care snow_machine gas_tank"
NOT_OVER_THE_CREST = "coupled_transporter no_crest power_unit rescue_train passenger_train locomotive_train"


@pytest.mark.parametrize(
    ("stated", "method"),
    [
        *(({"mark": mark}, "with_locomotive") for mark in NOT_HUMPED.split()),
        *(({"mark": mark}, "bypass") for mark in NOT_OVER_THE_CREST.split()),
        *(({"danger_class": one}, "with_locomotive") for one in ("1", "1.4S", "2", "2.3")),
        *(({"danger_class": one}, "hump") for one in ("3", "6.1", "8")),
        ({"danger_class": "2.1", "loaded": False}, "with_locomotive"),
        ({"mark": "people escort"}, "with_locomotive"),
        ({"mark": "transporter", "axles": 10, "loaded": False}, "with_locomotive"),
        ({"mark": "transporter", "axles": 12, "loaded": False}, "bypass"),
        ({"mark": "coupled_transporter", "loaded": False}, "with_locomotive"),
        ({"mark": "car_carrier", "loaded": False}, "hump"),
        ({"mark": "car_carrier", "loaded": None}, "with_locomotive"),
    ],
)
def test_each_kind_in_the_annex_goes_its_own_way(stated, method):
    assert shape([wagon(**stated)]) == [("12", 1, method)]


@pytest.mark.parametrize("mark", ["escort", "glass", "animals", "refrigerator"])
def test_a_no_impact_wagon_is_humped_and_not_struck_by_the_next_cut(mark):
    own, elsewhere, behind = plan_cuts(HUMP, [wagon("12", mark), wagon("13"), wagon("12")])
    assert own.method == "hump"
    assert (own.no_impact, elsewhere.no_impact, behind.no_impact) == (True, False, True)


@pytest.mark.parametrize("words", ["oily treads", "värskelt värvitud rattapöiad", "замасленные колёса"])
def test_slippery_treads_are_read_and_named_in_the_plan(words):
    [listed] = read_text(f"number;marks\n61638730;{words}").wagons
    [cut] = plan_cuts(HUMP, [Routed(listed, "12")])
    assert "freshly painted or oily treads" in cut.why[0].message


def test_a_cut_takes_sixty_axles_and_no_more():
    assert shape([wagon(axles=6) for _ in range(10)]) == [("12", 10, "hump")]
    assert shape([wagon(axles=6) for _ in range(10)] + [wagon(axles=2)]) == [("12", 10, "hump"), ("12", 1, "hump")]


def test_long_base_wagons_go_singly_only_to_track_11():
    marks = ["", "long_base", "long_base", "", ""]
    assert [size for _track, size, _how in shape([wagon("11", mark) for mark in marks])] == [1, 1, 1, 2]
    assert shape([wagon("12", mark) for mark in marks]) == [("12", 5, "hump")]


@pytest.mark.parametrize("protected", [{"danger_class": "1.1"}, {"danger_class": "2"}, {"mark": "people"}])
def test_the_eleventh_wagon_behind_a_protected_one_is_the_first_to_roll(protected):
    cuts = plan_cuts(HUMP, [wagon(**protected), wagon("13"), *(wagon() for _ in range(12))])
    assert [(len(cut.wagons), cut.method) for cut in cuts] == [
        (1, "with_locomotive"),
        (1, "hump"),
        (10, "with_locomotive"),
        (2, "hump"),
    ]
    assert "cut_couple_first" in codes(cuts[-1])


def test_other_group_two_wagons_need_no_cover():
    assert shape([wagon(mark="no_hump"), wagon()]) == [("12", 1, "with_locomotive"), ("12", 1, "hump")]


def test_the_cover_that_already_stands_on_the_track_counts():
    fills = {"12": Fill(wagons=9, cover=8)}
    assert shape([wagon() for _ in range(3)], fills=fills) == [("12", 2, "with_locomotive"), ("12", 1, "hump")]


@pytest.mark.parametrize(
    ("track", "words"),
    [("28", "It goes by track 35."), ("14", "It goes by track 23A."), ("16", "track 23A and the far throat")],
)
def test_a_bypass_is_named(track, words):
    [cut] = plan_cuts(HUMP, [wagon(track, "no_crest")])
    assert any(words in note.message for note in cut.cautions)


def test_air_brakes_go_by_weight():
    train = [wagon().wagon for _ in range(20)]
    assert air_braked(HUMP, train) == 11, "20 wagons of 75 t are exactly 1,500 t"
    assert air_braked(HUMP, [replace(train[0], load_t=Decimal("49.9")), *train[1:]]) == 0
    assert air_braked(HUMP, [replace(train[0], tare_t=None), *train[1:3]]) == 3


def test_the_bypass_is_advised_only_past_half():
    half = [wagon(mark="no_hump"), wagon("13")]
    assert advice(plan_cuts(HUMP, half)) == []
    assert [one.code for one in advice(plan_cuts(HUMP, [*half, wagon("14", "crane")]))] == ["bypass_advised"]


def test_pair_shoes_lie_where_the_instruction_says():
    by_distance = {
        100: "11 12 28",
        50: "13 14 17 18 24",
        44: "15 23",
        48: "16",
        43: "21 26",
        41: "22",
        46: "25",
        95: "27",
    }
    stated = {track: distance for distance, tracks in by_distance.items() for track in tracks.split()}
    assert {track: bundle.tracks[track] for track, bundle in HUMP.bundle_of.items()} == stated


@pytest.mark.parametrize(
    ("right", "slip"),
    [("marks: [glass]", "marks: [glas]"), ("35: [27, 28]", "35: [27, 29]"), ("{standing}", "{stand}")],
)
def test_a_slip_in_the_hump_section_is_named_with_its_line(right, slip):
    with pytest.raises(RulebookError) as refused:
        read_rulebook(SOURCE.replace(right, slip))
    [fault] = refused.value.faults
    assert slip in SOURCE.replace(right, slip).splitlines()[fault.line - 1]
