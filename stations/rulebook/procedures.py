"""Protocols, written notices and the made-up traffic of a training station."""

from typing import Annotated, Any, Literal

from pydantic import Field

from stations.rulebook.values import Count, Id, Section, Side, TrackId
from stations.wording import Text


class Step(Section):
    id: Id
    title: Text
    kind: Literal["report", "permission"] = "report"
    """A permission is refused while one of its rules stands against it. A report takes no refusing rules."""
    speaker: Id | None = None
    listener: Id | None = None
    phrase: str = ""
    """What is said, in the station's language, with blanks in braces."""
    reply: str = ""
    clause: str = ""
    when: tuple[str, ...] = ()
    """Conditions that must all hold, or the step is passed over. `not_` before one turns it round."""
    fields: tuple[str, ...] = ()
    confirm: tuple[Text, ...] = ()
    """Statements to tick one by one."""
    rules: tuple[str, ...] = ()
    effects: tuple[str, ...] = ()
    watch: tuple[str, ...] = ()
    """Rules that raise an alarm while the protocol waits at this step."""
    shows: tuple[str, ...] = ()
    again: tuple[Id, ...] = ()
    """Earlier steps that may be taken once more from here, after which the protocol returns to this one."""
    back_to: Id | None = None
    """An earlier step from which the protocol may be worked through anew."""


class Protocol(Section):
    id: TrackId
    title: Text
    rare: bool = False
    """Listed in a menu, not on a button of its own."""
    side: Side = "odd"
    """The side of the station on which the movement enters or leaves, unless a step asks."""
    steps: Annotated[tuple[Step, ...], Field(min_length=1)]

    def step(self, step_id: str) -> Step:
        return next(step for step in self.steps if step.id == step_id)


class NoticeForm(Section):
    title: Text
    to: tuple[Id, ...] = ()
    """Contacts that always receive it."""
    subject: str
    body: str
    acknowledge_within_min: Count | None = None
    """Past this time without an acknowledgement, an alarm says to telephone."""


class Exercise(Section):
    """One command that sets the scene of a training station."""

    command: str
    minutes_ago: Annotated[int, Field(ge=0, le=100_000)] = 0
    input: dict[str, Any] = {}


class FirstTask(Section):
    """What a newcomer is led through at a training station."""

    text: Text
    protocol: TrackId | None = None
    """Begun with `values` filled in. Without one, the task opens `page`."""
    values: dict[str, str] = {}
    page: str = ""
    hints: dict[Id, Text] = {}
    """Shown beside the protocol's steps, by their ids."""


class Reading(Section):
    """A place where the documents conflict or are silent, and what this rulebook does there."""

    clause: str
    text: Text
