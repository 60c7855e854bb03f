"""Alarms are never stored or dismissed: each follows from the state, and is gone when its cause is."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from stations.desk import COMMANDS, Desk
from stations.findings import Finding
from stations.wording import Words


@dataclass(frozen=True)
class Action:
    """A link to the page that deals with an alarm."""

    label: Words
    url_name: str
    argument: str | None = None
    query: dict[str, Any] = field(default_factory=dict)


def do(command: str, **given: Any) -> Action:
    return Action(COMMANDS[command].title, "command", command, given)


@dataclass(frozen=True)
class Alarm:
    finding: Finding
    # Otherwise something to see to, with no hazard yet.
    danger: bool = True
    action: Action | None = None
    # What it bears on, packed.
    heading: object = None


Source = Callable[[Desk], Iterable[Alarm]]
_SOURCES: list[Source] = []


def alarm_source(source: Source) -> Source:
    _SOURCES.append(source)
    return source


def alarms_of(yard: Desk) -> list[Alarm]:
    alarms = [replace(alarm, finding=yard.book.cited(alarm.finding)) for source in _SOURCES for alarm in source(yard)]
    return sorted(alarms, key=lambda alarm: not alarm.danger)


@dataclass(frozen=True)
class Status:
    """Something normal that the board keeps in view, such as a train in a section."""

    text: str
    # The board counts down to it.
    deadline: datetime | None = None
    action: Action | None = None


STATUSES: list[Callable[[Desk], Iterable[Status]]] = []
