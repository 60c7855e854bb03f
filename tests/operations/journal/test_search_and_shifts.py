import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from operations.journal import search, shifts, views
from stations.desk import Role
from tests.support.history import History
from tests.support.wagons import tanks


def listed(page):
    return [line.entry.number for line in page.context["lines"] or ()]


def remark(driver, text, **more):
    return driver.do("remark", text=text, **more).entry.number


def test_search_needs_every_word_and_ignores_case_and_accents(mari):
    both, one = remark(mari, "Pöörang 205 on jääs"), remark(mari, "PÖÖRANG korras, Стрелка")
    told = remark(mari, "Other", reported_by="Kask")
    assert listed(mari.get("journal", q="poorang")) == [one, both]
    assert listed(mari.get("journal", q="jääs pöörang")) == [both]
    assert listed(mari.get("journal", q="стрелка")) == [one]
    assert listed(mari.get("journal", q="kask")) == [told]
    assert "No entry matches" in mari.get("journal", q="%_' OR 1=1").text


def test_search_is_in_the_readers_language_and_covers_what_was_said(mari):
    mari.begin("reception", locomotives="TEM2U 1", wagons=tanks(2), line="II")
    assert listed(mari.get("journal", q="agree the consist")) == listed(mari.get("journal", q="kokku lepitud")) == [2]
    assert listed(mari.get("journal", q="lepi koosseis")) == []
    mari.membership.user.language = "et"
    mari.membership.user.save()
    assert listed(mari.get("journal", q="lepi koosseis")) == [2]


def test_search_finds_a_wagon_that_the_sentence_does_not_name(mari):
    middle = mari.find("3", 3)[1]
    mari.find("2", 3)
    page = mari.get("journal", q=middle)
    assert listed(page) == [2]
    assert middle not in page.context["lines"][0].sentence


def test_filters_choose_by_day_kind_mark_and_subject(mari):
    mari.when("01.03 23:59").find("3", 1, odd_shoes="1")
    late = remark(mari.when("02.03 00:00"), "Late", happened_at="23:00")
    refusal = mari.when("02.03 23:59").attempt("write_off_shoes", shoes="1", reason="No").entry.number
    correction = mari.when("03.03 00:00").strike_out(late)
    assert listed(mari.get("journal", since="02.03.2026", until="2026-03-02")) == [refusal, late]
    assert listed(mari.get("journal", kind="remark")) == listed(mari.get("journal", only="late")) == [late]
    assert listed(mari.get("journal", only="refused")) == [refusal]
    assert listed(mari.get("journal", only="struck_out")) == [correction, late]
    assert listed(mari.get("journal", about="shoe:TO-1")) == [2, 1]


def test_pages_and_a_bounded_search_go_on_without_gap_or_repeat(mari, monkeypatch):
    for name, value in {"PAGE_LENGTH": 3, "BATCH": 2, "WORDED_AT_MOST": 4}.items():
        monkeypatch.setattr(search, name, value)
    made = [remark(mari, "Needle" if index in (0, 1, 10) else "Hay") for index in range(11)]

    def pages(**query):
        page = mari.get("journal", **query)
        yield listed(page)
        if stopped := page.context["found"].stopped_at:
            assert f"before={stopped.number}" in page.text
            yield from pages(**query | {"before": stopped.number})

    assert list(pages()) == [[12, 11, 10], [9, 8, 7], [6, 5, 4], [3, 2, 1]]
    assert list(pages(q="needle")) == [[made[10]], [], [made[1], made[0]]]
    stopped = mari.get("journal", q="needle", before=9).text
    assert "Searched back to entry 5" in stopped
    assert "No entry matches" not in stopped


@pytest.mark.parametrize(
    "query, cause",
    [
        ({"since": "31.02.2026"}, "is not a time"),
        ({"since": "01.03.2027"}, "has not come yet"),
        ({"since": "26.02.2026", "until": "24.02.2026"}, "must end after it begins"),
        ({"since": "26.10.2025 03:30"}, "twice on that night"),
        ({"kind": "nothing"}, "is none of"),
        ({"before": "9" * 30}, "must be less than"),
        ({"q": "a\0b"}, "control character"),
    ],
)
def test_a_bad_filter_is_named_and_what_was_typed_stays(mari, query, cause):
    page = mari.get("journal", **{"q": "typed words", **query})
    assert cause in page.text
    assert listed(page) == []
    assert "q" in query or 'value="typed words"' in page.text


def test_no_page_counts_or_skips_through_the_journal(mari):
    wagon = mari.find("3", 2)[0]
    for page in [("journal",), ("replay",), ("shifts",), ("shift", 2), ("wagon", wagon), ("report", "dwell")]:
        with CaptureQueriesContext(connection) as queries:
            assert mari.get(*page).status_code == 200
        about_entries = [query["sql"] for query in queries if 'FROM "stations_entry"' in query["sql"]]
        assert about_entries
        assert not any(re.search(r"COUNT\(|OFFSET", sql) for sql in about_entries)


@pytest.fixture
def two_shifts(mari):
    """Nobody until entry 3, mari until entry 6, then jaan."""
    jaan = History(mari.clock, mari.station, "jaan")
    remark(mari, "Before anyone")
    mari.when("01.03 08:00").begin("reception", locomotives="TEM2U 1", wagons=tanks(2), line="II")
    remark(mari, "By day")
    seen = mari.when("01.03 19:55").do("offer_handover", to=jaan.actor.id).entry.number
    jaan.when("01.03 20:00").do("accept_handover", seen=seen)
    remark(jaan, "By night")
    return mari


def test_shifts_run_from_a_first_permission_or_a_handover_to_the_next(two_shifts, monkeypatch):
    monkeypatch.setattr(shifts, "BATCH", 1)
    found = two_shifts.get("shifts").context["shifts"]
    assert [(one.name, one.first, one.last) for one in found] == [("jaan", 6, None), ("mari", 3, 6), ("", 1, 3)]


def test_a_shift_prints_in_order_with_its_last_hash(two_shifts, monkeypatch):
    page = two_shifts.get("shift", 4)
    assert listed(page) == [3, 4, 5, 6]
    assert "01.03.2026 08:00 – 01.03.2026 20:00" in page.text
    assert two_shifts.station.entries.get(number=6).hash in page.text
    assert two_shifts.get("shift", 8).status_code == 404

    monkeypatch.setattr(views, "PRINTED_AT_MOST", 3)
    assert "goes on with entry 6" in two_shifts.get("shift", 4).text
    assert listed(two_shifts.get("shift", 4, **{"from": 6})) == [6]


def test_staff_read_the_records_and_a_carrier_does_not(mari):
    wagon = mari.find("3", 1)[0]
    observer = History(mari.clock, mari.station, "olga", Role.OBSERVER)
    carrier = History(mari.clock, mari.station, "karl", Role.CARRIER, "carrier")
    pages = [(name,) for name in ("journal", "shifts", "replay", "bundle", "state_sheet", "reports", "wagons")]
    for page in [*pages, ("shift", 1), ("report", "dwell"), ("wagon", wagon)]:
        assert (observer.get(*page).status_code, carrier.get(*page).status_code) == (200, 403), page
