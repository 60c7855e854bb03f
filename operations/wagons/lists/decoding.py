"""Bytes to text."""

import codecs
import re

from django.utils.translation import gettext as _

from .reading import Reading
from .records import ListRefused, Question, refusal
from .words import excerpt, tidy

# UTF-32 comes first because its mark begins like UTF-16's.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")
# Both code pages keep their letters above 0xBF. A Russian word has only such bytes; an Estonian one mixes in ASCII.
CYRILLIC_WORD = re.compile(rb"(?<![A-Za-z\xc0-\xff])[\xc0-\xff]{3,}+(?![A-Za-z])")
BALTIC_WORD = re.compile(rb"[A-Za-z]{2}[\xc0-\xfe]|[\xc0-\xfe][A-Za-z]{2}|[A-Za-z][\xc0-\xfe]{1,2}[A-Za-z]")
UTF8_LETTERS = re.compile(rb"[A-Za-z]\xc3[\x84\x95\x96\x9c\xa4\xb5\xb6\xbc]|(?:[\xd0\xd1][\x80-\xbf]){3}")


def decode(content: bytes, reading: Reading) -> str:
    try:
        text = _decode(content, reading).rstrip("\x00\x1a")
    except UnicodeDecodeError as error:
        raise _bad_encoding() from error
    if BINARY.search(text) or text.lstrip().startswith(("%PDF", "{\\rtf", "<")):
        raise unreadable()
    return text


def unreadable() -> ListRefused:
    return refusal(
        "unreadable",
        _("The file is damaged, locked with a password or not a table. Save it again as CSV, XLSX, XLS or ODS."),
    )


def _bad_encoding() -> ListRefused:
    return refusal("bad_encoding", _("The file's text is cut short or mixes encodings. Save it again as CSV UTF-8."))


def _decode(content: bytes, reading: Reading) -> str:
    for mark, encoding in BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    even, odd = content[0::2].count(0), content[1::2].count(0)
    if abs(even - odd) * 10 > len(content):
        return content.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        if BINARY.search(content.decode("latin-1")):
            raise unreadable() from None
        if UTF8_LETTERS.search(content):
            raise
    return _decode_code_page(content, reading)


def _decode_code_page(content: bytes, reading: Reading) -> str:
    baltic, cyrillic = len(BALTIC_WORD.findall(content)), len(CYRILLIC_WORD.findall(content))
    if baltic > 4 * cyrillic:
        encoding = "cp1257"
    elif cyrillic > 4 * baltic:
        encoding = "cp1251"
    else:
        encoding = _ask(content, reading)
    # Western Windows writes õ, ä, ö and ü alike, but š and ž on bytes that are no letters in the Baltic page.
    if encoding == "cp1257" and re.search(rb"[\x8a\x8e\x9a\x9e]", content):
        encoding = "cp1252"
    return content.decode(encoding)


def _ask(content: bytes, reading: Reading) -> str:
    for number, line in enumerate(content.splitlines(), start=1):
        baltic, cyrillic = line.decode("cp1257", "replace"), line.decode("cp1251", "replace")
        if baltic != cyrillic:
            text = _("The file does not say which alphabet it uses. How should row {row} read?").format(row=number)
            choices = (
                ("cp1257", _("Estonian (Windows-1257): {text}").format(text=excerpt(tidy(baltic)))),
                ("cp1251", _("Russian (Windows-1251): {text}").format(text=excerpt(tidy(cyrillic)))),
            )
            return reading.insist(Question("encoding", text, choices))
    return "cp1257"
