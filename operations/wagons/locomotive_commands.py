"""Locomotives outside any protocol: found, gone, uncoupled, or carrying shoes."""

from collections.abc import Iterator
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _

from brakeshoes.commands import AskShoes
from brakeshoes.records import Shoe
from brakeshoes.rules import placing_findings
from operations.wagons import changes
from operations.wagons.facts import sole_carrier
from operations.wagons.inputs import AskLocomotive, AskUnits
from operations.wagons.records import Group, Locomotive, name_of
from operations.wagons.standing import coupled_to, groups_on, securing, span_of, wagons_of
from stations.desk import Command, Desk
from stations.findings import Finding, Reason, Refusal
from stations.inputs import Ask, AskTrack, Name, among, contacts, sides
from stations.rulebook import Side
from stations.state import Snapshot

NOT_COUPLED = Reason("not_coupled", _("Locomotive {locomotive} is not on record as coupled to these wagons."))


def held_by(yard: Snapshot, locomotive: str) -> Group:
    group = coupled_to(yard, yard.need(Locomotive, locomotive).key)
    if group is None:
        raise Refusal(NOT_COUPLED(locomotive=locomotive))
    return group


class ReportLocomotive(Command):
    command = "report_locomotive"
    title = _("Record where a locomotive stands")
    told = _("Locomotive {locomotive} stands on track {track}, {coupling}.")
    topic = "wagons"

    locomotive: AskUnits
    track: AskTrack
    side: Annotated[Side, Ask(_("On the side"), "radio", sides)] = "odd"
    coupled: Annotated[bool, Ask(_("Coupled to the wagons there"), "checkbox")] = False
    carrier: Annotated[
        Annotated[str, among(contacts("carrier"))] | None, Ask(_("Carrier"), "select", contacts("carrier"), rare=True)
    ] = None

    def apply(self, desk: Desk) -> dict[str, Any]:
        name, carrier = name_of(self.locomotive), self.carrier or sole_carrier(desk.book)
        new = Locomotive(key=name, units=self.locomotive, track=self.track, side=self.side, carrier=carrier)
        locomotive = changes.stand_locomotive(desk, desk.get(Locomotive, name) or new, self.track, self.side)
        outermost = groups_on(desk, self.track)[:: 1 if self.side == "odd" else -1][:1] if self.coupled else []
        if outermost:
            changes.couple(desk, locomotive, outermost, self.side)
        return {"locomotive": name, "track": self.track, "coupling": _("coupled") if outermost else _("not coupled")}


class ReportLocomotiveGone(Command):
    command = "report_locomotive_gone"
    title = _("Record a locomotive as gone")
    told = _("Locomotive {locomotive} is no longer at the station. {reason}")
    topic = "wagons"

    locomotive: AskLocomotive
    reason: Annotated[Name, Ask(_("What happened"))]

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(Locomotive, self.locomotive)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        changes.send_locomotive_away(desk, desk.need(Locomotive, self.locomotive))
        return self.model_dump()


class ReportUncoupled(Command):
    command = "report_uncoupled"
    title = _("Record an uncoupling done without permission")
    told = _("Locomotive {locomotive} was uncoupled from {wagons} on track {track} without permission.")
    topic = "wagons"

    locomotive: AskLocomotive

    def check(self, desk: Desk) -> Iterator[Finding]:
        held_by(desk, self.locomotive)
        yield from ()

    def apply(self, desk: Desk) -> dict[str, Any]:
        group = held_by(desk, self.locomotive)
        changes.uncouple(desk, self.locomotive)
        return {"locomotive": self.locomotive, "track": group.track, "wagons": span_of(wagons_of(desk, group))}


class PermitUncoupling(ReportUncoupled):
    command = "permit_uncoupling"
    title = _("Permit uncoupling")
    told = _("Locomotive {locomotive} may uncouple from {wagons} on track {track}: they are secured.")
    directs = True

    def check(self, desk: Desk) -> Iterator[Finding]:
        return securing(desk, wagons_of(desk, held_by(desk, self.locomotive))).findings(desk)


class IssueShoes(Command):
    command = "issue_shoes"
    title = _("Record shoes taken onto a locomotive")
    told = _("On locomotive {locomotive}: {shoes}.")
    topic = "shoes"

    locomotive: AskLocomotive
    shoes: AskShoes

    def check(self, desk: Desk) -> Iterator[Finding]:
        desk.need(Locomotive, self.locomotive)
        return placing_findings(desk, self.shoes)

    def apply(self, desk: Desk) -> dict[str, Any]:
        for number in self.shoes:
            desk.put(desk.need(Shoe, number).carried(self.locomotive))
        return self.model_dump()
