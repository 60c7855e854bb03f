import pytest

from stations.desk import Role
from stations.door import Forbidden
from stations.records import Duty
from tests.support.driver import Driver, against
from tests.support.scenes import consented
from tests.support.wagons import tanks


def on_duty(desk):
    return desk.yard.need(Duty, Duty.key).name


def accept(desk):
    return desk.refused("accept_handover", seen=desk.yard.site.head)


def test_the_shift_passes_only_when_both_have_confirmed(termoil):
    jaan, third = Driver(termoil.station, "jaan"), Driver(termoil.station, "kai")
    run = termoil.walk(consented(termoil), until="route")
    assert accept(jaan) == ["not_offered"]
    termoil.do("offer_handover", to=jaan.actor.id)
    assert (accept(third), against(jaan.try_step(run)), on_duty(jaan)) == (["not_offered"], ["not_on_duty"], "mari")
    assert accept(jaan) == []
    assert against(termoil.try_step(run)) == ["not_on_duty"]
    jaan.walk(run)


def test_the_relief_confirms_only_the_state_that_they_saw(termoil):
    jaan = Driver(termoil.station, "jaan")
    seen = termoil.do("offer_handover", to=jaan.actor.id).entry.number
    termoil.do("close_track", track="3", reason="broken rail")
    assert jaan.refused("accept_handover", seen=seen) == ["state_changed"]


def test_a_manager_takes_over_with_a_reason_and_a_dispatcher_cannot(termoil):
    termoil.do("begin_shift")
    with pytest.raises(Forbidden):
        Driver(termoil.station, "jaan").attempt("take_over", reason="I want to")
    Driver(termoil.station, "chief", Role.MANAGER).do("take_over", reason="the dispatcher fell ill")
    assert on_duty(termoil) == "chief"


def test_the_sheet_lists_everything_and_a_past_one_stays_as_it_was(termoil, signed_in):
    jaan = Driver(termoil.station, "jaan")
    termoil.stand("12", tanks(2))
    consented(termoil)
    termoil.do("order_warning", tracks="3", text="loose rail")
    termoil.do("report_switch_fault", switch="208", defect="gap")
    termoil.do("report_shoes", shoes="40", place="lost")
    termoil.do("offer_handover", to=jaan.actor.id, note="the gate sticks")
    entry = jaan.do("accept_handover", seen=jaan.yard.site.head).entry
    jaan.do("repair_switch", switch="208", confirmed_by="Kask")

    page = signed_in.get(f"/s/live/handover/{entry.number}/").text
    listed = ["Track 12: 2 wagons", "switch 230 end: TO-64", "class 3: 2", "loose rail", "Switch 208 is out of use"]
    for words in (*listed, "TO-40 is unaccounted for", "Reception 1: next", "TO-1…39, TO-41…46", "the gate sticks"):
        assert words in page
    assert "Switch 208 is out of use" not in signed_in.get("/s/live/handover/").text
