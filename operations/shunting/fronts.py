"""Loading work, as the front's operator reports it."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Annotated, Any, Literal

from django.utils.translation import gettext_lazy as _

from operations.protocols.progress import Progress, Value
from operations.protocols.records import Run
from operations.shunting.rules import is_front
from operations.wagons.inputs import groups, with_usual_goods
from operations.wagons.records import Group
from operations.wagons.standing import span_of, wagons_of
from stations.desk import Command, Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, fixed
from stations.rulebook import Rulebook
from stations.state import Snapshot
from stations.wording import say

NOT_A_FRONT = Reason(
    "not_a_front",
    _("Track {track} is not a loading track."),
    _("Check the track. If the wagons were moved, record that first."),
)
ALREADY_UNLOADING = Reason("already_unloading", _("Loading work is already on record for these wagons."))

BEFORE_ARRIVAL = Reason("before_arrival", _("These wagons are on record only since {time}."), caution=True)

FRONT_CONFIRMED = Value("front_confirmed", bool, False)


def idle_groups(yard: Snapshot) -> list[Choice]:
    waiting = {group.key for group in yard.all(Group) if is_front(yard.book, group.track) and not group.unloading_since}
    return [choice for choice in groups(yard) if choice.value in waiting]


def working_groups(yard: Snapshot) -> list[Choice]:
    return [choice for choice in groups(yard) if yard.need(Group, choice.value).unloading_since]


class FrontCommand(Command):
    topic = "wagons"

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return any("loading" in track.uses for track in book.tracks)


class StartUnloading(FrontCommand):
    command = "start_unloading"
    title = _("Record unloading started")
    told = _("Loading work began on track {track}: {wagons}.")

    group: Annotated[str, Ask(_("Group"), "select", idle_groups)]

    def check(self, desk: Desk) -> Iterator[Finding]:
        group = desk.need(Group, self.group)
        if not is_front(desk.book, group.track):
            yield NOT_A_FRONT(track=group.track)
        if group.unloading_since:
            yield ALREADY_UNLOADING()
        if desk.late and (arrived := max(wagon.arrived_at for wagon in wagons_of(desk, group))) > desk.now:
            yield BEFORE_ARRIVAL(time=arrived)

    def apply(self, desk: Desk) -> dict[str, Any]:
        group = desk.put(replace(desk.need(Group, self.group), unloading_since=desk.now))
        # Hoses are on again, so whatever was confirmed about the fronts before has to be confirmed anew.
        for progress in (Progress(desk, run) for run in desk.all(Run)):
            if progress[FRONT_CONFIRMED]:
                progress[FRONT_CONFIRMED] = False
                desk.put(progress.run)
        wagons = wagons_of(desk, group)
        for wagon in wagons:
            desk.mention(wagon.kind, wagon.key)
        return {"track": group.track, "wagons": span_of(wagons)}


RESULTS = {"empty": _("empty"), "loaded": _("loaded"), "partly": _("partly done, loads not known")}


class FinishUnloading(FrontCommand):
    """Accepted without a recorded start: that the wagons are now empty must never go unrecorded."""

    command = "finish_unloading"
    title = _("Record unloading finished")
    told = _("Loading work ended on track {track}: {wagons}, now {result}.")

    group: Annotated[str, Ask(_("Group"), "select", lambda yard: working_groups(yard) or idle_groups(yard))]
    result: Annotated[Literal["empty", "loaded", "partly"], Ask(_("The wagons are now"), "radio", fixed(RESULTS))] = (
        "empty"
    )

    def check(self, desk: Desk) -> list[Finding]:
        began = desk.need(Group, self.group).unloading_since
        # A typed time has no seconds.
        if began and began.replace(second=0, microsecond=0) > desk.now:
            raise InputError({"happened_at": [say(_("The work began later, at {time}."), time=began)]})
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        group = desk.put(replace(desk.need(Group, self.group), unloading_since=None))
        wagons = wagons_of(desk, group)
        loaded = {"empty": False, "loaded": True, "partly": None}[self.result]
        for wagon in wagons:
            goods = replace(wagon.particulars, loaded=loaded, load_t=Decimal(0) if loaded is False else None)
            desk.put(replace(wagon, particulars=with_usual_goods(desk.book, [goods])[0]))
        return {"track": group.track, "wagons": span_of(wagons), "result": RESULTS[self.result]}
