"""Dwell, fronts and occupancy. Each expected figure is worked out from the times in its test."""

import random
from collections import Counter
from datetime import timedelta

import pytest

from operations.journal.period import Period
from operations.reports.spells import Spells
from operations.wagons.records import Wagon
from stations.opening import create_station, reset_training
from stations.rulebook import shipped_rulebooks
from tests.support.history import history, moment
from tests.support.wagons import numbers

SECOND = {"since": "02.03.2026", "until": "02.03.2026"}


def dwell(driver, **query):
    """Each wagon's departure, hours and hours over."""
    return {row[0]: row[4:] for row in driver.table("dwell", "wagons", **query)}


def occupancy(driver, **query):
    """Hours, share of the time, mean wagons and most wagons, for each track that was used."""
    return {row[0]: row[2:6] for row in driver.table("occupancy", "tracks", **query) if row[5] != "0"}


def test_dwell_counts_from_arrival_against_the_free_time(mari):
    long, exact = mari.when("01.03 06:00").find("3", 2)
    mari.when("02.03 06:00").gone([exact])
    [staying] = mari.find("2", 1)
    mari.when("02.03 12:30").gone([long])
    mari.when("03.03 09:00").gone([staying])
    assert dwell(mari, **SECOND) == {
        exact: ["2026-03-02 06:00", "24.0", "0.0"],
        long: ["2026-03-02 12:30", "30.5", "6.5"],
        staying: ["", "18.0", "0.0"],
    }
    assert mari.table("dwell", "carriers", **SECOND) == [
        ["The carrier", "2", "1", "2", "1", "27.3", "30.5", "6.5", "0.0"]
    ]
    [shorter] = mari.table("dwell", "carriers", free_hours="17,5", **SECOND)
    assert shorter[3:] == ["0", "3", "27.3", "30.5", "19.5", "0.5"]


def test_hours_are_real_hours_when_the_clocks_change(mari):
    [wagon] = mari.when("28.03 12:00").find("3", 1)
    mari.when("30.03 12:00")
    assert dwell(mari, since="29.03.2026", until="29.03.2026")[wagon] == ["", "35.0", "11.0"]
    assert occupancy(mari, since="29.03.2026", until="29.03.2026") == {"3": ["23.0", "100.0", "1.0", "1"]}


def test_a_late_entry_counts_on_the_day_that_it_happened_and_on_no_other(mari):
    [left] = mari.when("02.03 06:00").find("3", 1)
    [next_day] = mari.when("03.03 07:00").find("1", 1)
    mari.when("03.03 08:00").gone([left], happened_at="02.03.2026 18:00")
    [came] = mari.find("2", 1, happened_at="02.03.2026 21:00")
    assert dwell(mari, **SECOND) == {left: ["2026-03-02 18:00", "12.0", "0.0"], came: ["", "3.0", "0.0"]}
    assert occupancy(mari, **SECOND) == {"3": ["12.0", "50.0", "0.5", "1"], "2": ["3.0", "12.5", "0.1", "1"]}
    assert dwell(mari, since="03.03.2026") == {came: ["", "11.0", "0.0"], next_day: ["", "1.0", "0.0"]}


@pytest.mark.parametrize(
    "slip, mended",
    [
        ("01.03 20:00", "02.03 12:00"),
        ("02.03 06:00", "02.03 12:00"),
        ("02.03 06:00", "03.03 12:00"),
        ("01.03 20:00", "03.03 12:00"),
    ],
)
def test_a_struck_out_entry_never_happened_whenever_it_was_struck_out(mari, slip, mended):
    [gone], [moved] = mari.when("01.03 12:00").find("3", 1), mari.find("2", 1)
    mari.when(slip).gone([gone])
    mari.find("1", [moved])
    mari.find("1A", 1)
    for number in (6, 5, 4):
        mari.when(mended).strike_out(number)
    mari.when("04.03 00:00")
    assert dwell(mari, **SECOND) == {gone: ["", "36.0", "12.0"], moved: ["", "36.0", "12.0"]}
    assert occupancy(mari, **SECOND) == {track: ["24.0", "100.0", "1.0", "1"] for track in ("2", "3")}


def test_a_counted_wagon_that_gets_its_number_is_one_stay(mari):
    mari.when("02.03 06:00").do("report_wagons", track="3", loaded_count=2)
    named = numbers(2)
    mari.when("02.03 08:00").do("identify_wagons", group=mari.group("3"), wagons=" ".join(named))
    mari.when("02.03 10:00").gone(named)
    assert dwell(mari, **SECOND) == {number: ["2026-03-02 10:00", "4.0", "0.0"] for number in named}
    assert [row[3:7] for row in mari.table("movements", "shifts", **SECOND)] == [["2", "2", "2", "0"]]


