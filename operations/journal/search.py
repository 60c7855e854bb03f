"""Filtering and searching the journal. One request does a bounded amount of work and says where to go on."""

from dataclasses import dataclass
from typing import Annotated, Literal

from django.db.models import Q
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from brakeshoes.records import Shoe
from operations.journal.period import EntryNumber, PeriodQuestion
from operations.wagons.records import Wagon
from stations.desk import COMMANDS
from stations.inputs import Ask, Choice, Line, among, fixed
from stations.journal import Line as JournalLine
from stations.journal import entries_about, entries_of, last_before, lines_of
from stations.models import Entry, Mention, Station
from stations.state import Snapshot
from stations.wording import plain

PAGE_LENGTH = 100
# Sentences exist only once they are worded for the reader, so a search has to word each entry that it passes.
WORDED_AT_MOST = 3000
BATCH = 500

ONLY = {"refused": _("Refusals"), "late": _("Late entries"), "struck_out": _("Struck out, and corrections")}


def kinds(yard: Snapshot) -> list[Choice]:
    offered = [Choice(name, command.title) for name, command in COMMANDS.items() if command.offered(yard.book)]
    return sorted(offered, key=lambda choice: str(choice.label))


class Filters(PeriodQuestion):
    q: Annotated[Line, Ask(_("Search"), help=_("Words, a wagon or a shoe."), narrow=True)] = ""
    kind: Annotated[Annotated[str, among(kinds)] | None, Ask(_("Kind"), "select", kinds, narrow=True)] = None
    only: Annotated[
        Literal["refused", "late", "struck_out"] | None, Ask(_("Only"), "select", fixed(ONLY), narrow=True)
    ] = None
    # A subject of `Mention`, such as shoe:TO-4.
    about: Annotated[str, Field(max_length=120), Ask(_("About"), "hidden")] = ""
    before: Annotated[EntryNumber | None, Ask(_("Before entry"), "hidden")] = None


@dataclass(frozen=True)
class Found:
    lines: list[JournalLine]
    # The oldest entry looked at, unless there is nothing further back.
    stopped_at: Entry | None


def _mentioning(station: Station, word: str, entries: list[Entry]) -> set[int]:
    """A sentence names only the ends of a run of wagons."""
    subjects = [f"{Wagon.kind}:{word}", f"{Shoe.kind}:{word.upper()}"]
    span = (entries[-1].number, entries[0].number)
    mentions = Mention.objects.filter(station=station, subject__in=subjects, number__range=span)
    return set(mentions.values_list("number", flat=True))


def _is(line: JournalLine, filters: Filters) -> bool:
    entry = line.entry
    marks = {"refused": entry.refused, "late": line.late, "struck_out": bool(line.struck_out_by or entry.corrects)}
    return marks.get(filters.only or "", True) and filters.kind in (None, entry.kind)


def _matching(station: Station, entries: list[Entry], filters: Filters) -> list[JournalLine]:
    lines = [line for line in lines_of(station, entries) if _is(line, filters)]
    if not filters.q:
        return lines
    words = {plain(word): _mentioning(station, word, entries) for word in filters.q.split()}

    def says_all(line: JournalLine) -> bool:
        text = plain(" ".join([line.sentence, *line.details, line.entry.actor_name, line.entry.reported_by]))
        return all(word in text or line.entry.number in numbers for word, numbers in words.items())

    return [line for line in lines if says_all(line)]


def _candidates(station: Station, filters: Filters, first: int, before: int, count: int) -> list[Entry]:
    """Only what an index finds at once; the rest is judged entry by entry, and counts against the bound."""
    if filters.about:
        kind, _colon, key = filters.about.partition(":")
        # Given a range as well, SQLite would walk the range instead of looking the numbers up.
        return [one for one in entries_about(station, kind, key, before=before, limit=count) if one.number >= first]
    of_kind = Q(kind=filters.kind) if filters.kind else Q()
    return list(entries_of(station).filter(of_kind, number__gte=first, number__lt=before)[:count])


def search(station: Station, filters: Filters) -> Found:
    """Newest first. The period is that of recording, which is the journal's own order."""
    first = last_before(station, filters.since) + 1 if filters.since else 1
    last = last_before(station, filters.until) if filters.until else station.head
    before = min(last + 1, filters.before or last + 1)
    count = BATCH if filters.q or filters.only else PAGE_LENGTH + 1
    lines: list[JournalLine] = []
    for _batch in range(WORDED_AT_MOST // BATCH):
        entries = _candidates(station, filters, first, before, count)
        lines += _matching(station, entries, filters) if entries else []
        if len(lines) > PAGE_LENGTH:
            return Found(lines[:PAGE_LENGTH], lines[PAGE_LENGTH - 1].entry)
        if len(entries) < count or entries[-1].number == first:
            return Found(lines, None)
        before = entries[-1].number
    return Found(lines, entries[-1])
