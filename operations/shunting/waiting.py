"""The order in which locomotives work, where there are more of them than work zones."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext_lazy as _

from operations.movements.rules import crowding_findings
from operations.wagons.inputs import AskLocomotive
from operations.wagons.records import Locomotive
from stations.desk import Command, Desk
from stations.findings import Finding, Reason
from stations.rulebook import Rulebook

OUT_OF_TURN = Reason("out_of_turn", _("Locomotive {locomotive} has waited longer."), caution=True)


class WaitingCommand(Command):
    topic = "wagons"
    directs = True

    locomotive: AskLocomotive

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return bool(book.zones)


class OrderWaiting(WaitingCommand):
    command = "order_waiting"
    title = _("Tell a locomotive to wait")
    told = _("Locomotive {locomotive} is to wait on track {track}; its turn is {turn}.")

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(Locomotive, self.locomotive)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        turn = 1 + max((one.waiting for one in desk.all(Locomotive) if one.key != self.locomotive), default=0)
        waiting = desk.put(replace(desk.need(Locomotive, self.locomotive), waiting=turn))
        return {"locomotive": waiting.key, "track": waiting.track, "turn": turn}


class EndWaiting(WaitingCommand):
    command = "end_waiting"
    title = _("Let a waiting locomotive work")
    told = _("Locomotive {locomotive} may work again.")

    def check(self, desk: Desk) -> Iterator[Finding]:
        turn = desk.need(Locomotive, self.locomotive).waiting
        yield from crowding_findings(desk, self.locomotive)
        yield from (OUT_OF_TURN(locomotive=one.key) for one in desk.all(Locomotive) if 0 < one.waiting < turn)

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(replace(desk.need(Locomotive, self.locomotive), waiting=0))
        return self.model_dump()
