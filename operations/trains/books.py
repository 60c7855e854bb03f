"""The books, read from the journal: the train register, the numbered orders and the equipment faults."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from django.db.models import QuerySet

from operations.trains.booking import BOOK, PAPER, Book
from stations.journal import Line, entries_about, entries_of, lines_of
from stations.models import Entry, Station
from stations.opening import ResetTraining
from stations.wording import show

# A train's row is whole even where its first or last line lies outside the days asked for.
MARGIN = timedelta(days=1)
SWITCH_ENTRIES = ("report_switch_fault", "repair_switch")
ROUTINE = ("consent_given", "left_origin", "arrived", "passed", "arrival_told", "consent_taken", "departed")


@dataclass(frozen=True)
class Note:
    """What one journal entry wrote in a book."""

    line: Line
    event: str
    detail: dict[str, Any]

    @property
    def at(self) -> datetime:
        return self.line.entry.happened_at

    @property
    def values(self) -> dict[str, Any]:
        return self.detail.get("values", {})

    @property
    def sentence(self) -> str:
        return show(self.detail) if self.detail else self.line.sentence


def _details(packed: object) -> Iterator[dict[str, Any]]:
    if isinstance(packed, list):
        for item in packed:
            yield from _details(item)
    elif isinstance(packed, dict):
        yield packed


def _notes(station: Station, book: Book, entries: Iterable[Entry]) -> list[Note]:
    return [
        Note(line, detail["event"], detail)
        for line in lines_of(station, entries)
        for detail in _details(line.entry.data.get("details"))
        if detail.get(BOOK) == book
    ]


def _between(station: Station, entries: QuerySet[Entry], start: datetime, end: datetime) -> QuerySet[Entry]:
    # Each reset plays the made-up trains again, so a training station's books begin at the latest one.
    if not station.live and (reset := entries_of(station).filter(kind=ResetTraining.command, refused=False).first()):
        entries = entries.filter(number__gt=reset.number)
    return entries.filter(happened_at__gte=start, happened_at__lt=end).order_by("number")


def notes_of(station: Station, book: Book, start: datetime, end: datetime) -> list[Note]:
    return _notes(station, book, _between(station, entries_about(station, BOOK, book), start, end))


@dataclass
class Passage:
    """One row of the train register."""

    notes: list[Note] = field(default_factory=list)

    @property
    def standing(self) -> list[Note]:
        return [note for note in self.notes if not note.line.struck_out_by]

    @property
    def names(self) -> dict[str, Any]:
        return {name: value for note in self.standing or self.notes for name, value in note.values.items()}

    @property
    def times(self) -> dict[str, list[Note]]:
        """By event. A train that runs through arrives and leaves at once."""
        found: dict[str, list[Note]] = {}
        for note in self.notes:
            for event in ("arrived", "departed") if note.event == "passed" else (note.event,):
                found.setdefault(event, []).append(note)
        return found

    @property
    def remarks(self) -> list[Note]:
        return [note for note in self.notes if note.event not in (*ROUTINE, "reached_destination")]

    @property
    def officers(self) -> list[str]:
        return list(dict.fromkeys(note.line.entry.actor_name for note in self.notes))

    @property
    def unproven(self) -> bool:
        return any(note.values.get("complete") is False for note in self.standing)


def register(station: Station, start: datetime, end: datetime) -> list[Passage]:
    rows: dict[str, Passage] = {}
    for note in notes_of(station, "trains", start - MARGIN, end + MARGIN):
        rows.setdefault(note.values["run"] or f"entry {note.line.entry.number}", Passage()).notes.append(note)
    return [row for row in rows.values() if any(start <= note.at < end for note in row.notes)]


def fault_notes(station: Station, start: datetime, end: datetime) -> list[Note]:
    """Faults of the switches themselves belong in the same book."""
    switches = _between(station, entries_of(station).filter(kind__in=SWITCH_ENTRIES, refused=False), start, end)
    notes = [Note(line, line.entry.kind, {}) for line in lines_of(station, switches)]
    return sorted([*notes, *notes_of(station, "faults", start, end)], key=lambda note: note.line.entry.number)


def paper(station: Station, number: str, event: str = "given") -> list[Note]:
    """The lines by which a written order was given, or withdrawn."""
    notes = _notes(station, "orders", entries_about(station, PAPER, number))
    return [note for note in notes if (note.values["number"], note.event) == (number, event)]
