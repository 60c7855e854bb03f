"""Two situations modelled on published accident reports, moved to a Termoil track."""

from tests.support.driver import Driver, against
from tests.support.scenes import ENGINE, announce, yard_with
from tests.support.wagons import sample_tanks, tanks


def test_toton_each_of_two_people_thinks_that_the_other_secured_the_wagons(termoil, client):
    """After RAIB's report on the runaway at Toton in 2021."""
    run = termoil.walk(announce(termoil, sample_tanks()), until="secure")
    termoil.step(run, odd_shoes="", even_shoes="")
    jaan = Driver(termoil.station, "jaan")
    termoil.do("offer_handover", to=jaan.actor.id, note="I think that the crew has secured 1A")
    client.force_login(jaan.membership.user)
    assert "Switch 202A end: –, switch 215 end: –".casefold() in client.get("/s/live/handover/").text.casefold()
    jaan.do("accept_handover", seen=jaan.yard.site.head)

    assert against(jaan.try_step(run)) == ["short_of_shoes"] * 2
    assert jaan.refused("permit_uncoupling", locomotive=ENGINE) == ["short_of_shoes"] * 2
    assert jaan.alarms() == []

    jaan.do("report_uncoupled", locomotive=ENGINE)
    assert jaan.alarms() == ["short_of_shoes"] * 2
    assert against(jaan.try_step(run)) == ["short_of_shoes"] * 2
    jaan.do("place_shoes", group=jaan.group("1A"), odd_shoes="1", even_shoes="2-4")
    jaan.walk(run)
    assert jaan.alarms() == []


def test_kineton_a_single_wagon_is_left_on_a_gradient_with_too_little_to_hold_it(termoil):
    """After RAIB's report on the runaway at Kineton in 2023. The group has its norm, but all under the other wagons."""
    first, *others = yard_with(termoil, tanks(10))
    termoil.do("report_locomotive", locomotive=ENGINE, track="1A", side="even")
    run = termoil.walk(termoil.begin("shunting", source="1A", side="even", count=9, track="1"), until="secure_staying")
    termoil.step(run, even_shoes="")

    [finding] = termoil.try_step(run).findings
    assert (finding.code, finding.values["axles"]) == ("short_of_shoes", 4)
    assert "switch 215 end" in finding.message

    termoil.do("go_back", run=run, step="secure_staying")
    termoil.walk(run)
    assert (termoil.standing("1A"), termoil.standing("1"), termoil.alarms()) == ([[first]], [others], [])


def test_toton_shoes_that_were_ordered_off_hold_nothing_until_they_are_reported_again(termoil):
    yard_with(termoil, tanks(2))
    run = termoil.walk(termoil.begin("dispatch", source="1A"), until="shoes_off")
    termoil.do("cancel_protocol", run=run, reason="Maardu is full")
    assert termoil.refused("permit_uncoupling", locomotive=ENGINE) == ["short_of_shoes"] * 2
    termoil.do("place_shoes", group=termoil.group("1A"), odd_shoes="1", even_shoes="2")
    termoil.do("permit_uncoupling", locomotive=ENGINE)
