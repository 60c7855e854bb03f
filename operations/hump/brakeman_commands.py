"""The brakemen's check at a change of shift."""

from collections.abc import Mapping
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.hump.inputs import (
    HumpCommand,
    Ticks,
    statements,
    ticked,
)
from operations.hump.records import BrakemanCheck
from operations.hump.sheet import protected_goods
from stations.desk import Desk
from stations.inputs import Ask, Line, Name
from stations.wording import pack, say, show

_usual_checks = statements(lambda hump: hump.brakeman_checks)
_winter_checks = statements(lambda hump: hump.winter_checks)


class ReportBrakemanCheck(HumpCommand):
    command = "report_brakeman_check"
    title = _("Record the brakemen's handover")
    told = _("Brakeman {relief} took over from {outgoing}. Not in order: {lacking}. Protected goods: {goods}")
    topic = "hump"

    outgoing: Annotated[Name, Ask(_("Handed over by"), narrow=True)]
    relief: Annotated[Name, Ask(_("Taken over by"), narrow=True)]
    in_order: Annotated[Ticks, Ask(_("Found in order"), "checklist", _usual_checks)] = ()
    winter: Annotated[bool, Ask(_("There is frost or snow"), "checkbox")] = False
    winter_in_order: Annotated[Ticks, Ask(_("And in frost or snow"), "checklist", _winter_checks)] = ()
    note: Annotated[Line, Ask(_("Note"))] = ""

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [show(line) for line in protected_goods(desk)] or [gettext("No protected goods are on record.")]

    @classmethod
    def sentence(cls, data: Mapping[str, Any]) -> str:
        return f"{say(cls.told, **data)} {data['note']}".strip()

    def apply(self, desk: Desk) -> dict[str, Any]:
        lacking = ticked(_usual_checks(desk), self.in_order, wanted=False)
        if self.winter:
            lacking += ticked(_winter_checks(desk), self.winter_in_order, wanted=False)
        desk.put(BrakemanCheck(brakeman=self.relief, at=desk.now, lacking=pack(lacking)))
        goods = protected_goods(desk)
        return {"relief": self.relief, "outgoing": self.outgoing, "lacking": lacking, "goods": goods, "note": self.note}
