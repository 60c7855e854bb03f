from decimal import Decimal

import pytest

from operations.editions.audit import audit, draft_bands
from operations.editions.comparison import compare
from stations.rulebook import read_rulebook, shipped_rulebooks
from tests.support.rulebooks import MINIMAL, edited


def doubts(source):
    return [doubt for _at, doubt in audit(read_rulebook(source))]


def test_a_sound_rulebook_raises_no_doubt():
    assert doubts(MINIMAL) == []


@pytest.mark.parametrize(
    ("old", "new", "doubt"),
    [
        # 64 × (1.5 × 1.5 + 1) / 200 = 1.04, and 32 × (4 × 1.5 + 1) / 200 = 1.12.
        ("{1: 4-60, 2: 64-68}", "{1: 4-64, 2: 68}", "loaded wagons: for 64 axles the table gives 1 and the formula 2"),
        ("1: 4-28, 2: 32-56", "1: 4-32, 2: 36-56", "empty wagons: for 32 axles the table gives 1 and the formula 2"),
        ("1: 4-60", "1: 4-52", "no band holds 56–60 axles"),
        ("1: 4-60", "1: 8-60", "no band holds 4 axles"),
        ("length_m: 180", "length_m: 180, physical_wagons: 13", "Track 32 is 180 m, and 13 wagons of 14 m take 182 m"),
        ("id: 31,", "id: 31, part_of: 32,", "Track 31 is longer than track 32"),
        ("clause: 4.2", "clause: 4.3", "Cited and not explained: Näidise 4.3"),
    ],
)
def test_a_doubtful_figure_is_flagged(old, new, doubt):
    [found] = doubts(edited(MINIMAL, old, new))
    assert doubt in found


def test_a_fixed_number_of_shoes_is_held_against_a_full_track():
    bands = MINIMAL[MINIMAL.index("        loaded: {1") : MINIMAL.index("      even: {shoes")]
    assert doubts(edited(MINIMAL, bands, "        shoes: 3\n")) == []
    assert "for 60 axles the table gives 2" in doubts(edited(MINIMAL, bands, "        shoes: 2\n"))[0]


def test_the_documents_own_slips_are_found_and_no_printed_norm_is_below_the_formula():
    assert [doubt for doubt in doubts(shipped_rulebooks()["termoil"]) if doubt.startswith("Track")] == [
        "Track 1, loaded wagons: no band holds 128 axles. They take the band 130–168.",
        "Track 11b is 382 m, and 32 wagons of 12 m take 384 m.",
    ]
    assert "Track 9 is 274 m, and 20 wagons of 14 m take 280 m." in doubts(shipped_rulebooks()["viljandi"])


def test_a_draft_for_track_1a_gives_the_printed_row():
    loaded, empty = (draft_bands(Decimal("3.14"), 216, load).values() for load in ("loaded", "empty"))
    assert " ".join(map(str, loaded)) == "4–32 36–68 72–104 108–140 144–172 176–208 212–216"
    assert " ".join(map(str, empty)) == (
        "4–12 16–28 32–44 48–56 60–72 76–88 92–100 104–116 120–132 136–144 148–160 164–176 180–188 192–204 208–216"
    )


def differences(*changes):
    return [(one.what, one.before, one.after, one.laxer) for one in compare(MINIMAL, edited(MINIMAL, *changes))]


def test_comments_and_layout_are_no_difference():
    assert differences("wagons: {usual_length_m: 14}", "# As measured.\nwagons:\n  usual_length_m: '14'") == []


def test_a_changed_figure_is_named_by_its_track():
    assert differences("length_m: 180", "length_m: 170") == [("Tracks › 32 › Length, m", "180", "170", False)]


@pytest.mark.parametrize(
    ("old", "new", "laxer"),
    [
        ("length_m: 180", "length_m: 190", True),
        (", weight_norm_t: 900", "", True),
        ("900", "800", False),
        (", standing: false", "", True),
        ("{usual_length_m: 14}", "{usual_length_m: 14, refused_marks: [heavy]}", False),
    ],
)
def test_a_limit_that_allows_more_is_marked(old, new, laxer):
    assert [found[-1] for found in differences(old, new)] == [laxer]


def test_added_and_removed_rows_are_told_apart():
    assert differences("id: 5,", "id: 6,") == [
        ("Switches › 5", "operation: hand", "", False),
        ("Switches › 6", "", "operation: hand", False),
    ]


@pytest.mark.parametrize(
    ("bands", "axles", "before", "after"), [("{1: 4-64, 2: 68}", 62, 2, 1), ("{1: 4-40, 2: 44-68}", 42, 1, 2)]
)
def test_a_changed_norm_is_told_in_shoes(bands, axles, before, after):
    assert differences("{1: 4-60, 2: 64-68}", bands)[0] == (
        f"Shoes on track 31 for loaded wagons, first at {axles} axles",
        f"Main-line side: {before}, Mill side: 1",
        f"Main-line side: {after}, Mill side: 1",
        after < before,
    )


def test_a_dropped_rule_comes_first_and_an_added_one_is_not_marked():
    found = differences(
        "240", "230", "[admitted, loads]", "[admitted]", "[fit_for_reception]", "[fit_for_reception, zones]"
    )
    assert found[0] == ("Protocols › reception › Steps › announce › Rules", "admitted, loads", "admitted", True)
    assert [laxer for *_rest, laxer in found] == [True, False, False]
