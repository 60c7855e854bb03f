"""One row of a table to one wagon."""

import dataclasses
import re
from collections.abc import Callable
from decimal import Decimal
from typing import TypeVar

from django.utils.translation import gettext as _

from operations.wagons.particulars import Particulars

from . import values
from .columns import Column, Columns
from .marks import MARKS, split_marks
from .reading import Reading
from .records import Row
from .values import BadValue
from .wagon_numbers import digits_of
from .words import says_nothing

T = TypeVar("T")
FIELD_NAMES = frozenset(field.name for field in dataclasses.fields(Particulars))
# Three weights, each rounded to a tenth, can disagree by this much.
ROUNDING_T = Decimal("0.15")


class WagonRow:
    def __init__(self, row: Row, columns: Columns, reading: Reading) -> None:
        self.row = row
        self.columns = columns
        self.reading = reading

    def read(self) -> None:
        options = self.reading.options
        number = digits_of(self._text("number"))
        self.reading.begin_wagon(self.row.number, self.columns["number"].name, number)
        axles = self._value("axles", values.axles)
        length = self._measure("length_m")
        loaded, tare, load = self._weights()
        assumed = self._value("assumed", _assumed) or []
        assumed += [name for name, stated in (("axles", axles), ("length_m", length)) if stated is None]
        wagon = Particulars(
            number=number,
            axles=axles or options.axles,
            length_m=length or values.spelled(options.length_m),
            loaded=loaded,
            tare_t=tare,
            load_t=load,
            danger_class=self._value("danger_class", values.danger_class) or "",
            un_number=self._value("un_number", values.un_number) or "",
            cargo=self._parse("cargo", values.free_text) or "",
            marks=tuple(self._value("marks", _marks) or ()),
            destination=self._parse("destination", values.destination) or "",
            assumed=tuple(dict.fromkeys(assumed)),
        )
        self.reading.wagons.append(wagon)

    def _text(self, field: str) -> str:
        return self.row.cell(self.columns[field].index) if field in self.columns else ""

    def _refuse(self, field: str, fault: BadValue) -> None:
        self.reading.refuse(self.row.number, self.columns[field].name, self._text(field), fault)

    def _parse(self, field: str, parse: Callable[[str], T]) -> T | None:
        try:
            return parse(self._text(field))
        except BadValue as fault:
            self._refuse(field, fault)
            return None

    def _value(self, field: str, parse: Callable[[str], T]) -> T | None:
        return None if says_nothing(self._text(field)) else self._parse(field, parse)

    def _measure(self, field: str) -> Decimal | None:
        return self._value(field, lambda text: values.measure(field, text, self.columns[field].unit))

    def _weights(self) -> tuple[bool | None, Decimal | None, Decimal | None]:
        word = values.load_word(self._text("load_t"))
        tare = self._measure("tare_t")
        load = self._measure("load_t") if word is None else None
        gross = self._measure("gross_t")
        if gross is not None:
            tare, load = self._from_gross(gross, tare, load)
        stated = self._parse("loaded", values.loaded)
        weighed = word if load is None else load > 0
        if stated is not None and weighed is not None and stated != weighed:
            advice = _("The weight of the load says otherwise. Correct one of them; a load of 0 means empty.")
            self._refuse("loaded", BadValue("load_conflict", advice))
        loaded = weighed if stated is None else stated
        if loaded is None and "loaded" not in self.columns:
            loaded = values.load_word(self._text("cargo"))
        if loaded is None:
            loaded = self._usual_load()
        if gross is not None and tare is None:
            if loaded is False:
                return False, gross, load
            self.reading.notes.append(_("A gross weight without a tare or a load was not kept."))
        return loaded, tare, load

    def _usual_load(self) -> bool | None:
        reading = self.reading
        loaded = reading.options.loaded if reading.section_loaded is None else reading.section_loaded
        if loaded:
            reading.notes.append(_("Some wagons whose rows state no load were taken as loaded."))
        elif loaded is False:
            reading.notes.append(_("Some wagons whose rows state no load were taken as empty."))
        return loaded

    def _from_gross(
        self, gross: Decimal, tare: Decimal | None, load: Decimal | None
    ) -> tuple[Decimal | None, Decimal | None]:
        try:
            if tare is None:
                return (None if load is None else values.in_range("tare_t", gross - load)), load
            if load is None:
                return tare, values.in_range("load_t", gross - tare)
            agrees = abs(gross - tare - load) <= ROUNDING_T
        except BadValue:
            agrees = False
        if not agrees:
            advice = _("The gross weight must be the tare plus the load. Correct one of them.")
            self._refuse("gross_t", BadValue("gross_conflict", advice))
        return tare, load


def read_bare_number(row: int, digits: str, reading: Reading) -> None:
    WagonRow(Row(row, (digits,)), {"number": Column(0, "", "")}, reading).read()


def _marks(text: str) -> list[str]:
    # A wagon may carry every mark, which is longer than a cargo's name may be.
    codes, unknown = split_marks(text) if len(text) <= 1000 else ([], [text[:80]])
    if unknown:
        advice = _("“{mark}” is not a known mark. Use any of these: {marks}.")
        raise BadValue("unknown_mark", advice.format(mark=", ".join(unknown), marks=", ".join(MARKS)))
    return codes


def _assumed(text: str) -> list[str]:
    names = re.findall(r"[^\s,;]+", text.lower())
    if not FIELD_NAMES.issuperset(names):
        raise BadValue("bad_assumed", _("Name the assumed fields, such as axles or length_m, or leave it empty."))
    return names
