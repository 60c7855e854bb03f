"""Opening a station, and setting the scene of a training one."""

import uuid
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import timedelta
from functools import lru_cache
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from stations.chain import digest
from stations.commands.addresses import Email, email_address
from stations.desk import COMMANDS, MANAGERS, OPENING, SYSTEM, Actor, Command, Desk, Role
from stations.door import Outcome, execute, open_desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.models import Edition, Station
from stations.records import Address
from stations.rulebook import CHECKS, Rulebook, RulebookError, Slip, read_rulebook
from stations.rulebook.loading import located
from stations.rulebook.procedures import Exercise
from stations.rulebook.references import unknown
from stations.store import book_of, forget, source_of

# Each works a rulebook on the desk of a trial station, and names what cannot be worked.
TRIALS: list[Callable[[Desk], Iterable[Slip]]] = []

LIVE_STATION = Reason("live_station", _("A live station cannot be reset."))


class OpenStation(Command):
    command = "open_station"
    title = _("Open the station")
    told = _("The journal was opened under rulebook edition {edition}.")
    roles = frozenset({Role.SYSTEM})
    correctable = False

    rulebook_digest: str
    addresses: dict[str, Email] = {}

    def apply(self, desk: Desk) -> dict[str, Any]:
        for contact, email in self.addresses.items():
            desk.put(Address(key=contact, email=email))
        for prepare in OPENING:
            prepare(desk)
        return {"edition": desk.site.edition, "rulebook_digest": self.rulebook_digest}


class ResetTraining(Command):
    command = "reset_training"
    title = _("Reset the training station")
    told = _("The training station was reset.")
    correctable = False

    def check(self, desk: Desk) -> list[Finding]:
        return [LIVE_STATION()] if desk.site.live else []

    def apply(self, desk: Desk) -> dict[str, Any]:
        for table in list(desk.tables.values()):
            for record in [record for record in table.values() if not record.lasting]:
                desk.drop(record)
        for prepare in OPENING:
            prepare(desk)
        return {}


def _play(station: Station, exercise: Exercise) -> list[str]:
    """What stood against it, if anything."""
    happened_at = (timezone.now() - timedelta(minutes=exercise.minutes_ago)).isoformat()
    try:
        outcome = execute(station, SYSTEM, COMMANDS[exercise.command], {**exercise.input, "happened_at": happened_at})
    except InputError as invalid:
        return [str(invalid)]
    return [finding.message for finding in outcome.findings if finding.refuses]


def _set_scene(station: Station) -> None:
    """Stops at the first exercise that fails, as the later ones build on it."""
    for row, exercise in enumerate(book_of(station).training):
        if causes := _play(station, exercise):
            source = source_of(station)
            failure = gettext("This exercise cannot be played: {cause}")
            raise RulebookError(located(source, ((("training", row), failure.format(cause=one)) for one in causes)))


def check_addresses(book: Rulebook, addresses: Mapping[str, str], needed: Collection[str]) -> None:
    """Those of a live station."""
    errors = {name: [gettext("There is no such contact.")] for name in addresses if name not in book.contact}
    for contact in book.contacts:
        address = addresses.get(contact.id, "")
        try:
            if address and email_address(address).lower().endswith(".example"):
                errors[contact.id] = [gettext("An address that ends in .example reaches nobody.")]
        except ValueError as error:
            errors[contact.id] = [str(error)]
        if not address and contact.id in needed:
            errors[contact.id] = [gettext("A live station needs this address.")]
    if errors:
        raise InputError(errors)


@transaction.atomic
def create_station(
    slug: str, source: str, *, live: bool = False, addresses: Mapping[str, str] | None = None
) -> Station:
    """A live station starts empty, and takes no address from its rulebook."""
    book = read_rulebook(source)
    addresses = {contact: address for contact, address in (addresses or {}).items() if address}
    if live:
        check_addresses(book, addresses, book.addressees)
    station = Station.objects.create(slug=slug, name=book.name, live=live)
    Edition.objects.create(station=station, number=1, source=source)
    execute(station, SYSTEM, OpenStation, {"rulebook_digest": digest(source), "addresses": addresses})
    if not live:
        _set_scene(station)
    return station


@transaction.atomic
def reset_training(station: Station, actor: Actor, key: str | None = None) -> Outcome:
    outcome = execute(station, actor, ResetTraining, {}, key)
    if not outcome.refused and not outcome.repeated:
        _set_scene(station)
    return outcome


@lru_cache(maxsize=8)
def try_rulebook(source: str) -> Rulebook:
    """Reads a new rulebook, and works it at a station of which nothing is kept. Stored editions are only read."""
    book = read_rulebook(source)
    with transaction.atomic():
        station = create_station(uuid.uuid4().hex, source)
        desk = open_desk(station, SYSTEM)
        transaction.set_rollback(True)
    forget(station)
    desk.site = replace(desk.site, id=0, edition_book=lambda _edition: book)
    if slips := [slip for trial in TRIALS for slip in trial(desk)]:
        raise RulebookError(located(source, slips))
    return book


def _check_training(book: Rulebook) -> Iterator[Slip]:
    for row, exercise in enumerate(book.training):
        at, command = ("training", row, "command"), COMMANDS.get(exercise.command)
        yield from unknown(at, [exercise.command], COMMANDS)
        # Exercises run with every right, so a file must not reach accounts or editions through them.
        if command and (command.roles == MANAGERS or command in (OpenStation, ResetTraining)):
            yield at, gettext("“{name}” manages the station, and cannot be an exercise.").format(name=exercise.command)
        elif command and not command.offered(book):
            yield at, gettext("A station with this rulebook has no command “{name}”.").format(name=exercise.command)


CHECKS.append(_check_training)
