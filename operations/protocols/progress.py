"""A run at one step, with typed access to what has been recorded in it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Generic, TypeVar

from django.utils.translation import gettext_lazy as _
from pydantic import TypeAdapter

from operations.protocols.records import Run
from stations.desk import Desk
from stations.rulebook.procedures import Protocol, Step
from stations.wording import phrase

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Value(Generic[T]):
    """Something that a run remembers."""

    name: str
    type: Any
    default: T
    # Stored among the run's lists.
    bulky: bool = False
    # Lasts for its own step only.
    passing: bool = False

    @cached_property
    def adapter(self) -> TypeAdapter[T]:
        return TypeAdapter(self.type)


class Progress:
    def __init__(self, yard: Desk, run: Run) -> None:
        self.yard = yard
        self.run = run
        self.book = yard.book
        self.protocol: Protocol = yard.site.edition_book(run.edition).protocol[run.protocol]
        self._typed: dict[str, Any] = {}

    @property
    def step(self) -> Step:
        return self.protocol.step(self.run.step)

    @property
    def name(self) -> object:
        """Such as "Reception 12", packed."""
        # A station officer would read the run's number as the train's.
        if train := self.run.values.get("train"):
            return phrase(_("{title}, train {train}"), title=self.protocol.title, train=train)
        return phrase(_("{title} {number}"), title=self.protocol.title, number=self.run.key)

    @property
    def ways_back(self) -> list[str]:
        """No starting anew from a step that is itself being taken again: what was permitted after it still stands."""
        anew = None if self.run.resume else self.step.back_to
        return [name for name in (*self.step.again, anew) if name]

    def __getitem__(self, value: Value[T]) -> T:
        if value.name not in self._typed:
            stored = self.run.lists if value.bulky else self.run.values
            known = value.name in stored
            self._typed[value.name] = value.adapter.validate_python(stored[value.name]) if known else value.default
        return self._typed[value.name]

    def __setitem__(self, value: Value[T], content: T) -> None:
        """Changes this object's run only; the engine puts it on the desk once the step is taken."""
        self._typed[value.name] = content
        if value.passing:
            return
        stored = dict(self.run.lists if value.bulky else self.run.values)
        stored[value.name] = value.adapter.dump_python(content, mode="json")
        if content == value.default:
            del stored[value.name]
        self.run = replace(self.run, lists=stored) if value.bulky else replace(self.run, values=stored)

    def supposing(self, value: Value[T], content: T) -> "Progress":
        other = Progress(self.yard, self.run)
        other._typed = dict(self._typed)
        other[value] = content
        return other


Reader = Callable[[Progress], T]
