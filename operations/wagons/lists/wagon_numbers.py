"""Wagon numbers: in a cell, in a run of digits, and hiding in prose."""

import re

from django.utils.translation import gettext as _
from stdnum import luhn

from .values import BadValue

LENGTHS = (8, 12)
GAPS = re.compile(r"[ \-‐‑–]+")
FLOAT_TAIL = re.compile(r"(?<=[0-9])[.,]0{1,2}$")
THOUSANDS = re.compile(r"[0-9]{2,3}([.,'])[0-9]{3}(?:\1[0-9]{3})+")
SCIENTIFIC = re.compile(r"([1-9])[.,]([0-9]+)[eE]\+?([0-9]{1,2})")
DATE = re.compile(r"(?<![0-9])(?:20[0-9]{2}-[01][0-9]-[0-3][0-9]|[0-3]?[0-9][-./][01]?[0-9][-./]20[0-9]{2})(?![0-9])")
DIGIT_RUN = re.compile(r"[0-9](?:[ \-‐‑–]?[0-9]){6,}")
# A labelled telephone, registry or document number has eight digits too.
LABELLED = re.compile(
    r"(?:\+(?=[0-9])|\b(?:tel|telefon|telephone|phone|mob|mobile|mobiil|gsm|fax|faks|reg|registrikood|kmkr|vat|iban"
    r"|тел|телефон|моб|факс|рег)\b[.: ]{0,3}(?:(?:nr|no|kood|code)\b[.: ]{0,3})?[+(A-Z]{0,2})"
    r"(?:[ ()\-]{0,2}[0-9]){7,12}(?![0-9])",
    re.IGNORECASE,
)


def digits_of(text: str) -> str:
    """The number without what people and spreadsheets add to it."""
    plain = FLOAT_TAIL.sub("", text.lstrip("'=").strip('"'))
    if grouped := THOUSANDS.fullmatch(plain):
        return plain.replace(grouped[1], "")
    # 3.18079E+11 has lost digits for good, so only a form with all of them is taken.
    if (power := SCIENTIFIC.fullmatch(plain)) and len(power[2][: int(power[3])]) == int(power[3]):
        whole, rest = power[2][: int(power[3])], power[2][int(power[3]) :]
        return plain if rest.strip("0") else power[1] + whole
    return GAPS.sub("", plain)


def well_formed(digits: str) -> bool:
    return len(digits) in LENGTHS and digits.isascii() and digits.isdigit()


def is_valid(digits: str) -> bool:
    return well_formed(digits) and bool(luhn.is_valid(digits))


def check(digits: str, confirmed: frozenset[str]) -> None:
    if not digits:
        raise BadValue("missing_number", _("Write the wagon's number, or delete the row."))
    if SCIENTIFIC.fullmatch(digits):
        raise BadValue("bad_number", _("The spreadsheet has rounded it. Format the column as text and type it again."))
    if not well_formed(digits):
        raise BadValue("bad_number", _("Write a wagon number of 8 or 12 digits."))
    if digits not in confirmed and not is_valid(digits):
        advice = _(
            "The check digit does not match: the other digits give {digit}. "
            "Correct the number, or have the dispatcher confirm that it is painted so."
        )
        raise BadValue("check_digit", advice.format(digit=luhn.calc_check_digit(digits[:-1])))


def meant_as_number(text: str) -> bool:
    """True of a mistyped number too, so that it is refused rather than skipped."""
    if DATE.search(text) or LABELLED.search(text):
        return False
    return sum(map(str.isdigit, text)) >= 6 and sum(map(str.isalpha, text)) <= 2


def runs_in(text: str) -> list[str]:
    """Runs of digits long enough to be wagons, other than dates and labelled numbers."""
    return DIGIT_RUN.findall(LABELLED.sub(";", DATE.sub(";", text))) if DIGIT_RUN.search(text) else []


def split_run(text: str) -> list[str]:
    """Numbers with only spaces between them. What cannot be told apart is left whole, to be refused."""
    if well_formed(digits_of(text)):
        return [digits_of(text)]
    numbers: list[str] = []
    short: list[str] = []
    for group in map(digits_of, text.split()):
        if len(group) >= 7:
            numbers += [*_join(short), group]
            short = []
        elif group:
            short.append(group)
    return numbers + _join(short)


def _join(groups: list[str]) -> list[str]:
    readings = [numbers for length in LENGTHS if (numbers := _cut(groups, length))]
    valid = [numbers for numbers in readings if all(map(is_valid, numbers))]
    if len(valid) == 1:
        return valid[0]
    if readings and not valid:
        return readings[0]
    return [" ".join(groups)] if groups else []


def _cut(groups: list[str], length: int) -> list[str]:
    numbers, current = [], ""
    for group in groups:
        current += group
        if len(current) > length:
            return []
        if len(current) == length:
            numbers.append(current)
            current = ""
    return [] if current else numbers
