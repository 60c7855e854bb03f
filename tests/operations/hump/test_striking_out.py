import pytest

from tests.support.hump import to


def strike(operator, entry):
    return operator.refused("correct_entry", entry=entry.number, reason="a slip")


@pytest.mark.parametrize(
    ("command", "report"),
    [
        ("report_hump_incident", {"cause": "stall", "track": "12"}),
        ("report_braking_fault", {"fault": "does not grip"}),
        ("report_retarder_test", {"pressure_atm": "5"}),
        ("report_wind", {"toward": "odd"}),
    ],
)
def test_striking_out_what_stopped_the_hump_does_not_resume_it(operator, command, report):
    operator.push(to("12"))
    entry = operator.do(command, **report).entry
    operator.do("stop_pushing")
    assert strike(operator, entry) == []
    assert operator.try_cut() == ["not_pushing"]
    assert (operator.try_resume(), operator.try_cut(), operator.journal_faults()) == ([], [], [])


def confirmed(operator):
    cut = operator.cuts[0]
    return operator.do("confirm_cut", wagons=cut.numbers, track=cut.track, method=cut.method).entry


def test_a_train_whose_last_cut_is_struck_out_comes_back_stopped(operator):
    operator.push(to("12"))
    assert strike(operator, confirmed(operator)) == []
    assert (operator.breakup.state, operator.plan) == ("stopped", [("12", 1, "hump")])


def test_cuts_are_struck_out_latest_first(operator):
    for track in ("12", "13", "14"):
        operator.gather(track, to(track))
    operator.push(to("12"), to("13"), to("14", 5))
    plan, first, second = operator.plan, confirmed(operator), confirmed(operator)
    assert strike(operator, first) == ["built_upon"]
    assert (strike(operator, second), strike(operator, first), operator.plan) == ([], [], plan)


def test_an_ended_train_does_not_come_back_while_another_is_on_the_hump(operator):
    operator.push(to("12"))
    operator.do("stop_pushing")
    ended = operator.do("end_breakup", breakup=operator.train, reason="the locomotive failed").entry
    operator.do("report_locomotive", locomotive="DF7G-E 2", track="2V", side="even")
    train = operator.take_sheet(to("13"), track="2V")
    run = operator.begin("before_pushing", hump_train=train, hump_locomotive="DF7G-E 2")
    operator.walk(run, hump_odd_shoes="5 6", hump_even_shoes="7 8", hump_pressure="6")
    operator.do("report_braking_fault", fault="does not grip")
    assert strike(operator, ended) == ["built_upon"]
