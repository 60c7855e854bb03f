from brakeshoes.records import Shoe
from stations.records import Duty, Hold
from tests.support.scenes import announce
from tests.support.wagons import tanks


def strike(desk, outcome):
    return desk.refused("correct_entry", entry=outcome.entry.number, reason="a slip")


def test_a_slip_is_taken_back_and_stays_in_the_journal_struck_through(termoil, signed_in):
    slip = termoil.do("report_wagons", track="12", loaded_count=3)
    assert strike(termoil, slip) == []
    assert (termoil.standing("12"), termoil.alarms(), termoil.journal_faults()) == ([], [], [])
    assert "<s>Found on track 12" in signed_in.get("/s/live/journal/").text
    assert strike(termoil, slip) == ["already_corrected"]


def test_an_entry_that_others_build_on_goes_only_after_them(termoil):
    found = termoil.do("report_wagons", track="12", loaded_count=3)
    placed = termoil.do("place_shoes", group=termoil.group("12"), odd_shoes="63")
    assert strike(termoil, found) == ["built_upon"]
    assert strike(termoil, placed) == strike(termoil, found) == []


def test_a_step_struck_out_is_to_be_taken_again(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="consent")
    consent = termoil.step(run, means="telephone", taken_by="Kask")
    assert strike(termoil, consent) == []
    assert (termoil.at(run), termoil.yard.all(Hold)) == ("consent", ())
    assert termoil.yard.get(Duty, Duty.key)


def test_wrong_shoe_numbers_can_be_struck_out_after_the_protocol_has_ended(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="secure")
    slip = termoil.step(run, odd_shoes="8", even_shoes="9")
    termoil.walk(run)
    assert strike(termoil, slip) == []
    assert termoil.yard.need(Shoe, "TO-8").place == "rack"
    assert termoil.alarms() == ["short_of_shoes"] * 2


def test_an_arrival_cannot_be_struck_out_from_under_later_steps(termoil):
    run = termoil.walk(announce(termoil, tanks(4)), until="arrival", means="telephone", taken_by="Kask")
    arrival = termoil.step(run)
    termoil.step(run)
    assert strike(termoil, arrival) == ["built_upon"]


def test_mail_cannot_be_unsent(termoil):
    assert strike(termoil, termoil.do("order_warning", tracks="3", text="loose rail")) == ["not_correctable"]


def test_the_form_names_what_builds_on_an_entry_before_a_reason_is_typed(termoil, signed_in):
    found = termoil.do("report_wagons", track="12", loaded_count=3).entry.number
    termoil.do("remark", text="nothing to do with it")
    guarded = termoil.do("record_guard", track="12", guard="Tamm").entry.number
    page = signed_in.get("/s/live/do/correct_entry/", {"entry": found}).text
    assert f"build on entry {found}, such as: {guarded}." in page
