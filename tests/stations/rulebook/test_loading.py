import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stations.rulebook import RulebookError, read_rulebook, shipped_rulebooks
from stations.rulebook.loading import decode_rulebook
from tests.support.rulebooks import MINIMAL, edited, line_of


def faults(source):
    with pytest.raises(RulebookError) as raised:
        read_rulebook(source)
    return raised.value.faults


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("length_m: 240", "length_m: long", "“long” is not a number"),
        ("length_m: 240", "length_m: -3", "more than 0"),
        ("length_m: 240", "length_m: 1e-999999", "decimal places"),
        ("length_m: 240", "lenght_m: 240", "Did you mean “length_m”?"),
        ("{id: A, purpose: Connecting track,", "{id: A,", "This is needed"),
        ("id: 32, purpose: R", "id: 31, purpose: Another r", "“31” is given twice"),
        ("language: en", "name: Twice\nlanguage: en", "“name” is given twice"),
        ("Europe/Tallinn", "Europe/Talin", "not a time zone"),
        ("Europe/Tallinn", "Europe # a folder", "not a time zone"),
        ("Europe/Tallinn", "../../x", "not a time zone"),
        ("2: 64-68", "2: 68-64", "the lower figure first"),
        ("clauses: [4.2]", "clauses: []", "This is needed"),
        ("- tracks: [31, 32]", "- tracks: [31, 32, 77]", "“77” is not defined"),
        ("rules: [admitted, loads]", "rules: [admited, loads]", "Did you mean “admitted”?"),
        ("track {track}", "track {trakc}", "Did you mean “track”?"),
        ("watch: [track_still_clear]", "rules: [track_still_clear]", "A report is always recorded"),
        ("speaker: dispatcher", "speaker: nobody", "“nobody” is not defined"),
        ("name: Näidise", 'name: "N\\0"', "control character"),
        ("name: Näidise", 'name: "N\\ud800"', "control character"),
        ("name: Näidise", 'name: "N\\UFFFFFFFF"', "control character"),
        ("format: 1", "format:\xa01", "no-break space"),
        ("  shoe_prefix", "\tshoe_prefix", "no tabs"),
        ("explanations:", "contacts: [{id: a, kind: own, name: A, email: a@..}]\nexplanations:", "not an e-mail"),
        ("explanations:", "first_task: {text: Go, protocol: recepton}\nexplanations:", "Did you mean “reception”?"),
        ("explanations:", "training: [{command: give_role}]\nexplanations:", "cannot be an exercise"),
        ("explanations:", "training: [{command: reset_training}]\nexplanations:", "cannot be an exercise"),
    ],
)
def test_a_slip_is_named_with_its_line(old, new, cause):
    source = edited(MINIMAL, old, new)
    assert [fault.line for fault in faults(source) if cause in fault.cause] == [line_of(source, new)]


def test_all_slips_of_form_are_reported_at_once_and_nothing_else():
    source = edited(MINIMAL, "length_m: 240", "length_m: x", "shoes: 8", "shoes: many", "[4.2]", "[[4.2]]")
    assert [fault.where for fault in faults(source)] == [
        "tracks.length_m",
        "securing.racks.shoes",
        "securing.norms.clauses",
    ]


def test_overlapping_bands_are_refused():
    assert "overlaps" in faults(edited(MINIMAL, "2: 64-68", "2: 60-68"))[0].cause


def test_an_unclosed_bracket_points_at_where_it_opens():
    source = edited(MINIMAL, "clauses: [4.2]", "clauses: [4.2")
    assert f"line {line_of(source, 'clauses: [4.2')}" in faults(source)[0].cause


@pytest.mark.parametrize("name", ["07", "no", "1e3", "3.10", "1A", "null"])
def test_names_stay_as_typed(name):
    assert name in read_rulebook(edited(MINIMAL, "id: A,", f"id: {name},")).track


def test_a_merged_step_takes_what_it_does_not_state():
    step = read_rulebook(MINIMAL).protocol["dispatch"].step("secure")
    assert (step.effects, step.when) == (("place_shoes",), ("leaves_wagons", "short_of_shoes"))


@pytest.mark.parametrize(
    "source",
    [
        "a: &a [*a]",
        "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(12)),
        "a: &a " + "x" * 10_000 + "\nb: [" + "*a," * 500 + "]",
        "[" * 600,
        "#" * 1_000_001,
    ],
    ids=["itself", "many nodes", "long texts", "deep", "long"],
)
def test_a_file_that_unfolds_without_bound_is_refused(source):
    assert "too large" in faults(source)[0].cause


@pytest.mark.parametrize("source", ["", "just words", "- a list", "a: 1\n---\nb: 2", "!!python/object:os.system x"])
def test_a_file_that_is_no_rulebook_is_refused(source):
    assert faults(source)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(encoding):
    assert decode_rulebook(MINIMAL.replace("\n", "\r\n").encode(encoding)) == MINIMAL


def test_a_legacy_code_page_is_named_and_not_guessed_at():
    with pytest.raises(RulebookError, match="Line 3: The file is not UTF-8"):
        decode_rulebook(MINIMAL.encode("cp1257"))


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(st.integers(0, len(MINIMAL)), st.integers(0, 12), st.text("[]{}:,-&*<\"'\n 0a\\", max_size=4))
def test_any_damage_gives_a_rulebook_or_faults_within_the_file(start, length, typed):
    source = MINIMAL[:start] + typed + MINIMAL[start + length :]
    try:
        assert read_rulebook(source).tracks
    except RulebookError as error:
        assert error.faults
        assert all(1 <= fault.line <= source.count("\n") + 1 and fault.cause for fault in error.faults)


def test_a_decimal_comma_between_braces_is_named():
    with pytest.raises(RulebookError, match="Write decimals with a point"):
        read_rulebook(shipped_rulebooks()["termoil"].replace("length_m: 16.9", "length_m: 16,9", 1))
