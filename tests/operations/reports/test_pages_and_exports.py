import io
import re
from datetime import datetime

import pytest
from django.urls import reverse
from openpyxl import load_workbook

from operations.journal import check_bundle
from operations.reports import display, export, wagon_views
from stations.opening import create_station
from stations.rulebook import shipped_rulebooks
from tests.support.history import history
from tests.support.wagons import numbers, tanks


@pytest.mark.parametrize("name", shipped_rulebooks())
def test_every_page_and_download_works_at_each_training_station(db, name, tmp_path, monkeypatch):
    with history("02.03 12:00", lambda: create_station(name, shipped_rulebooks()[name])) as mari:
        mari.when("02.03 13:00")
        pages = [(page,) for page in ("journal", "shifts", "bundle", "state_sheet", "wagons")]
        for page in [*pages, ("shift", 1), *(("wagon", key) for key in list(mari.yard.tables.get("wagon", ()))[:1])]:
            assert mari.get(*page).status_code == 200, page
        for number in range(1, mari.station.head + 1):
            assert mari.get("replay", entry=number).context["entry"].number == number
        for report in mari.get("reports").context["reports"]:
            tables = mari.get("report", report.name).context["tables"]
            workbook = load_workbook(io.BytesIO(mari.download("report", report.name, format="xlsx")))
            assert [sheet.max_row - 1 for sheet in workbook] == [table.total for table in reversed(tables)]
        (tmp_path / "bundle.zip").write_bytes(mari.download("bundle", download=1))
    monkeypatch.setattr("sys.argv", ["check.py", str(tmp_path / "bundle.zip")])
    assert check_bundle.main() == 0


def test_typed_text_stays_text_and_figures_stay_figures(mari):
    mari.when("01.03 06:00").do("report_wagons", track="3", wagons=tanks(1, cargo="=1+<b>2</b>"))
    mari.when("01.03 07:30")
    assert "=1+&lt;b&gt;2" in mari.get("report", "dwell").text
    assert mari.table("dwell", "wagons")[0][2] == "'=1+<b>2</b>"
    sheet = load_workbook(io.BytesIO(mari.download("report", "dwell", format="xlsx")))["By wagon"]
    number, _carrier, cargo, arrived, _left, hours, _over = sheet[2]
    assert (number.data_type, cargo.data_type, cargo.value) == ("s", "s", "=1+<b>2</b>")
    assert (arrived.value, hours.value) == (datetime.fromisoformat("2026-03-01 06:00"), 1.5)


def test_csv_follows_the_readers_language(mari):
    mari.when("01.03 06:00").find("3", 1)
    mari.membership.user.language = "et"
    mari.membership.user.save()
    text = mari.when("01.03 07:30").download("report", "dwell", format="csv", table="wagons").decode()
    assert text.startswith("\ufeff")
    assert text.endswith('"Vedaja";"";"2026-03-01 06:00";"";"1,5";"0,0"\r\n')


def test_a_page_shows_the_leading_rows_and_a_download_has_them_all(mari, monkeypatch):
    monkeypatch.setattr(display, "ROWS_SHOWN", 2)
    monkeypatch.setattr(export, "CHUNK", 100)
    monkeypatch.setattr("operations.reports.workbook.SHEET_ROWS", 3)
    longest = mari.find("3", 2)
    shorter = mari.when("02.03 00:00").find("2", 3)
    mari.when("02.03 06:00").gone(shorter)
    page = mari.get("report", "dwell").text
    assert "Rows shown: 2 of 5" in page
    assert [number in page for number in (*longest, *shorter)] == [True, True, False, False, False]
    # Three within the free time and two over it.
    assert re.findall(r'x="([\d.]+)%" y="1" width="([\d.]+)%"', page) == [("0.00", "60.00"), ("60.00", "40.00")]
    assert sorted(row[0] for row in mari.table("dwell", "wagons")) == sorted([*longest, *shorter])
    workbook = load_workbook(io.BytesIO(mari.download("report", "dwell", format="xlsx")))
    assert [sheet.max_row - 1 for sheet in workbook] == [3, 2, 1]


def test_the_free_time_is_checked_and_remembered(mari, client):
    client.force_login(mari.membership.user)
    url = reverse("report", args=["live", "dwell"])
    client.get(url, {"free_hours": "7,5"})
    assert "is not a number" in client.get(url, {"free_hours": "a day"}).text
    assert "must be at least 0" in client.get(url, {"free_hours": "-1"}).text
    assert 'value="7,5"' in client.get(url).text


def test_a_report_takes_a_year_and_no_more(mari):
    mari.clock.shift(400 * 86_400)
    assert "at most a year" in mari.get("report", "dwell", since="01.03.2026").text
    assert mari.get("report", "dwell", since="01.03.2026", until="28.02.2027").context["tables"]
    assert mari.get("report", "nothing").status_code == 404
    assert mari.get("report", "dwell", format="csv", table="nothing").status_code == 404


def test_the_list_finds_wagons_by_their_last_digits_and_points_to_one_that_left(mari):
    first, second, left = mari.find("3", 3)
    mari.gone([left])
    assert mari.get("wagons").context["shown"].total == 2
    found = mari.get("wagons", q=second[-4:]).text
    assert (first in found, second in found) == (False, True)
    assert reverse("wagon", args=["live", left]) in mari.get("wagons", q=f"{left[:4]} {left[4:]}").text
    assert mari.download("wagons", format="csv").count(b"\n") == 3


def test_a_wagons_history_outlives_its_stay(mari, monkeypatch):
    mari.when("01.03 06:00").do("report_wagons", track="3", loaded_count=1)
    [number] = numbers(1)
    mari.do("identify_wagons", group=mari.group("3"), wagons=f"number;cargo\n{number};Diesel")
    mari.find("2", [number])
    assert "On track 2" in mari.get("wagon", number).text
    mari.when("01.03 09:00").gone([number])
    page = mari.get("wagon", number)
    assert [one.move for one in page.context["episodes"]] == ["Away from track 2", "From track 3 to track 2", ""]
    assert all(text in page.text for text in ("01.03.2026 09:00. It was last on track 2", "Diesel", "record as ?1."))
    assert f"From then on record as {number}" in mari.get("wagon", "?1").text

    monkeypatch.setattr(wagon_views, "HISTORY_LENGTH", 2)
    older = mari.get("wagon", number, before=mari.get("wagon", number).context["older"])
    assert [one.line.entry.number for one in older.context["episodes"]] == [3]
    assert mari.get("wagon", "12345678").status_code == 404
