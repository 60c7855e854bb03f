import pytest

from operations.wagons.lists import ListRefused, Options, read_text

THREE = ["74930801", "73040040", "73650509"]


def numbers(text, **answers):
    return [wagon.number for wagon in read_text(text, Options(answers=answers)).wagons]


def refusal(text):
    with pytest.raises(ListRefused) as refused:
        read_text(text)
    return refused.value


@pytest.mark.parametrize("separator", ["\n", ",", ", ", ";", " ", "\t"])
@pytest.mark.parametrize("gap", ["", " ", "\u00a0"])
def test_bare_numbers(separator, gap):
    assert numbers(separator.join(number[:4] + gap + number[4:] for number in THREE)) == THREE


@pytest.mark.parametrize(
    "text",
    [
        "1. 74930801\n2) 7304 0040\n3\t73650509",
        "- 74930801\n- 73040040\n- 73650509",
        "Vaguni nr\n74930801.0\n73040040.0\n73650509.0",
        "Tere!\n\nVagunid: 74930801, 73040040 ja 73650509.\n\nLugupidamisega\nKontor\nTel 5550 0000\n2026-01-15",
        "Hello, wagons\n74930801\n73040040\n73650509\nRegards\n+372 5550 0000\nReg. nr 10000000",
        "> Tere,\n> vagun\ttelgi\n> 74930801\t4\n> 73040040\t4\n> 73650509\t4\n>\n> Parimatega\n> Tel +372 555 0000",
        "| wagon | axles |\n|---|---|\n| 74930801 | 4 |\n| 73040040 | 4 |\n| 73650509 | 4 |",
        'Dear "all,\nwagon,axles\n74930801,4\n73040040,4\n73650509,4\nThanks, the office',
    ],
)
def test_lists_as_they_come_in_mail(text):
    assert numbers(text) == THREE


def test_twelve_digit_numbers_keep_together():
    assert numbers("21 81 2471 217-3\n2181 2471 2181 74930801") == ["218124712173", "218124712181", "74930801"]


def test_skipped_lines_are_listed():
    assert "Row 1 was skipped: “Good morning”." in read_text("Good morning\n74930801").notes


@pytest.mark.parametrize("slip", ["7304004", "730400400", "7304 004", "73O40040"])
def test_a_mistyped_number_is_refused_not_skipped(slip):
    (problem,) = refusal(f"74930801\n{slip}").problems
    assert (problem.row, problem.wagon, problem.code) == (2, 2, "bad_number")


@pytest.mark.parametrize(
    "text",
    [
        "74930801\nPlease also take 73040040 tomorrow",
        "74930801\nRegards\n7304 0040",
        "wagon;axles\n74930801;4\nP.S. and 73040040",
        "wagon;axles\n74930801;4\nС уважением\n7304 0040",
    ],
)
def test_a_number_in_prose_is_asked_about(text):
    (question,) = refusal(text).questions
    assert numbers(text, **{question.id: "wagons"}) == THREE[:2]
    assert numbers(text, **{question.id: "skip"}) == THREE[:1]


def test_columns_without_a_header_are_not_guessed():
    text = "74930801;4;24,2;61,3\n73040040;4;25,0;55,0"
    (question,) = refusal(text).questions
    assert numbers(text, **{question.id: "numbers"}) == THREE[:2]


@pytest.mark.parametrize(
    "text", ["Loaded wagons:\n74930801\nTühjad:\n73040040", "Loaded: 74930801\nEmpty wagons: 73040040"]
)
def test_a_group_heading_says_whether_wagons_are_loaded(text):
    assert [wagon.loaded for wagon in read_text(text).wagons] == [True, False]