def test_a_reset_is_no_departure_and_its_scene_does_not_double_the_past(db):
    with history("02.03 12:00", lambda: create_station("termoil", shipped_rulebooks()["termoil"])) as mari:
        on_13 = sum(map(len, mari.standing("13")))
        [wagon] = mari.find("1A", 1)
        reset_training(mari.when("02.03 14:00").station, mari.actor)
        mari.when("02.03 16:00")
        stays = mari.table("dwell", "wagons", since="12:00")
        assert wagon not in [row[0] for row in stays]
        assert [row[4] for row in stays] == [""] * len(mari.yard.tables["wagon"])
        used = occupancy(mari, since="12:00")
        assert used["1A"] == ["2.0", "50.0", "0.5", "1"]
        assert used["13"] == ["4.0", "100.0", f"{on_13}.0", str(on_13)]
        assert mari.table("shoes", "losses", since="12:00") == []
        assert {row[5] for row in mari.table("movements", "shifts", since="12:00")} == {"0"}


def test_time_at_a_front_is_split_into_work_and_waiting(mari):
    [earlier] = mari.when("01.03 20:00").find("4", 1)
    mari.do("start_unloading", group=mari.group("4"))
    mari.when("02.03 02:00").do("finish_unloading", group=mari.group("4"))
    wagons = mari.when("02.03 06:00").find("7a", 2)
    mari.find("3", 1)
    mari.when("02.03 07:00").do("start_unloading", group=mari.group("7"))
    mari.when("02.03 11:00").do("finish_unloading", group=mari.group("7"), happened_at="10:30")
    mari.when("02.03 12:00").find("2", wagons)
    mari.when("03.03 12:00")
    assert {row[0]: [row[1], *row[3:]] for row in mari.table("fronts", "wagons", **SECOND)} == {
        earlier: ["4", "", "", "24.0", "2.0", "22.0"],
        **{wagon: ["7", "2026-03-02 06:00", "2026-03-02 12:00", "6.0", "3.5", "2.5"] for wagon in wagons},
    }
    assert ["7", "2", "6.0", "7.0", "5.0"] in mari.table("fronts", "fronts", **SECOND)


def test_overlapping_groups_occupy_a_track_once(mari):
    first = mari.when("02.03 00:00").find("3", 2)
    second = mari.when("02.03 06:00").find("3", 4)
    mari.when("02.03 12:00").gone(first)
    mari.when("02.03 18:00").gone(second)
    mari.when("03.03 12:00")
    # 2 × 12 h + 4 × 12 h in 24 h; six wagons of 12 m on 367 m.
    assert ["3", "367", "18.0", "75.0", "3.0", "6", "19.6"] in mari.table("occupancy", "tracks", **SECOND)


def test_the_time_before_the_journal_was_opened_is_not_counted_as_empty(mari):
    mari.when("01.03 06:00").find("3", 1)
    assert occupancy(mari.when("01.03 12:00")) == {"3": ["6.0", "50.0", "0.5", "1"]}
    assert "The journal reaches no further back" in mari.get("report", "occupancy").text


@pytest.mark.parametrize("seed", [3, 13])
def test_neighbouring_periods_add_up_whatever_was_late_or_struck_out(mari, seed):
    chance, start = random.Random(seed), moment("01.03 12:00")
    mari.when("01.03 12:00")
    for _hour in range(40):
        mari.clock.shift(3600)
        yard = mari.yard
        late = {"happened_at": yard.now - timedelta(hours=chance.choice([0, 0, 3, 9]))}
        some = [wagon.key for wagon in yard.all(Wagon) if chance.random() < 0.3]
        if not some:
            mari.find(chance.choice("123"), 3, **late)
        elif chance.random() < 0.7:
            mari.find(chance.choice("123"), some, **late)
        else:
            mari.gone(some, **late)
        if chance.random() < 0.2:
            mari.clock.shift(3600)
            mari.strike_out(mari.last)

    def spells(since, until):
        return list(Spells(mari.station, yard.book, Period(since, until)))

    def minutes(*found):
        total = Counter()
        for spell in found:
            total[spell.wagon["key"], spell.track] += (spell.until - spell.since) // timedelta(minutes=1)
        return +total

    end = mari.yard.now + timedelta(hours=1)
    whole = spells(start, end)
    standing = {(spell.wagon["key"], spell.track) for spell in whole if spell.ending == "stays"}
    assert standing == {(wagon.key, wagon.track) for wagon in mari.yard.all(Wagon)}
    for middle in (start + timedelta(hours=hours) for hours in range(3, 40, 4)):
        parts = [*spells(start, middle), *spells(middle, end)]
        assert minutes(*parts) == minutes(*whole)
        assert sum(one.ending == "left" for one in parts) == sum(one.ending == "left" for one in whole)


def test_a_period_before_the_journal_keeps_the_time_that_a_late_entry_tells_of(db):
    with history(opened="02.03 20:00") as mari:
        mari.find("3", 1, happened_at="16:00")
        assert occupancy(mari.when("02.03 21:00"), since="02.03.2026 18:00")["3"][0] == "3.0"
