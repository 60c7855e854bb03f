"""What a rulebook's form cannot show is found by working it."""

import pytest

from stations.models import Entry, Station
from stations.opening import try_rulebook
from stations.rulebook import RulebookError, shipped_rulebooks
from tests.support.rulebooks import MINIMAL, edited, line_of

pytestmark = pytest.mark.django_db


def faults(source):
    with pytest.raises(RulebookError) as raised:
        try_rulebook(source)
    return [(fault.line, fault.cause) for fault in raised.value.faults]


@pytest.mark.parametrize("name", shipped_rulebooks())
def test_a_shipped_rulebook_can_be_worked_and_the_trial_leaves_nothing(name):
    assert try_rulebook(shipped_rulebooks()[name] + "# tried\n").tracks
    assert not Station.objects.exists()
    assert not Entry.objects.exists()


@pytest.mark.parametrize(
    ("old", "new", "at", "cause"),
    [
        (
            "fields: [reception_track]",
            "fields: []",
            "rules: [fit_for_rec",
            "“fit_for_reception” needs the field “track”",
        ),
        ("fields: [locomotives, ", "fields: [", "effects: [arrive", "“arrive” needs the field “locomotives”"),
        (
            "[locomotive, source,",
            "[source,",
            "rules: [wagons_in_place, fit",
            "by then: locomotive, locomotives",
        ),
        ("[admitted, loads]", "[admitted, fit_for_dispatch]", "rules: [admitted", "needs the field “source”"),
        ("[reserve_tracks, reserve_throat]", "[give_consent]", "effects: [give_consent", "needs “readiness”"),
    ],
)
def test_a_word_that_lacks_its_value_is_named_with_its_line(old, new, at, cause):
    source = edited(MINIMAL, old, new)
    assert [line for line, found in faults(source) if cause in found] == [line_of(source, at)]


def test_a_value_asked_for_only_later_is_lacking():
    source = edited(MINIMAL, "shows: [consist]", "watch: [track_still_clear]")
    [(line, cause)] = faults(source)
    assert (line, "“track”" in cause) == (line_of(source, "watch: [track_still_clear]"), True)


@pytest.mark.parametrize(
    ("exercise", "cause"),
    [
        ("{command: report_wagons, input: {track: 99, loaded_count: 2}}", "There is no track “99”"),
        ("{command: report_wagons, input: {track: 31, loaded_count: 2, odd_shoes: 9}}", "no shoe N-9"),
        ("{command: end_wind}", "No strong wind is on record"),
    ],
)
def test_an_exercise_that_fails_is_named_with_its_line(exercise, cause):
    source = f"{MINIMAL}training:\n  - {{command: remark, input: {{text: Fine}}}}\n  - {exercise}\n"
    [(line, found)] = faults(source)
    assert line == line_of(source, exercise)
    assert cause in found
    assert not Station.objects.exists()


def test_a_first_task_must_lead_to_a_page():
    assert "“shoez” is not defined" in faults(MINIMAL + "first_task: {text: Look, page: shoez}")[0][1]
    assert try_rulebook(MINIMAL + "first_task: {text: Look, page: rules}").first_task.page == "rules"
