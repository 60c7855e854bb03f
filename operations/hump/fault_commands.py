"""The book of faults in the braking equipment."""

from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _

from operations.hump import bowl, changes
from operations.hump.inputs import (
    HumpCommand,
    Ticks,
    statements,
    ticked,
)
from operations.hump.records import BrakingFault
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.inputs import Ask, Cause, Choice, Name, among
from stations.state import Snapshot
from stations.wording import phrase, show

NOT_YET_TOLD = Reason("fault_not_told", _("Not yet told: {parties}."), caution=True)

# The journal's entries that make up the fault book are filed under this.
FAULT_BOOK = ("book", "hump_faults")


def retarders(yard: Snapshot) -> list[Choice]:
    return [Choice(one.id, one.id, one.make) for one in bowl.hump_of(yard).retarders]


def equipment(fault: BrakingFault) -> object:
    return phrase(_("Retarder {name}"), name=fault.retarder) if fault.retarder else phrase(_("Braking position"))


def faults(yard: Snapshot) -> list[Choice]:
    return [Choice(one.key, show(equipment(one)), one.fault) for one in yard.all(BrakingFault)]


_fault_reports = statements(lambda hump: hump.fault_reports)


class ReportBrakingFault(HumpCommand):
    command = "report_braking_fault"
    title = _("Record a fault in the braking equipment")
    told = _("Fault book, {number}. {equipment}: {fault}. Told: {told}. Only shunting without kicking is allowed.")
    topic = "hump"

    retarder: Annotated[
        Annotated[str, among(retarders)] | None,
        Ask(_("Retarder"), "select", retarders, _("Leave empty for the brakeman's position.")),
    ] = None
    fault: Annotated[Cause, Ask(_("The fault"))]
    informed: Annotated[Ticks, Ask(_("Told of it"), "checklist", _fault_reports)] = ()

    def check(self, desk: Desk) -> list[Finding]:
        return [] if self.informed else [NOT_YET_TOLD(parties=ticked(_fault_reports(desk), (), wanted=False))]

    def apply(self, desk: Desk) -> dict[str, Any]:
        key = str(desk.next_number(BrakingFault.kind))
        fault = desk.put(BrakingFault(key=key, retarder=self.retarder or "", fault=self.fault, since=desk.now))
        changes.void_test(desk)
        changes.stop(desk)
        desk.mention(*FAULT_BOOK)
        told = ticked(_fault_reports(desk), self.informed)
        return {"number": key, "equipment": equipment(fault), "fault": self.fault, "told": told}


class RepairBrakingFault(HumpCommand):
    command = "repair_braking_fault"
    title = _("Record the braking equipment as repaired")
    told = _("Fault book, {number}. {equipment} is back in order, confirmed by {confirmed_by}.")
    topic = "hump"
    directs = True

    fault: Annotated[Name, Ask(_("The fault"), "radio", faults)]
    confirmed_by: Annotated[Name, Ask(_("Confirmed by"))]

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(BrakingFault, self.fault)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        fault = desk.need(BrakingFault, self.fault)
        desk.drop(fault)
        changes.void_test(desk)
        desk.mention(*FAULT_BOOK)
        return {"number": fault.key, "equipment": equipment(fault), "confirmed_by": self.confirmed_by}
