"""One cell's text to one value."""

import re
from decimal import Decimal

from django.utils.translation import gettext as _

from .headers import UNITS
from .limits import MAX_TEXT
from .words import key, keys, says_nothing

LOADED = keys("loaded, full, laaditud, laetud, täis, гружёный, гружёные, гружёная, груж, гр")
EMPTY = keys("empty, tühi, tühjad, порожний, порожние, порожняя, порож, пор")
YES = keys("yes, y, true, 1, jah, tõene, да, истина")
NO = keys("no, n, false, 0, ei, väär, нет, ложь")
AMOUNT = re.compile(r"([-+−]?[0-9.,][0-9.,' ]*(?:[eE][-+]?[0-9]{1,2})?) ?([^\W\d]*)\.?")
PLAIN = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?")
GROUPED = re.compile(r"([-+]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
DANGER_CLASS = re.compile(r"(?:(?:CLASS|KLASS|КЛАСС|RID) ?)?(1\.[1-6][A-HJ-LNS]?|[24]\.[1-3]|[56]\.[12]|[1-9])")
# Wide enough for any real vehicle, narrow enough to catch kilograms and shifted columns.
RANGES = {"tare_t": (3, 400), "load_t": (0, 600), "gross_t": (3, 1000), "length_m": (3, 100)}
LEAST_KILOGRAMS = 200
FORMULA_STARTS = ("=", "+", "-", "@")


class BadValue(Exception):
    def __init__(self, code: str, advice: str) -> None:
        super().__init__(advice)
        self.code = code
        self.advice = advice


def amount(text: str, unit: str = "") -> tuple[Decimal, str] | None:
    """A figure and its unit, which the cell may state itself."""
    match = AMOUNT.fullmatch(text) if len(text) <= 40 else None
    if not match or (match[2] and key(match[2]) not in UNITS):
        return None
    figure, unit = match[1].strip().replace("−", "-"), UNITS.get(key(match[2]), unit)
    # "58,400" has one possible reading in each unit: no wagon takes 58,400 t or weighs 58.4 kg.
    grouped = GROUPED.fullmatch(figure)
    if grouped and (unit in ("kg", "mm") or grouped[2] in "' " or grouped[3]):
        figure = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    figure = figure.replace(",", ".")
    return (Decimal(figure), unit) if PLAIN.fullmatch(figure) else None


def measure(field: str, text: str, unit: str) -> Decimal:
    """Tonnes or metres."""
    main, thousandth = ("m", "mm") if field == "length_m" else ("t", "kg")
    found = amount(text, unit)
    if found is None or found[1] not in ("", main, thousandth):
        advice = _("Write metres, such as 13.9.") if main == "m" else _("Write tonnes, such as 58.4.")
        raise BadValue("not_a_number", advice)
    figure, unit = found
    if figure < 0:
        raise BadValue("negative", _("It cannot be negative. Write the real figure."))
    if unit == "kg" and 0 < figure < LEAST_KILOGRAMS:
        raise BadValue("out_of_range", _("It is too little for kilograms. If these are tonnes, head the column t."))
    return in_range(field, figure / 1000 if unit == thousandth else figure)


def in_range(field: str, value: Decimal) -> Decimal:
    least, most = RANGES[field]
    if not least <= value <= most:
        if field == "length_m":
            advice = _("Write {least} to {most} metres, or add mm to the heading if these are millimetres.")
        else:
            advice = _("Write {least} to {most} tonnes, or add kg to the heading if these are kilograms.")
        raise BadValue("out_of_range", advice.format(least=least, most=most))
    return spelled(value)


def spelled(value: Decimal) -> Decimal:
    """One spelling whatever the source: 55, 55.00 and 55000 kg all print as 55.0."""
    digits = f"{abs(value):.3f}".rstrip("0")
    return Decimal(digits + "0" if digits.endswith(".") else digits)


def axles(text: str) -> int:
    found = amount(text)
    if found is None or found[1] not in ("", "pcs") or not 2 <= found[0] <= 32 or found[0] % 1:
        raise BadValue("bad_axles", _("Write a whole number of axles from 2 to 32."))
    return int(found[0])


def load_word(text: str) -> bool | None:
    word = key(text)
    return True if word in LOADED else False if word in EMPTY else None


def loaded(text: str) -> bool | None:
    word = key(text)
    if word in LOADED | YES | EMPTY | NO:
        return word in LOADED | YES
    if says_nothing(text):
        return None
    raise BadValue("bad_load_state", _("Write loaded or empty."))


def danger_class(text: str) -> str:
    plain = re.sub(r"\.0+$", "", text.upper().replace(",", "."))
    if plain == "0":
        return ""
    match = DANGER_CLASS.fullmatch(plain)
    if not match:
        advice = _("Write one class from 1 to 9, such as 3 or 2.1. If it became a date, format the column as text.")
        raise BadValue("bad_danger_class", advice)
    return match[1]


def un_number(text: str) -> str:
    ungrouped = re.sub(r"(?<![0-9]{2})[ ,.'](?=[0-9]{3})", "", text.upper())
    match = re.fullmatch(r"(?:UN|ÜRO|ООН)?[ -]?([0-9]{1,4})(?:[.,]0{1,2})?", ungrouped)
    if not match:
        raise BadValue("bad_un_number", _("Write the four digits of the UN number, such as 1202."))
    # Spreadsheets drop the leading zeros that explosives' numbers have.
    return match[1].zfill(4) if int(match[1]) else ""


def destination(text: str) -> str:
    """Track 12 is still track 12 after a spreadsheet has made it 12.0."""
    whole = re.fullmatch(r"([0-9]+)[.,]0+", free_text(text))
    return whole[1] if whole else free_text(text)


def free_text(text: str) -> str:
    # The apostrophe is what keeps a spreadsheet from running an exported text.
    if text.startswith("'") and text[1:].startswith((*FORMULA_STARTS, "'")):
        text = text[1:]
    if len(text) > MAX_TEXT:
        raise BadValue("too_long", _("Shorten it to {count} characters.").format(count=MAX_TEXT))
    return text
