"""The journal as people read it."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from django.db.models import F, QuerySet
from django.utils.translation import gettext as _

from stations.desk import COMMANDS, LATE_AFTER
from stations.findings import Finding
from stations.models import Entry, Mention, Station
from stations.wording import fill, show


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
        return self.entry.recorded_at - self.entry.happened_at > LATE_AFTER

    @property
    def details(self) -> list[str]:
        """What was said, confirmed and found, as plain text."""
        data, details = self.entry.data, []
        if data.get("phrase"):
            speaker, listener = show(data.get("speaker")), show(data.get("listener"))
            details.append(f"{speaker} → {listener}: “{data['phrase']}”")
            details += [f"{listener}: “{data['reply']}”"] if data.get("reply") else []
        if isinstance(data.get("confirmed"), list) and data["confirmed"]:
            details.append(_("Confirmed:") + " " + "; ".join(map(show, data["confirmed"])))
        return details + [f"{one.message} ({one.clause})" if one.clause else one.message for one in self.findings]


def entries_of(station: Station) -> QuerySet[Entry]:
    """Newest first, without the bulky parts that no sentence needs."""
    return Entry.objects.filter(station=station).defer("changes", "request").order_by("-number")


def entries_about(
    station: Station, kind: str, key: str, *, before: int | None = None, limit: int | None = None
) -> QuerySet[Entry]:
    """Newest first. A `limit` bounds the work too, which slicing the result would not."""
    mentions = Mention.objects.filter(station=station, subject=f"{kind}:{key}")
    if before is not None:
        mentions = mentions.filter(number__lt=before)
    numbers = mentions.values_list("number", flat=True)
    return entries_of(station).filter(number__in=list(numbers.order_by("-number")[:limit]) if limit else numbers)


def last_before(station: Station, moment: datetime) -> int:
    """The number of the last entry recorded before the moment, or 0."""
    earlier = Entry.objects.filter(station=station, recorded_at__lt=moment).order_by("-recorded_at", "-number")
    return earlier.values_list("number", flat=True).first() or 0


def late_entries(station: Station, since: datetime, until: datetime) -> QuerySet[Entry]:
    """Those that happened in the period and were recorded afterwards, in it or past its end."""
    late = Entry.objects.filter(station=station, happened_at__lt=F("recorded_at"))
    return late.filter(happened_at__gte=since, happened_at__lt=until).order_by("happened_at")


def struck_out_among(station: Station, first: int, last: int) -> dict[int, int]:
    """For each struck-out entry in the range, the entry that struck it out."""
    corrections = Entry.objects.filter(station=station, corrects__gte=first, corrects__lte=last)
    return dict(corrections.values_list("corrects", "number"))  # type: ignore[arg-type]


def lines_of(station: Station, entries: Iterable[Entry]) -> list[Line]:
    entries = list(entries)
    corrections = Entry.objects.filter(station=station, corrects__in=[entry.number for entry in entries])
    struck_out = dict(corrections.values_list("corrects", "number"))
    return [Line(entry, struck_out.get(entry.number)) for entry in entries]


def latest_lines(station: Station, head: int, count: int) -> list[Line]:
    """In one query: whatever struck one of these out is among them."""
    entries = list(entries_of(station).filter(number__lte=head)[:count])
    struck_out = {entry.corrects: entry.number for entry in entries}
    return [Line(entry, struck_out.get(entry.number)) for entry in entries]
