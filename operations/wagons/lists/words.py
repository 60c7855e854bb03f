"""Text made comparable, however it was typed."""

import re
import unicodedata

INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff\ud800-\udfff]")
BLANKS = re.compile(r"[\s\x00-\x1f\x7f]+")
ACCENTS = re.compile("[\u0300-\u036f]")
WORD = re.compile(r"[^\W_]+")
CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")


def tidy(text: str) -> str:
    return BLANKS.sub(" ", INVISIBLE.sub("", text)).strip()


def fold(text: str) -> str:
    """Lower-case words without accents or punctuation: "ÜRO_nr." becomes "uro nr"."""
    plain = unicodedata.normalize("NFKD", text.replace("№", " nr ").replace("#", " nr "))
    return " ".join(WORD.findall(CAMEL_HUMP.sub(" ", ACCENTS.sub("", plain)).casefold()))


def key(text: str) -> str:
    return fold(text).replace(" ", "")


def keys(spellings: str) -> frozenset[str]:
    return frozenset(key(spelling) for spelling in spellings.split(","))


def index(spellings: dict[str, str]) -> dict[str, str]:
    """From each comma-separated spelling, and from the name itself, to the name."""
    return {spelling: name for name, listed in spellings.items() for spelling in keys(f"{name},{listed}")}


def excerpt(text: str) -> str:
    return text if len(text) <= 80 else text[:79] + "…"


NOTHING = keys("none, no, n/a, null, ei, puudub, pole, нет")


def says_nothing(text: str) -> bool:
    return not text.strip("-–— ") or (not text.startswith("#") and key(text) in NOTHING)
