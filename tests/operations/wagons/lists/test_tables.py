from decimal import Decimal

import pytest

from operations.wagons.lists import MARKS, ListRefused, Options, read_file, read_text


def wagon(text, **options):
    (only,) = read_text(text, Options(**options)).wagons
    return only


def refusal(text):
    with pytest.raises(ListRefused) as refused:
        read_text(text)
    return refused.value


@pytest.mark.parametrize(
    ("header", "cargo", "encoding"),
    [
        ("KAUBA KAAL (kg);Veos;Vaguni nr.;Ohuklass", "Kütteõli", "cp1257"),
        ("Вес груза, кг;Груз;№ вагона;Класс опасности", "Мазут", "cp1251"),
        ("Net weight in kg;Cargo;Wagon No;Hazard class", "Šokolaad ja õli", "cp1252"),
    ],
)
def test_headers_in_three_languages_and_their_code_pages(header, cargo, encoding):
    (read,) = read_file(f"{header}\n58 400;{cargo};7493 0801;3".encode(encoding)).wagons
    assert (read.number, str(read.load_t), read.cargo, read.danger_class) == ("74930801", "58.4", cargo, "3")


def test_a_code_page_without_evidence_is_asked_about():
    content = "number;track\n74930801;1Б".encode("cp1251")
    with pytest.raises(ListRefused) as refused:
        read_file(content)
    assert [question.id for question in refused.value.questions] == ["encoding"]
    assert read_file(content, Options(answers={"encoding": "cp1251"})).wagons[0].destination == "1Б"


@pytest.mark.parametrize(
    ("column", "cell", "field", "value"),
    [
        ("load", "58,4", "load_t", Decimal("58.4")),
        ("load", "58.400", "load_t", Decimal("58.4")),
        ("load", "58400 kg", "load_t", Decimal("58.4")),
        ("load kg", "58,400", "load_t", Decimal("58.4")),
        ("load kg", "58.400,00", "load_t", Decimal("58.4")),
        ("load", "0", "loaded", False),
        ("load", "tühi", "loaded", False),
        ("loaded", "гружёный", "loaded", True),
        ("loaded", "no", "loaded", False),
        ("length, mm", "12020", "length_m", Decimal("12.02")),
        ("axles", "8.0", "axles", 8),
        ("class", "2,1", "danger_class", "2.1"),
        ("class", "3.0", "danger_class", "3"),
        ("class", "-", "danger_class", ""),
        ("UN", "UN 1202", "un_number", "1202"),
        ("UN", "81", "un_number", "0081"),
        ("track", "07", "destination", "07"),
        ("track", "12.0", "destination", "12"),
        ("UN", "1.202", "un_number", "1202"),
        ("marks", "Klaas, с горки не спускать", "marks", ("glass", "no_hump")),
        ("marks", "long base escort", "marks", ("long_base", "escort")),
    ],
)
def test_values_as_people_write_them(column, cell, field, value):
    assert getattr(wagon(f"number;{column}\n74930801;{cell}"), field) == value


@pytest.mark.parametrize("cell", ["74930801.0", "7.4930801E+07", "74,930,801", "'74930801", "749-30801"])
def test_numbers_as_spreadsheets_leave_them(cell):
    assert wagon(f"number;axles\n{cell};4").number == "74930801"


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("number;axles\n7493080;4", "bad_number"),
        ("number;axles\n7493O801;4", "bad_number"),
        ("number;axles\n3.18079E+11;4", "bad_number"),
        ("number;axles\n;4", "missing_number"),
        ("number;tare;load\n74930801;24;58\n;24;58", "missing_number"),
        ("number;axles\n74930801;4.5", "bad_axles"),
        ("number;load\n74930801;58400", "out_of_range"),
        ("number;load kg\n74930801;58.4", "out_of_range"),
        ("number;load\n74930801;NaN", "not_a_number"),
        ("number;class\n74930801;02.jaan", "bad_danger_class"),
        ("number;class\n74930801;#N/A", "bad_danger_class"),
        ("number;marks\n74930801;glass, wobbly", "unknown_mark"),
        ("number;loaded;load\n74930801;empty;58", "load_conflict"),
        ("number;tare;load;gross\n74930801;24;58;90", "gross_conflict"),
        ("number,tare,load\n74930801,24,2,61,3", "cell_count"),
        ("number  tare  load\n74930801  58", "cell_count"),
        ('number,cargo\n74930801,"oil\n73040040,oil', "open_quote"),
        ("wagon;load;wagon;load\n74930801;58;73040040;55", "number_column"),
        ("number;axles\n", "no_wagons"),
    ],
)
def test_faults_are_refused_by_name(text, code):
    assert [problem.code for problem in refusal(text).problems] == [code]


def test_every_mark_is_read_by_its_code_and_its_label():
    for code, label in MARKS.items():
        for spelling in (code, str(label)):
            assert wagon(f"number;marks\n74930801;{spelling}").marks == (code,)


def test_what_a_row_leaves_out_is_assumed_and_marked():
    read = wagon("number;axles;length\n74930801;;", axles=8, length_m=Decimal(21), loaded=True)
    assert (read.axles, read.length_m, read.loaded, read.assumed) == (8, 21, True, ("axles", "length_m"))


def test_a_row_outranks_the_usual_load():
    assert wagon("number;load\n74930801;0", loaded=True).loaded is False


def test_a_confirmed_number_passes_without_its_check_digit():
    assert wagon("73040041", confirmed_numbers=frozenset({"73040041"})).number == "73040041"


def test_gross_weight_gives_the_load():
    assert wagon("vagun;taara;bruto\n74930801;24,2;85,5").load_t == Decimal("61.3")


def test_an_unclear_weight_column_is_asked_about():
    text = "wagon;weight\n74930801;58"
    (question,) = refusal(text).questions
    assert wagon(text, answers={question.id: "load_t"}).load_t == 58
    assert wagon(text, answers={question.id: "ignore"}).load_t is None


def test_marks_under_an_unknown_heading_are_not_dropped():
    text = "wagon;axles;remarks\n74930801;4;no_hump"
    assert wagon(text, answers={refusal(text).questions[0].id: "marks"}).marks == ("no_hump",)


def test_a_counter_is_not_taken_for_the_number():
    assert wagon("Nr;Vagun\n1;74930801").number == "74930801"


@pytest.mark.parametrize(
    "header", ['wagon;"Tare,\nkg";"Net,\nkg"', "wagon;tare;net\n;kg;kg", "wagon;Weight, kg;\n;tare;net\n1;2;3"]
)
def test_a_header_may_take_two_lines(header):
    assert wagon(f"{header}\n74930801;24200;61300").gross_t == Decimal("85.5")


def test_a_second_header_brings_its_own_columns():
    read = read_text("number;tare;load\n74930801;24;58\n\nnumber;load;tare\n73040040;55;25")
    assert [each.load_t for each in read.wagons] == [58, 55]


def test_a_total_that_disagrees_is_noted():
    read = read_text("number;load\n74930801;58\nИтого;113")
    assert any("113" in note and "add up to 58" in note for note in read.notes)


def test_a_total_needs_no_label_when_it_adds_up():
    assert len(read_text("number;load\n74930801;58\n73040040;55\n;113").wagons) == 2


def test_a_header_repeated_on_each_page_is_passed_over():
    header = "wagon;tare;net\n;kg;kg\n"
    assert len(read_text(f"{header}74930801;24200;61300\n{header}73040040;25000;55000").wagons) == 2


def test_a_row_of_dashes_is_no_wagon():
    assert wagon("wagon;axles;class\n;-;-\n74930801;4;3").danger_class == "3"
