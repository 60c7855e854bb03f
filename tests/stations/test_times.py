from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from stations.times import read_time, write_time

TALLINN = ZoneInfo("Europe/Tallinn")
NOW = datetime(2026, 12, 31, 23, 40, tzinfo=TALLINN)


@pytest.mark.parametrize(
    "typed",
    [
        "00:15",
        "0.15",
        "0015",
        "0,15",
        "1.1 0:15",
        "01.01.2027 00:15",
        "1.01.27 kell 0.15",
        "1/1/2027 00-15",
        "2026-12-31T22:15:00Z",
    ],
)
def test_times_are_read_as_people_type_them_and_roll_over_midnight(typed):
    assert read_time(typed, TALLINN, NOW) == datetime(2026, 12, 31, 22, 15, tzinfo=UTC)


def test_a_late_entrys_time_is_the_latest_gone_by():
    assert read_time("08:00", TALLINN, NOW, past=True) == datetime(2026, 12, 31, 6, 0, tzinfo=UTC)


@pytest.mark.parametrize("typed", ["25:00", "soon", "31.02.2027 10:00", "2026-12-31", "0001-01-01T00:00"])
def test_what_is_no_time_is_named(typed):
    with pytest.raises(ValueError, match="is not a time"):
        read_time(typed, TALLINN, NOW)


def test_a_time_that_comes_twice_is_asked_about_and_either_answer_is_taken():
    night = datetime(2026, 10, 25, 0, 0, tzinfo=UTC)
    with pytest.raises(ValueError, match=r"twice.*03:30 \+03:00.*03:30 \+02:00"):
        read_time("03:30", TALLINN, night)
    for hour in (0, 1):
        moment = datetime(2026, 10, 25, hour, 30, tzinfo=UTC)
        assert read_time(write_time(moment, TALLINN, night), TALLINN, night) == moment


def test_a_time_that_the_clocks_skip_is_refused():
    with pytest.raises(ValueError, match="skip"):
        read_time("28.03.2027 03:30", TALLINN, NOW)


@pytest.mark.parametrize(("typed", "day"), [("22.12", "22.12.2026"), ("2.01", "02.01.2027")])
def test_what_could_be_a_near_day_is_asked_about(typed, day):
    with pytest.raises(ValueError, match=f"a time or a day.*{day} 14:30"):
        read_time(typed, TALLINN, NOW)


@pytest.mark.parametrize("typed", ["22:12", "2212", "22.06", "22.13"])
def test_what_names_no_near_day_is_a_time(typed):
    assert read_time(typed, TALLINN, NOW).astimezone(TALLINN).strftime("%d %H%M") == f"31 22{typed[-2:]}"
