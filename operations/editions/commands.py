"""Putting a new edition of the rulebook in force."""

import logging
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, Field, StringConstraints

from brakeshoes.records import Shoe
from operations.alarms.registry import alarms_of
from operations.editions import rules
from operations.editions.probing import check_first_page, look_at_board
from operations.editions.references import undefined_places
from operations.editions.rehearsal import rehearse
from stations.chain import digest
from stations.desk import INTEGRITY, MANAGERS, Command, Desk
from stations.findings import Finding, Reason
from stations.inputs import Line
from stations.models import Edition, Membership, Station, Token
from stations.opening import TRIALS, check_addresses, try_rulebook
from stations.records import Address
from stations.rulebook import Rulebook, RulebookError, read_rulebook
from stations.rulebook.loading import tidy
from stations.wording import phrase

logger = logging.getLogger(__name__)

INTEGRITY.append(undefined_places)
TRIALS.extend([rehearse, check_first_page])

SUPERSEDED = Reason(
    "edition_superseded",
    _("Edition {edition} has been put in force since this text was compared."),
    _("Compare it again, so that you undo nobody's change."),
)
UNCHANGED = Reason("edition_unchanged", _("This text is that of the edition in force."))
UNWORKABLE = Reason(
    "edition_unworkable",
    _("The station as it now stands could not be shown under the new edition."),
    _("Finish the protocols and the other work under way, and try again."),
)
NEW_ALARM = Reason("edition_raises_alarm", _("It raises an alarm: {alarm}"), caution=True)


def _workable(source: str) -> str:
    try:
        try_rulebook(tidy(source))
    except RulebookError as error:
        raise ValueError(str(error)) from None
    return tidy(source)


def missing_addresses(desk: Desk, book: Rulebook) -> list[str]:
    """The contacts whose address a live station would need under the book, and has not got."""
    lost = rules.lost_names(desk.book, book)["contact"]
    known = {address.key for address in desk.all(Address)} - lost
    return [one.id for one in book.contacts if desk.site.live and one.id in book.addressees - known]


class ActivateRulebook(Command):
    """`source` is the rulebook's YAML, and `replaces` the number of the edition that it was compared with."""

    command = "activate_rulebook"
    title = _("Put a new rulebook edition in force")
    told = _("Rulebook edition {edition} was put in force. What changed: {note}")
    roles = MANAGERS
    correctable = False

    # The text is kept as the edition, and the journal holds its digest.
    source: Annotated[str, StringConstraints(strip_whitespace=False), AfterValidator(_workable), Field(exclude=True)]
    replaces: Annotated[int, Field(gt=0, lt=2**31)]
    note: Line = ""
    addresses: dict[str, Line] = {}

    def _enact(self, desk: Desk) -> None:
        book, number, earlier = read_rulebook(self.source), desk.site.edition + 1, desk.site.edition_book
        lost = rules.lost_names(desk.book, book)
        for _place, _name, record in list(rules.orphans(desk, book)):
            if rules.is_disposable(record):
                desk.drop(record)
        for rack, numbers in rules.gained_shoes(desk, book).items():
            for shoe in numbers:
                desk.put(Shoe(key=shoe, rack=rack))
        # A written-off shoe may be found again, and then needs a rack to go back to.
        for orphan in (shoe for shoe in desk.all(Shoe) if shoe.rack in lost["rack"] and book.securing.racks):
            desk.put(replace(orphan, rack=book.securing.racks[0].id))
        for contact, email in self.addresses.items():
            if email and contact in book.contact:
                known = desk.get(Address, contact)
                desk.put(Address(key=contact, email=email, phone=known.phone if known else ""))
        desk.book = book
        desk.site = replace(
            desk.site, edition=number, edition_book=lambda edition: book if edition == number else earlier(edition)
        )

    def _accounts_stranded(self, desk: Desk, book: Rulebook) -> Iterator[Finding]:
        for party in sorted(rules.lost_names(desk.book, book)["contact"]):
            users = Membership.objects.filter(station=desk.site.id, party=party).values_list("user__username")
            tokens = Token.objects.filter(station=desk.site.id, party=party, revoked_at=None).values_list("name")
            if names := [name for (name,) in (*users, *tokens)]:
                place = phrase(rules.PLACES["contact"], name=party)
                yield rules.STRANDED(place=place, records=rules.listed(_("accounts and tokens"), names))

    def _consequences(self, desk: Desk) -> Iterator[Finding]:
        after = Desk(desk.tables, desk.site, desk.actor, desk.now)
        self._enact(after)
        try:
            look_at_board(after)
        # Whatever the failure, it must meet the manager here and not the dispatcher on the board.
        except Exception:
            logger.warning("The state cannot be shown under a new edition", exc_info=True)
            yield UNWORKABLE()
            return
        unsecurable = list(rules.unsecurable_findings(desk, after))
        yield from unsecurable
        known = [(alarm.finding.code, alarm.finding.values) for alarm in alarms_of(desk)]
        for finding in (alarm.finding for alarm in alarms_of(after) if not unsecurable):
            if (finding.code, finding.values) not in known:
                yield NEW_ALARM(alarm=finding.packed, clause=finding.clause)

    def check(self, desk: Desk) -> Iterator[Finding]:
        book = read_rulebook(self.source)
        if self.replaces != desk.site.edition:
            yield SUPERSEDED(edition=desk.site.edition)
        elif Edition.objects.filter(station=desk.site.id, number=self.replaces, source=self.source).exists():
            yield UNCHANGED()
        stranding = [*rules.stranding_findings(desk, book), *self._accounts_stranded(desk, book)]
        yield from stranding or [*self._consequences(desk), *rules.stock_cautions(desk, book)]
        if desk.site.live or self.addresses:
            check_addresses(book, self.addresses, missing_addresses(desk, book))

    def apply(self, desk: Desk) -> dict[str, Any]:
        self._enact(desk)
        site, name = desk.site, desk.book.name

        def store(_entry: int) -> None:
            Edition.objects.create(station_id=site.id, number=site.edition, source=self.source)
            Station.objects.filter(pk=site.id).update(edition=site.edition, name=name)

        desk.also_write(store)
        return {"edition": site.edition, "rulebook_digest": digest(self.source), "note": self.note}
