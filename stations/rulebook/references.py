"""Checks that a rulebook's names are unique and that each reference leads somewhere."""

from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from stations.findings import REASONS
from stations.rulebook.schema import Rulebook
from stations.rulebook.traffic import series_key

Location = tuple[str | int, ...]
Slip = tuple[Location, str]


def unknown(at: Location, names: Iterable[str | None], known: Collection[str]) -> Iterator[Slip]:
    for name in names:
        if name is not None and name not in known:
            cause = _("“{name}” is not defined.").format(name=name)
            if close := get_close_matches(name, list(known), n=1):
                cause += " " + _("Did you mean “{name}”?").format(name=close[0])
            yield at, cause


def repeated(at: Location, names_by_row: Iterable[Iterable[str]]) -> Iterator[Slip]:
    seen: set[str] = set()
    for row, names in enumerate(names_by_row):
        for name in names:
            if name in seen:
                yield (*at, row), _("“{name}” is given twice.").format(name=name)
            seen.add(name)


def _check_emails(book: Rulebook) -> Iterator[Slip]:
    for row, contact in enumerate(book.contacts):
        try:
            if contact.email:
                validate_email(contact.email)
        except ValidationError:
            yield ("contacts", row, "email"), _("“{value}” is not an e-mail address.").format(value=contact.email[:80])


def _check_first_task(book: Rulebook) -> Iterator[Slip]:
    if task := book.first_task:
        yield from unknown(("first_task", "protocol"), [task.protocol], book.protocol)
        if protocol := book.protocol.get(task.protocol or ""):
            yield from unknown(("first_task", "values"), task.values, protocol.steps[0].fields)
            yield from unknown(("first_task", "hints"), task.hints, [step.id for step in protocol.steps])


def check_references(book: Rulebook) -> Iterator[Slip]:
    yield from repeated(("tracks",), ((track.id, *track.aliases) for track in book.tracks))
    for section in ("switches", "zones", "contacts", "protocols"):
        yield from repeated((section,), ([row.id] for row in getattr(book, section)))
    yield from repeated(("securing", "racks"), ([rack.id] for rack in book.securing.racks))
    yield from repeated(("securing", "norms"), (norm.tracks for norm in book.securing.norms))
    yield from repeated(("locomotives",), ({*map(series_key, (one.name, *one.aliases))} for one in book.locomotives))
    yield from _check_emails(book)
    yield from _check_first_task(book)

    wholes = {track.id for track in book.tracks if track.part_of is None}
    switches = {switch.id for switch in book.switches}
    for row, track in enumerate(book.tracks):
        yield from unknown(("tracks", row, "part_of"), [track.part_of], wholes)
        yield from unknown(("tracks", row, "zone"), [track.zone], {zone.id for zone in book.zones})
        yield from unknown(("tracks", row, "stop_before"), [track.stop_before or None], switches)
    for section in ("racks", "norms"):
        for row, item in enumerate(getattr(book.securing, section)):
            yield from unknown(("securing", section, row, "tracks"), item.tracks, book.track)
    for row, contact in enumerate(book.contacts):
        yield from unknown(("contacts", row, "switches"), contact.switches, switches)
        yield from unknown(("contacts", row, "via"), [contact.via], book.track)
    for name, form in book.notices.items():
        yield from unknown(("notices", name, "to"), form.to, book.contact)
    if book.notices and len(book.contacts_of("own")) != 1:
        yield ("contacts",), _("Notices need exactly one contact of the kind “own” to be sent from.")
    for code in book.cites:
        yield from unknown(("cites", code), [code], REASONS)
