"""All that an investigator needs of a period, as one zip file. docs/journal.md describes the files."""

import json
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from pathlib import Path
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from notifications.models import Notice
from notifications.records import OpenNotice
from operations.journal import bundle_texts as texts
from operations.journal.past import desk_at
from operations.journal.period import Period
from operations.journal.streamed_zip import StreamedZip
from operations.protocols.records import Run
from stations.chain import hashed_content
from stations.desk import Actor
from stations.input_errors import InputError
from stations.journal import last_before, late_entries, lines_of, struck_out_among
from stations.models import Edition, Entry, Station
from stations.replay import BATCH, dumped_state, entries_in_order

FORMAT = 1
NOTICE_FIELDS = ("key", "entry", "form", "sender", "month", "number", "subject", "body", "acknowledged_by")
NOTICE_TIMES = ("issued_at", "valid_until", "acknowledged_at", "withdrawn_at")
COPY_FIELDS = ("recipient", "address", "message_id", "status", "attempts", "queued_at", "finished_at", "error")


def _json(value: Any, indent: int | None = None) -> str:
    return json.dumps(value, ensure_ascii=False, indent=indent, default=datetime.isoformat) + "\n"


def _entry_row(entry: Entry) -> str:
    return _json({**hashed_content(entry), "hash": entry.hash})


def _notice_row(notice: Notice) -> str:
    copies = [{name: getattr(copy, name) for name in COPY_FIELDS} for copy in notice.copies.all()]
    return _json({**{name: getattr(notice, name) for name in (*NOTICE_FIELDS, *NOTICE_TIMES)}, "copies": copies})


@dataclass
class Bundle:
    station: Station
    actor: Actor
    period: Period
    # Told how many entries have been written, of how many. Each is written twice: as data and as text.
    progress: Callable[[int, int], None] = lambda _done, _total: None

    def __post_init__(self) -> None:
        self.first = last_before(self.station, self.period.since) + 1
        self.last = last_before(self.station, self.period.until)
        if self.last < self.first:
            raise InputError({"since": [_("Nothing was recorded in this period. Choose a longer one.")]})
        self._written = 0
        # Gathered while the entries are written.
        self._editions: set[int] = set()
        self._notice_keys: set[int] = set()

    @property
    def file_name(self) -> str:
        return f"{self.station.slug}-journal-{self.first}-{self.last}.zip"

    @property
    def _journal(self) -> QuerySet[Entry]:
        return Entry.objects.filter(station=self.station)

    def _entries(self) -> Iterator[Entry]:
        for entry in entries_in_order(self.station, self.first, self.last):
            self._note(entry)
            self._editions.add(entry.edition)
            yield entry
            self._written += 1
            self.progress(self._written, 2 * (self.last - self.first + 1))

    def _note(self, entry: Entry) -> None:
        self._notice_keys.update(map(int, entry.data.get("notices", ())))
        if entry.enacts:
            self._editions.add(entry.enacts)

    def _entry_texts(self, entries: Iterable[Entry]) -> Iterator[str]:
        entries = iter(entries)
        while batch := list(islice(entries, BATCH)):
            yield from map(texts.entry_text, lines_of(self.station, batch))

    def _put_in_force(self, edition: int) -> list[int]:
        """Editions only rise along the journal, so the entry is found by halving."""
        editions = self._journal.values_list("edition", flat=True)
        turn = bisect_left(range(1, self.last + 1), edition, key=lambda number: editions.get(number=number)) + 1
        around = self._journal.filter(number__in=(turn - 1, turn))
        return [one.number for one in around if one.enacts == edition]

    def _related(self, open_notices: list[str]) -> list[Entry]:
        late = late_entries(self.station, self.period.since, self.period.until)
        numbers = {
            *late.values_list("number", flat=True),
            *struck_out_among(self.station, self.first, self.last).values(),
            *Notice.objects.filter(station=self.station, key__in=open_notices).values_list("entry", flat=True),
            *(number for edition in self._editions for number in self._put_in_force(edition)),
        }
        outside = sorted(number for number in numbers if not self.first <= number <= self.last)
        related = [self._journal.get(number=number) for number in outside]
        for entry in related:
            self._note(entry)
        return related

    def _notices(self) -> Iterator[Notice]:
        keys = sorted(self._notice_keys)
        for start in range(0, len(keys), BATCH):
            batch = Notice.objects.filter(station=self.station, key__in=keys[start : start + BATCH])
            yield from batch.order_by("key").prefetch_related("copies")

    def _manifest(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "station": self.station.slug,
            "name": self.station.name,
            "live": self.station.live,
            "since": texts.stamp(self.period.since),
            "until": texts.stamp(self.period.until),
            "first_entry": self.first,
            "last_entry": self.last,
            "previous_hash": self._journal.get(number=self.first).previous_hash,
            "last_hash": self._journal.get(number=self.last).hash,
            "exported_by": self.actor.name,
            "exported_at": texts.stamp(timezone.now()),
        }

    def chunks(self) -> Iterator[bytes]:
        archive, manifest = StreamedZip(timezone.localtime()), self._manifest()
        previous = self._journal.filter(number=self.first - 1).first()
        before = desk_at(self.station, self.actor, previous) if previous else None
        after = desk_at(self.station, self.actor, self._journal.get(number=self.last))
        yield from archive.add("README.txt", texts.read_me(manifest))
        yield from archive.add("check.py", [Path(__file__).with_name("check_bundle.py").read_text(encoding="utf-8")])
        yield from archive.add("state-before.json", [_json(dumped_state(before.tables) if before else {}, indent=1)])
        yield from archive.add("state-before.txt", texts.state_text(before))
        yield from archive.add("state-after.txt", texts.state_text(after))
        yield from archive.add("entries.jsonl", map(_entry_row, self._entries()))
        yield from archive.add("entries.txt", self._entry_texts(self._entries()))
        self._editions.update(run.edition for run in (before.all(Run) if before else ()))
        related = self._related([notice.key for notice in (before.all(OpenNotice) if before else ())])
        yield from archive.add("related-entries.jsonl", map(_entry_row, related))
        yield from archive.add("related-entries.txt", self._entry_texts(related))
        yield from archive.add("notices.jsonl", map(_notice_row, self._notices()))
        yield from archive.add("notices.txt", map(texts.notice_text, self._notices()))
        for edition in Edition.objects.filter(station=self.station, number__in=self._editions).order_by("number"):
            yield from archive.add(f"rulebooks/edition-{edition.number}.yaml", [edition.source])
        yield from archive.add("manifest.json", [_json({**manifest, "files": archive.hashes}, indent=1)])
        yield archive.finish()
