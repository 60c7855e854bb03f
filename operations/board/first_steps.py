"""What an idle board tells a newcomer to do first."""

from typing import Any

from operations.protocols.commands import TakeStep
from operations.wagons.records import Group
from stations.access import Seat
from stations.desk import SYSTEM, Desk
from stations.journal import entries_of
from stations.opening import ResetTraining


def _has_completed(seat: Seat, protocol: str) -> bool:
    """Since the last reset."""
    entries = entries_of(seat.station).filter(refused=False)
    reset = entries.filter(kind=ResetTraining.command).values_list("number", flat=True).first() or 0
    steps = entries.filter(kind=TakeStep.command, number__gt=reset).exclude(actor=SYSTEM.id)
    return steps.filter(data__protocol=protocol, data__finished=True).exists()


def first_steps(seat: Seat, desk: Desk) -> dict[str, Any]:
    task = seat.book.first_task
    if not seat.directs:
        return {}
    if seat.station.live:
        return {"no_stock_yet": desk.coming_number(Group.kind) == 1}
    if task is None:
        return {}
    if task.protocol is None:
        return {"first_task": seat.url(task.page or "help")}
    if _has_completed(seat, task.protocol):
        return {"first_task_done": True}
    return {"first_task": seat.url("begin", task.protocol, task="first")}
