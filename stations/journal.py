"""The journal as people read it."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from stations.desk import COMMANDS
from stations.findings import Finding
from stations.models import Entry, Mention, Station
from stations.wording import fill

LATE_AFTER_SECONDS = 60


def sentence_of(entry: Entry) -> str:
    if entry.refused:
        return fill(_("Refused: {subject}"), entry.data)
    return COMMANDS[entry.kind].sentence(entry.data)


@dataclass(frozen=True)
class Line:
    entry: Entry
    struck_out_by: int | None = None

    @property
    def sentence(self) -> str:
        return sentence_of(self.entry)

    @property
    def findings(self) -> list[Finding]:
        return [Finding(**stored) for stored in self.entry.findings]

    @property
    def late(self) -> bool:
        return (self.entry.recorded_at - self.entry.happened_at).total_seconds() > LATE_AFTER_SECONDS


def entries_of(station: Station) -> QuerySet[Entry]:
    """Newest first, without the bulky parts that no sentence needs."""
    return Entry.objects.filter(station=station).defer("changes", "request").order_by("-number")


def entries_about(station: Station, kind: str, key: str) -> QuerySet[Entry]:
    mentions = Mention.objects.filter(station=station, subject=f"{kind}:{key}")
    return entries_of(station).filter(number__in=mentions.values("number"))


def lines_of(station: Station, entries: Iterable[Entry]) -> list[Line]:
    entries = list(entries)
    corrections = Entry.objects.filter(station=station, corrects__in=[entry.number for entry in entries])
    struck_out = dict(corrections.values_list("corrects", "number"))
    return [Line(entry, struck_out.get(entry.number)) for entry in entries]
