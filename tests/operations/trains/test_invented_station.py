from pathlib import Path

import pytest

from stations.journal import sentence_of
from stations.rulebook import RulebookError, read_rulebook
from tests.support.trains import Officer

SOURCE = (Path(__file__).parent / "files" / "metsa.yaml").read_text(encoding="utf-8")


@pytest.fixture
def metsa(db):
    return Officer.at_station(source=SOURCE)


def test_a_station_from_a_file_receives_secures_and_dispatches(metsa):
    run = metsa.announce("50", "accept", "in", loaded_count=8)
    assert metsa.stopped_by(run, train_track="Spur") == ["track_too_short"]
    metsa.walk(run, "secure")
    assert "switch W1 end: M1, switch W2 end: M2, M3" in sentence_of(metsa.step(run).entry)
    metsa.walk(run)
    assert len(metsa.standing("07")[0]) == 8

    metsa.announce("50", None, "out", train_kind="freight", wagons_from="07")
    assert metsa.standing("07") == []
    assert metsa.statuses() == ["Kuusiku: free", "Männi: free"]
    assert metsa.journal_faults() == []


def test_a_rulebook_that_lists_no_rules_still_cannot_skip_them(metsa):
    run = metsa.announce("50", "message", "in", loaded_count=2, train_track="07", seen_complete=False)
    assert metsa.stopped_by(run) == ["train_unproven"]
    metsa.do("cancel_protocol", run=run, reason="checked by hand")
    metsa.do("place_shoes", group=metsa.group("07"), odd_shoes="1", even_shoes="2")
    run = metsa.announce("50", "signal", "out", train_kind="freight", removed_shoes=["M1"])
    assert metsa.stopped_by(run) == ["shoes_still_under"]


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("{id: 07, kinds", "{id: 7, kinds", "“7” is not defined"),
        ("id: south, name", "id: north, name", "“north” is given twice"),
        ("fields: [train, train_kind, from", "fields: [train_kind, from", "must ask for “train”"),
        ("  lines:", "  exclusive_lines: [[north, west]]\n  lines:", "“west” is not defined"),
    ],
)
def test_a_slip_in_the_section_on_trains_is_named(right, wrong, cause):
    with pytest.raises(RulebookError, match=cause):
        read_rulebook(SOURCE.replace(right, wrong))
