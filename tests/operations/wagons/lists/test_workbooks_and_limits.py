import io
import zipfile
from decimal import Decimal
from pathlib import Path

import pytest
from openpyxl import Workbook
from stdnum import luhn

from operations.wagons.lists import MAX_BYTES, MAX_UNPACKED_BYTES, ListRefused, Options, read_file, read_text

XLS = (Path(__file__).parent / "files" / "tanks.xls").read_bytes()


def xlsx(*sheets, merge=None, cells=None):
    workbook = Workbook()
    for index, rows in enumerate(sheets):
        sheet = workbook.create_sheet(f"List {index + 1}")
        for row in rows:
            sheet.append(row)
    for address, value in (cells or {}).items():
        sheet[address] = value
    if merge:
        sheet.merge_cells(merge)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def archive(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as target:
        for name, data in parts.items():
            target.writestr(name, data)
    return content.getvalue()


def ods(rows):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in rows)
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="List">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        }
    )


def refusal(content):
    with pytest.raises(ListRefused) as refused:
        read_file(content)
    return refused.value


def codes(content):
    return [problem.code for problem in refusal(content).problems]


@pytest.mark.parametrize("save", [xlsx, ods])
def test_a_workbook_is_known_by_its_content(save):
    (wagon,) = read_file(save([["Title"], ["Vagun", "Neto"], [218124712173.0, 58.4]])).wagons
    assert (wagon.number, wagon.load_t) == ("218124712173", Decimal("58.4"))


def test_rows_keep_the_sheets_numbers():
    content = xlsx([], cells={"C5": "wagon", "D5": "axles", "C7": 73040041, "D7": 4})
    assert refusal(content).problems[0].row == 7


def test_two_sheets_with_wagons_are_asked_about():
    content = xlsx([[74930801]], [[73040040]])
    assert [value for value, _label in refusal(content).questions[0].choices] == ["List 1", "List 2"]
    assert read_file(content, Options(answers={"sheet": "List 2"})).wagons[0].number == "73040040"


def test_a_merged_cell_holds_for_each_row():
    content = xlsx([["wagon", "class"], [74930801, 3], [73040040]], merge="B2:B3")
    assert [wagon.danger_class for wagon in read_file(content).wagons] == ["3", "3"]


def test_a_failed_formula_is_not_an_empty_cell():
    assert codes(xlsx([["wagon", "class"], [74930801, "#N/A"]])) == ["bad_danger_class"]


@pytest.mark.parametrize("far", ["XFD1048576", "Z100000"])
def test_a_huge_sparse_sheet_is_refused(far):
    assert codes(xlsx([[74930801]], cells={far: "x"})) == ["too_many_cells"]


def test_sizes_past_the_limits_are_refused():
    assert codes(b" " * (MAX_BYTES + 1)) == ["too_large"]
    assert codes(archive({"content.xml": b" " * (MAX_UNPACKED_BYTES + 1)})) == ["too_large_unpacked"]
    assert codes(b"x\n" * 10_001) == ["too_many_cells"]


def test_two_thousand_wagons_are_the_most():
    numbers = [f"{stem}{luhn.calc_check_digit(str(stem))}" for stem in range(7_000_000, 7_002_001)]
    assert len(read_text(" ".join(numbers[:-1])).wagons) == 2000
    assert codes("\n".join(numbers).encode()) == ["too_many_wagons"]


@pytest.mark.parametrize(
    "content",
    [xlsx([[74930801]])[:-200], XLS[:1500], archive({"letter.txt": "hello"}), b"%PDF-1.7\n", bytes(range(256))],
    ids=["cut xlsx", "cut xls", "other archive", "pdf", "binary"],
)
def test_a_damaged_or_foreign_file_is_named_as_such(content):
    assert codes(content) == ["unreadable"]
