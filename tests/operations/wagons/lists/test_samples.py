from decimal import Decimal
from pathlib import Path

import pytest

from operations.wagons.lists import ListRefused, read_file
from operations.wagons.particulars import axles_of, length_of, weight_of

FILES = Path(__file__).parent / "files"
TANKS = (FILES / "tanks.csv").read_text()


def wagons_in(name):
    return read_file((FILES / name).read_bytes()).wagons


@pytest.mark.parametrize("name", ["tanks.csv", "tanks-excel-et.csv", "tanks.xls"])
def test_tanks_add_up_however_they_were_saved(name):
    wagons = wagons_in(name)
    assert (len(wagons), axles_of(wagons), length_of(wagons)) == (24, 96, 288)
    assert sum(wagon.load_t for wagon in wagons) == Decimal("1394.1")
    assert weight_of(wagons) == Decimal("1969.2")
    assert all(wagon.loaded and not wagon.assumed for wagon in wagons)
    assert wagons == wagons_in("tanks.csv")


def test_every_bad_row_is_named_at_once():
    with pytest.raises(ListRefused) as refused:
        wagons_in("tanks-bad.csv")
    problems = refused.value.problems
    assert [(each.row, each.wagon, each.column, each.value, each.code) for each in problems] == [
        (3, 2, "number", "73040041", "check_digit"),
        (6, 5, "number", "74930801", "duplicate"),
        (7, 6, "load_t", "-3", "negative"),
    ]
    assert all(f"Row {each.row}" in each.message and each.value in each.message for each in problems)


def test_hump_list_keeps_its_order_marks_and_tracks():
    wagons = wagons_in("hump.csv")
    assert (len(wagons), weight_of(wagons)) == (27, 1971)
    assert [wagon.destination for wagon in wagons] == ["12"] * 17 + ["11", "11", "21"] + ["24"] * 3 + ["27"] + [
        "13"
    ] * 3
    assert [mark for wagon in wagons for mark in wagon.marks] == ["long_base", "long_base", "glass", "no_crest"]
    assert wagons[20].danger_class == "2.1"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("separator", [",", ";", "\t", "|", "   ", " "])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encoding_separator_and_line_end_change_nothing(encoding, separator, line_end):
    content = TANKS.replace(",", separator).replace("\n", line_end).encode(encoding)
    assert read_file(content).wagons == wagons_in("tanks.csv")
