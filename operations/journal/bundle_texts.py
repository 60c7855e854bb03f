"""The parts of a bundle that are for reading, in the reader's language."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from notifications.models import Notice
from operations.journal.effects import moves, route
from operations.shifts.sections import sheet_of
from operations.wagons.records import Wagon
from stations.desk import Desk
from stations.journal import Line
from stations.wording import say

FILES = {
    "entries.txt": _("The entries, for reading."),
    "entries.jsonl": _("The same entries as data, each with its hash and the hash of the one before."),
    "related-entries.txt, related-entries.jsonl": _(
        "Entries from outside the period that bear on it: late entries, corrections, and those that issued an open "
        "notice or put an edition in force."
    ),
    "notices.txt, notices.jsonl": _("The notices issued in the period or open at its start, and what became of them."),
    "rulebooks/": _("Each rulebook edition that was in use."),
    "state-before.txt, state-before.json": _("The state before the first entry."),
    "state-after.txt": _("The state after the last entry."),
    "manifest.json": _("The period, the first and last hashes, and a checksum of each file."),
}


def stamp(moment: datetime) -> str:
    """To the second and with the offset, so that no hour is ambiguous."""
    return timezone.localtime(moment).isoformat(" ", "seconds")


def _indented(heading: str, texts: list[str]) -> str:
    """Only a heading starts at the margin, so that typed text cannot pass for another entry."""
    lines = [" ".join(heading.split()), *(f"    {line}" for text in texts for line in text.splitlines())]
    return "\n".join(lines) + "\n\n"


def entry_text(line: Line) -> str:
    entry = line.entry
    texts = [line.sentence, *line.details]
    texts += [f"{route(*way)}: {', '.join(keys)}" for way, keys in moves(entry.changes, Wagon.kind).items()]
    if entry.reported_by:
        texts.append(say(_("Reported by: {name}"), name=entry.reported_by))
    if entry.happened_at != entry.recorded_at:
        texts.append(say(_("Recorded later: {time}"), time=stamp(entry.recorded_at)))
    heading = f"{entry.number}. {stamp(entry.happened_at)} {entry.actor_name} ({entry.actor})"
    if line.struck_out_by:
        heading += " " + say(_("[STRUCK OUT by entry {number}]"), number=line.struck_out_by)
    return _indented(heading, texts)


def notice_text(notice: Notice) -> str:
    texts = [say(_("Issued by entry {number}: {time}"), number=notice.entry, time=stamp(notice.issued_at))]
    texts += [f"{copy.recipient} <{copy.address}>: {copy.get_status_display()}" for copy in notice.copies.all()]
    if notice.acknowledged_at:
        words = _("Acknowledged by {name}: {time}")
        texts.append(say(words, name=notice.acknowledged_by, time=stamp(notice.acknowledged_at)))
    if notice.withdrawn_at:
        texts.append(say(_("Withdrawn: {time}"), time=stamp(notice.withdrawn_at)))
    return _indented(f"{notice.key}. {notice.subject}", [*texts, " ", notice.body])


def state_text(desk: Desk | None) -> Iterator[str]:
    if desk is None:
        yield gettext("The journal had not been opened yet.") + "\n"
        return
    yield say(_("The state after entry {number}, recorded {time}"), number=desk.site.head, time=stamp(desk.now))
    yield "\n\n"
    for title, lines in sheet_of(desk):
        yield _indented(str(title), lines or [gettext("None.")])


def read_me(manifest: dict[str, Any]) -> Iterator[str]:
    heading = _("The journal of {name} from {since} until {until}: entries {first_entry} to {last_entry}.")
    yield say(heading, **manifest) + "\n"
    yield say(_("Exported by {exported_by}: {exported_at}"), **manifest) + "\n\n"
    if not manifest["live"]:
        yield gettext("This is a training station. Its traffic is made up.") + "\n\n"
    yield from (_indented(name, [str(about)]) for name, about in FILES.items())
    yield _indented(
        gettext("To check the bundle, unpack it and run this in its folder:"), ["python3 check.py --hash HASH"]
    )
    yield gettext(
        "HASH is an entry's hash that you hold from elsewhere, such as a printed shift journal or state sheet. It "
        "vouches for that entry and all before it, and for the notices and editions that they name. Without one, the "
        "check shows only that the bundle agrees with itself. No hash in the chain covers the files for reading, the "
        "related entries, the fate of a notice's copies, or the parts of the first state that no entry changes."
    )
    yield "\n"
