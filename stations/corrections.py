"""Striking out a slip: a new entry takes back the changes of an old one, which stays."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from stations.desk import INTEGRITY, Command, Desk
from stations.findings import Finding, Reason, Refusal
from stations.inputs import Ask, AskReason
from stations.journal import sentence_of
from stations.models import Entry
from stations.records import Duty
from stations.state import KINDS, NOT_THERE, Change, Draft

NOT_CORRECTABLE = Reason(
    "not_correctable",
    _("Entry {entry} cannot be struck out: it is a refusal, a correction or a handover, or it sent a message."),
    _("Withdraw the notice or cancel the protocol, or add a remark."),
)
ALREADY_CORRECTED = Reason("already_corrected", _("Entry {entry} is already struck out."))
BUILT_UPON = Reason(
    "built_upon",
    _("Later entries build on entry {entry}, such as: {later}."),
    _("Strike those out first, the latest first, or report how things stand now."),
)


LOOKED_THROUGH = 200


def _stands(yard: Draft, change: Change) -> bool:
    record = yard.get(KINDS[change["kind"]], change["key"])
    if record is None or change["after"] is None:
        return record is None and change["after"] is None
    return record == record.load(record.dump() | change["after"])


def _built_upon(entry: Entry) -> Refusal:
    """Names the first few that changed the same records and still stand, or else the latest entry."""
    records = {(change["kind"], change["key"]) for change in entry.changes if not KINDS[change["kind"]].lasting}
    later = Entry.objects.filter(station=entry.station_id, number__gt=entry.number, refused=False).order_by("number")
    rows = list(later.values_list("number", "corrects", "changes")[:LOOKED_THROUGH])
    undone = {number for one, corrects, _changes in rows if corrects for number in (one, corrects)}
    standing = [(number, changes) for number, _corrects, changes in rows if number not in undone]
    touching = [number for number, changes in standing if records & {(one["kind"], one["key"]) for one in changes}]
    return Refusal(BUILT_UPON(entry=entry.number, later=touching[:5] or [number for number, _changes in standing[-1:]]))


def _take_back(yard: Draft, entry: Entry) -> None:
    # Giving a first permission also takes the duty, which a slip in that permission does not undo.
    changes = [one for one in entry.changes if not KINDS[one["kind"]].lasting and one["kind"] != Duty.kind]
    if not all(_stands(yard, change) for change in changes):
        changes = [change for change in changes if not KINDS[change["kind"]].progress]
        if not changes or not all(KINDS[change["kind"]].separable and _stands(yard, change) for change in changes):
            raise _built_upon(entry)
    for change in changes:
        kind = KINDS[change["kind"]]
        record = yard.get(kind, change["key"])
        if change["before"] is not None:
            yard.put(kind.load((record.dump() if record else {}) | change["before"]))
        elif record:
            yard.drop(record)
    if any(True for check in INTEGRITY for _fault in check(yard)):
        raise _built_upon(entry)


class CorrectEntry(Command):
    command = "correct_entry"
    title = _("Strike out an entry")
    told = _("Entry {entry} struck out: {reason}")
    directs = True
    correctable = False

    entry: Annotated[int, Field(gt=0, lt=2**53), Ask(_("Entry"), "hidden")]
    reason: AskReason

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        number = str(given.get("entry", ""))
        entries = Entry.objects.filter(station=desk.site.id, number=number) if number.isdecimal() else []
        return [f"{entry.number}. {sentence_of(entry)}" for entry in entries]

    def _entry(self, desk: Desk) -> Entry:
        entry = Entry.objects.filter(station=desk.site.id, number=self.entry).first()
        if entry is None:
            raise Refusal(NOT_THERE(key=self.entry))
        return entry

    def check(self, desk: Desk) -> Iterator[Finding]:
        entry = self._entry(desk)
        if not entry.correctable:
            yield NOT_CORRECTABLE(entry=self.entry)
        elif Entry.objects.filter(station=desk.site.id, corrects=self.entry).exists():
            yield ALREADY_CORRECTED(entry=self.entry)
        else:
            _take_back(Draft(desk.tables, desk.book, desk.now), entry)

    def apply(self, desk: Desk) -> dict[str, Any]:
        _take_back(desk, self._entry(desk))
        desk.corrects = self.entry
        return self.model_dump()


class Remark(Command):
    command = "remark"
    title = _("Write a remark in the journal")
    told = _("Remark: {text}")
    topic = "shift"

    text: Annotated[str, Field(min_length=1, max_length=4000), Ask(_("Remark"), "lines")]

    def apply(self, desk: Desk) -> dict[str, Any]:
        return self.model_dump()
