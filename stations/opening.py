"""Opening a station, and setting the scene of a training one."""

from collections.abc import Iterator, Mapping
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from stations.chain import digest
from stations.commands import Email, email_address
from stations.desk import COMMANDS, OPENING, SYSTEM, Actor, Command, Desk, Role
from stations.door import Outcome, execute
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.models import Edition, Station
from stations.records import Address
from stations.rulebook import CHECKS, Rulebook, Slip, read_rulebook
from stations.rulebook.references import unknown
from stations.store import book_of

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


def _set_scene(station: Station) -> None:
    for exercise in book_of(station).training:
        happened_at = (timezone.now() - timedelta(minutes=exercise.minutes_ago)).isoformat()
        outcome = execute(station, SYSTEM, COMMANDS[exercise.command], {**exercise.input, "happened_at": happened_at})
        if outcome.refused:
            raise InputError({"training": [finding.message for finding in outcome.findings if finding.refuses]})


def _check_addresses(book: Rulebook, addresses: Mapping[str, str]) -> None:
    errors = {name: [gettext("There is no such contact.")] for name in addresses if name not in book.contact}
    for contact in book.contacts:
        address = addresses.get(contact.id, "")
        try:
            if address and email_address(address).lower().endswith(".example"):
                errors[contact.id] = [gettext("An address that ends in .example reaches nobody.")]
        except ValueError as error:
            errors[contact.id] = [str(error)]
        if not address and contact.id in book.addressees:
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
        _check_addresses(book, addresses)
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


def _check_training(book: Rulebook) -> Iterator[Slip]:
    for row, exercise in enumerate(book.training):
        yield from unknown(("training", row, "command"), [exercise.command], COMMANDS)


CHECKS.append(_check_training)
