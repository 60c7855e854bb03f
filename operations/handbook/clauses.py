"""The clauses that a rulebook cites, and what can be said of each."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from operations.handbook.national import national_rules
from stations.rulebook import Rulebook
from stations.rulebook.procedures import Reading
from stations.state import natural
from stations.wording import Text

# The last level of a number: the `.4` of `2.23.4`, the `(3)` of `§42(3)`, the `1` of `§42(3)1`.
_LAST_LEVEL = re.compile(r"(\.\d+|\(\d+\)|(?<=\))\s*\d+\)?)$")


@dataclass(frozen=True)
class Explained:
    """`clause` is as cited, with its document's name."""

    clause: str
    texts: tuple[Text, ...]
    readings: tuple[Text, ...]


def _cited_in(value: object, name: str = "") -> Iterator[str]:
    if isinstance(value, str):
        if value and name.rpartition("_")[2] in ("clause", "clauses", "cites"):
            yield value
    elif isinstance(value, BaseModel) and not isinstance(value, Reading):
        for field in type(value).model_fields:
            yield from _cited_in(getattr(value, field), field)
    elif isinstance(value, dict | tuple | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _cited_in(item, name)


def cited_clauses(book: Rulebook) -> list[str]:
    """Facts and readings are left out: they are explanations themselves."""
    return sorted({book.cite(clause) for clause in _cited_in(book)}, key=natural)


def _texts(book: Rulebook) -> dict[str, tuple[Text, ...]]:
    """A station's own explanation of a national clause takes the place of the shared one."""
    national = national_rules()
    texts: dict[str, tuple[Text, ...]] = {
        signal.clause: (signal.meaning, signal.given) for table in national.signals for signal in table.signals
    }
    for fact in book.facts:
        texts[book.cite(fact.clause)] = (*texts.get(book.cite(fact.clause), ()), fact.text)
    for clause, text in (national.explanations | book.explanations).items():
        texts[book.cite(clause)] = (text, *(fact.text for fact in book.facts if fact.clause == clause))
    return texts


def _readings(book: Rulebook, clause: str) -> tuple[Text, ...]:
    return tuple(reading.text for reading in book.readings if book.cite(reading.clause) == clause)


def explain(book: Rulebook, cited: str) -> Explained | None:
    """A clause without an explanation of its own takes that of the clause that it is part of."""
    texts, clause = _texts(book), cited
    while clause not in texts:
        clause, shortened = _LAST_LEVEL.subn("", clause)
        if not shortened:
            return None
    return Explained(clause, texts[clause], _readings(book, cited) or _readings(book, clause))


def unexplained(book: Rulebook) -> list[str]:
    return [clause for clause in cited_clauses(book) if explain(book, clause) is None]


def all_explained(book: Rulebook) -> list[Explained]:
    """The station's own clauses first. Signals have tables of their own."""
    signals = {signal.clause for table in national_rules().signals for signal in table.signals}
    texts = _texts(book)
    clauses = {*texts, *(book.cite(reading.clause) for reading in book.readings)} - signals
    ordered = sorted(clauses, key=lambda clause: (not clause.startswith(f"{book.name} "), natural(clause)))
    return [Explained(clause, texts.get(clause, ()), _readings(book, clause)) for clause in ordered]
