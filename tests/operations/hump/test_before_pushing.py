import pytest

from stations.input_errors import InputError
from tests.support.driver import against
from tests.support.hump import LOCOMOTIVE, SAMPLE, to


def walked(operator):
    run = operator.begin("before_pushing", hump_train=operator.train, hump_locomotive=LOCOMOTIVE)
    heard, steps = {"hump_odd_shoes": "1 2", "hump_even_shoes": "3 4", "hump_pressure": "6,5"}, {}
    while step := operator.at(run):
        fields = operator.progress(run).step.fields
        steps[step] = operator.step(run, **{name: heard[name] for name in fields if name in heard}).data
    return steps


READY = ["officer_ready", "brakeman_ready", "assistant_ready", "master_ready", "start"]


def test_a_heavy_train_for_empty_tracks_takes_every_step(operator):
    operator.take_sheet(text=SAMPLE.read_text())
    steps = walked(operator)
    assert list(steps) == ["trial", "couple", "air", "shoes_off", "retarders", "pair_shoes", "empty_tracks", *READY]
    assert "vaguneid 11" in steps["air"]["phrase"]
    assert "kingi 2 (numbrid 1, 2) ja paariskõriku poolt 2 (numbrid 3, 4)" in steps["shoes_off"]["phrase"]
    assert "11, 12, 13, 21, 24, 27" in steps["empty_tracks"]["phrase"]
    assert "heitepöörang 50, kaitseumbtee 204" in steps["empty_tracks"]["reply"]
    assert operator.breakup.state == "pushing"
    assert operator.alarms(danger_only=False) == []


def test_the_next_light_train_skips_what_is_done_and_tests_the_retarders_again(operator):
    operator.push(to("12"))
    operator.cut()
    operator.take_sheet(to("12"))
    assert list(walked(operator)) == ["couple", "shoes_off", "retarders", *READY]


def test_a_locomotive_that_has_been_away_makes_a_new_trial_run(operator):
    operator.push(to("12"))
    operator.cut()
    operator.do("report_locomotive_gone", locomotive=LOCOMOTIVE, reason="to the depot")
    operator.do("report_locomotive", locomotive=LOCOMOTIVE, track="Mägi")
    operator.take_sheet(to("12"))
    assert "trial" in walked(operator)


@pytest.mark.parametrize(("signal", "speed"), [("yellow", 3), ("green", 7)])
def test_each_signal_has_its_speed(operator, signal, speed):
    operator.take_sheet(to("12"))
    assert f"kuni {speed} km/h" in operator.step(operator.prepare("start"), hump_signal=signal).data["phrase"]


def test_six_atmospheres_are_the_least(operator):
    operator.take_sheet(to("12"))
    run = operator.prepare("retarders")
    refused = operator.try_step(run, hump_pressure="5,9")
    assert [(one.code, one.clause) for one in refused.findings] == [("low_pressure", "Ülemiste 3.3")]
    assert against(operator.try_step(run, hump_pressure="6")) == []


def test_a_shoe_that_was_not_named_holds_the_train(operator):
    operator.take_sheet(to("12"))
    run = operator.prepare("retarders", hump_even_shoes="3")
    [finding] = operator.try_step(run, hump_pressure="7").findings
    assert finding.message == "Shoes lie in the way on track 1V: 4."
    operator.do("go_back", run=run, step="shoes_off")
    operator.step(run, hump_even_shoes="4")
    operator.walk(run, hump_pressure="7")
    assert operator.breakup.state == "pushing"


def test_no_pushing_begins_without_pair_shoes_on_every_track(operator):
    operator.take_sheet(to("12"), to("13"))
    run = operator.prepare("pair_shoes")
    with pytest.raises(InputError, match="Given: 3"):
        operator.try_step(run, hump_pair_shoes="21-23")
    operator.walk(run, "start", hump_pair_shoes="")
    assert against(operator.try_step(run)) == ["no_pair_shoes"] * 2


def test_reports_cover_only_the_empty_tracks_that_were_named(operator):
    operator.lay_pair("14")
    operator.take_sheet(to("12"), to("13"))
    run = operator.prepare("start")
    operator.do("redirect_cut", wagons=operator.cuts[1].numbers, track="14")
    assert against(operator.try_step(run)) == ["empty_track_unready"]
    operator.do("go_back", run=run, step="empty_tracks")
    operator.walk(run)
    assert operator.breakup.ready == ("12", "14")


@pytest.mark.parametrize(
    ("name", "codes"),
    [
        ("C36-7i 1 (20 m)", []),
        ("ČME3 1 + DF7G-E 2", []),
        ("TEM7 1 (19 m)", ["hump_series_unfit"]),
        ("C36-7i 1 (20 m) + C36-7i 2 (20 m)", ["hump_series_unfit"]),
    ],
)
def test_only_the_listed_locomotives_push(operator, name, codes):
    key = operator.do("report_locomotive", locomotive=name, track="2V").data["locomotive"]
    assert (
        against(operator.try_begin("before_pushing", hump_train=operator.take_sheet(to("12")), hump_locomotive=key))
        == codes
    )


def test_one_train_is_made_ready_and_pushed_at_a_time(operator):
    other = {"hump_train": operator.take_sheet(to("13"), track="2V"), "hump_locomotive": LOCOMOTIVE}
    operator.take_sheet(to("12"))
    run = operator.prepare("start")
    assert "hump_crew_busy" in against(operator.try_begin("before_pushing", **other))
    operator.walk(run)
    assert "hump_busy" in against(operator.try_begin("before_pushing", **other))
    operator.cut()
    assert against(operator.try_begin("before_pushing", **other)) == []


def test_wagons_that_are_not_on_the_sheet_hold_the_train(operator):
    operator.take_sheet(to("12"))
    operator.do("report_wagons", track="1V", loaded_count=1)
    order = {"hump_train": operator.train, "hump_locomotive": LOCOMOTIVE}
    assert against(operator.try_begin("before_pushing", **order)) == ["train_not_alone"]
