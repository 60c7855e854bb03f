from tests.support.driver import live_station
from tests.support.history import History, history
from tests.support.trains import Officer
from tests.support.wagons import tanks

SECOND = {"since": "02.03.2026", "until": "02.03.2026"}


def test_work_counts_for_the_shift_in_which_it_happened(mari):
    jaan = History(mari.clock, mari.station, "jaan")
    mari.when("01.03 20:00").do("begin_shift")
    run = mari.when("02.03 06:00").begin("reception", locomotives="TEM2U 1", wagons=tanks(3), line="II")
    mari.walk(run, reception_track="3")
    [wagons] = mari.standing("3")
    mari.do("cancel_protocol", run=mari.begin("dispatch", source="3"), reason="Not now")
    seen = mari.when("02.03 08:00").do("offer_handover", to=jaan.actor.id).entry.number
    jaan.do("accept_handover", seen=seen)
    jaan.when("02.03 09:00").find("2", wagons[:2], happened_at="07:00")
    jaan.gone(wagons[:1])
    jaan.gone(wagons[1:2])
    jaan.strike_out(jaan.last)
    assert mari.refused("begin_shift") == ["not_on_duty"]
    mari.when("03.03 12:00")
    assert [row[:-1] for row in mari.table("movements", "shifts", **SECOND)] == [
        ["2026-03-02 00:00", "2026-03-02 08:00", "mari", "2", "3", "0", "2", "1", "0"],
        ["2026-03-02 08:00", "2026-03-03 00:00", "jaan", "1", "0", "1", "0", "0", "1"],
    ]
    assert mari.table("movements", "protocols", **SECOND) == [["Reception", "1"]]


def test_trains_count_whether_they_stop_or_run_through(db):
    with history("02.03 06:00", lambda: live_station("liiva")) as reader:
        officer = Officer(reader.station, "jaan")
        officer.receive("232")
        officer.send("232", to_line="tallinn")
        officer.announce("231", None, "through", from_line="tallinn")
        [shift] = reader.when("02.03 12:00").table("movements", "shifts", **SECOND)
    assert shift[2:-1] == ["jaan", "3", "2", "2", "0", "0", "0", "3", "0"]


def test_a_rule_counts_once_for_each_request_that_it_refused(mari):
    mari.find("3", 2, odd_shoes="1", even_shoes="2")
    for when, shoes in [("01.03 23:59", "1"), ("02.03 06:00", "1 2"), ("02.03 07:00", "2"), ("03.03 00:00", "1")]:
        assert mari.when(when).attempt("write_off_shoes", shoes=shoes, reason="Old").refused
    # A caution refuses nothing.
    assert mari.do("remove_shoes", shoes="1", happened_at="02.03.2026 08:00").findings
    assert [row[2:] for row in mari.table("refusals", "rules", **SECOND)] == [["2", "shoe_elsewhere"]]
    assert [row[0] for row in mari.table("refusals", "refusals", **SECOND)] == ["4", "4", "5"]


def test_shoe_use_and_losses(mari):
    wagons = mari.when("01.03 20:00").find("3", 2, odd_shoes="1")
    mari.when("02.03 04:00").do("place_shoes", group=mari.group("3"), even_shoes="2")
    mari.when("02.03 06:00").do("remove_shoes", shoes="1")
    mari.when("02.03 08:00").do("place_shoes", group=mari.group("3"), odd_shoes="1")
    mari.when("02.03 09:00").do("remove_shoes", shoes="1")
    mari.when("02.03 10:00").gone(wagons)
    mari.when("02.03 11:00").do("report_shoes", shoes="2", place="lost")
    mari.when("02.03 12:00").do("report_shoes", shoes="2", place="rack")
    mari.strike_out(mari.do("report_shoes", shoes="3", place="damaged").entry.number)
    mari.when("03.03 12:00")
    assert [row[1:5] for row in mari.table("shoes", "losses", **SECOND)] == [
        ["2026-03-02 10:00", "TO-2", "Left behind", "3"],
        ["2026-03-02 11:00", "TO-2", "Lost", "3"],
        ["2026-03-02 12:00", "TO-2", "Found again", "3"],
    ]
    assert [row[2:] for row in mari.table("shoes", "shoes", **SECOND)[:3]] == [
        ["1", "7.0", "0", "0", "0", "0"],
        ["1", "6.0", "1", "1", "0", "0"],
        ["0", "0.0", "0", "0", "0", "0"],
    ]
    assert mari.table("shoes", "racks", **SECOND)[0][1:] == ["46", "2", "13.0", "1", "1", "0", "0"]
