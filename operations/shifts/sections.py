"""The frame of the handover sheet. Each subject adds its sections in its `sheet` module."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from stations.desk import Desk
from stations.wording import Words

Lines = Callable[[Desk], Iterable[str]]


@dataclass(frozen=True)
class Section:
    title: Words
    lines: Lines
    order: int
    # Listed even when empty: that there is nothing is worth confirming.
    always: bool


_SECTIONS: list[Section] = []


def section(title: Words, order: int, *, always: bool = False) -> Callable[[Lines], Lines]:
    def add(lines: Lines) -> Lines:
        _SECTIONS.append(Section(title, lines, order, always))
        return lines

    return add


def sheet_of(yard: Desk) -> list[tuple[Words, list[str]]]:
    filled = [(one, list(one.lines(yard))) for one in sorted(_SECTIONS, key=lambda one: one.order)]
    return [(one.title, lines) for one, lines in filled if lines or one.always]
