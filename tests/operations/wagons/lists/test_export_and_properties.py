import contextlib
import csv
import io
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook
from stdnum import luhn

from operations.wagons.lists import MARKS, ListRefused, read_file, read_text, write_csv, write_xlsx
from operations.wagons.particulars import Particulars

seeded = settings(derandomize=True, deadline=None, database=None)
NUMBERS = st.from_regex(r"[0-9]{7}|[0-9]{11}", fullmatch=True).map(lambda stem: stem + luhn.calc_check_digit(stem))
TEXTS = st.text("aõЖ1 =+-@'\",;|_", max_size=12).map(lambda text: " ".join(text.split()))
SCRAPS = ["wagon", "load", "kg", "marks", "total", "Regards", "4", "58,4", "-", '"', "\n", "\n", ";", ",", "\t", " "]


@st.composite
def wagons(draw):
    load = draw(st.none() | st.decimals(0, 120, places=3))
    return Particulars(
        number=draw(NUMBERS),
        axles=draw(st.integers(2, 32)),
        length_m=draw(st.decimals(3, 60, places=2)),
        loaded=draw(st.none() | st.booleans()) if load is None else load > 0,
        tare_t=draw(st.none() | st.decimals(3, 100, places=1)),
        load_t=load,
        danger_class=draw(st.sampled_from(["", "3", "2.1", "1.4S"])),
        un_number=draw(st.sampled_from(["", "1202", "0081"])),
        cargo=draw(TEXTS | st.sampled_from(["_x0041_", "#N/A", "empty", "Total"])),
        marks=tuple(draw(st.lists(st.sampled_from(list(MARKS)), unique=True))),
        destination=draw(TEXTS),
        assumed=tuple(draw(st.lists(st.sampled_from(["axles", "length_m", "loaded"]), unique=True))),
    )


@pytest.mark.parametrize("write", [write_csv, write_xlsx])
@settings(seeded, max_examples=20)
@given(listed=st.lists(wagons(), min_size=1, max_size=8, unique_by=lambda wagon: wagon.number))
def test_exports_read_back_equal(write, listed):
    assert read_file(write(listed)).wagons == tuple(listed)


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@A1", "'=1", "_x0041_", "#N/A"])
def test_text_stays_text(text):
    listed = (Particulars(number="74930801", axles=4, length_m=Decimal(12), cargo=text),)
    (row,) = csv.DictReader(io.StringIO(write_csv(listed).decode("utf-8-sig")))
    assert not row["cargo"].startswith(("=", "+", "-", "@"))
    assert load_workbook(io.BytesIO(write_xlsx(listed))).active["I2"].data_type == "s"
    assert read_file(write_csv(listed)).wagons == read_file(write_xlsx(listed)).wagons == listed


@seeded
@given(st.binary(max_size=200) | st.text(max_size=200).map(str.encode))
def test_any_bytes_are_read_or_refused(content):
    with contextlib.suppress(ListRefused):
        read_file(content)


@settings(seeded, max_examples=300)
@given(st.lists(st.sampled_from(SCRAPS)).map("".join), st.lists(st.sampled_from(SCRAPS)).map("".join))
def test_a_wagon_on_its_own_line_is_never_lost(before, after):
    with contextlib.suppress(ListRefused):
        read = read_text(f"{before}\n73040040\n74930801\n{after}")
        assert {"73040040", "74930801"} <= {wagon.number for wagon in read.wagons}
