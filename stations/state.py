"""A station's state as immutable records, and the changes that lead from one state to the next."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cache, lru_cache
from typing import Any, ClassVar, Self, TypedDict, TypeVar

from django.utils.translation import gettext_lazy as _
from pydantic import TypeAdapter

from stations.findings import Reason, Refusal
from stations.rulebook import Rulebook

KINDS: dict[str, type["Record"]] = {}

NOT_THERE = Reason(
    "not_there",
    _("“{key}” is not on record, or no longer is."),
    _("Look at the board and choose again."),
)


@dataclass(frozen=True, kw_only=True)
class Record:
    """One thing in a station's state. Journals hold these for good, so a new field needs a default."""

    key: str

    kind: ClassVar[str]
    # Entries that change it can be found by it: a wagon's or a shoe's history.
    traced: ClassVar[bool] = False
    # Neither a correction nor a training reset takes it back.
    lasting: ClassVar[bool] = False
    # A slip in a `separable` record can be struck out even after a `progress` record of the same entry has moved on.
    separable: ClassVar[bool] = False
    progress: ClassVar[bool] = False

    def __init_subclass__(cls, kind: str) -> None:
        cls.kind = kind
        if KINDS.setdefault(kind, cls) is not cls:
            raise ValueError(f"Two records are of the kind {kind}")

    def dump(self) -> dict[str, Any]:
        return _adapter(self.kind).dump_python(self, mode="json")

    @classmethod
    def load(cls, data: Mapping[str, Any]) -> Self:
        return _adapter(cls.kind).validate_python(data)


@cache
def _adapter(kind: str) -> TypeAdapter[Any]:
    return TypeAdapter(KINDS[kind])


R = TypeVar("R", bound=Record)
D = TypeVar("D")


class Table(dict[str, Any]):
    """The records of one kind, with whatever has been derived from exactly these."""

    def __init__(self, records: Mapping[str, Any] | None = None) -> None:
        super().__init__(records or {})
        self.derived: dict[object, Any] = {}


Tables = dict[str, Table]


class Change(TypedDict):
    """`before` is None for a new record and `after` for a dropped one; otherwise both hold the changed fields."""

    kind: str
    key: str
    before: dict[str, Any] | None
    after: dict[str, Any] | None


@lru_cache(maxsize=8192)
def natural(key: str) -> tuple[tuple[int, str], ...]:
    """Sorts 2 before 10."""
    return tuple((len(part), part) if part.isdecimal() else (0, part) for part in re.split(r"(\d+)", key))


def _in_order(records: Iterable[R]) -> tuple[R, ...]:
    return tuple(sorted(records, key=lambda record: natural(record.key)))


class Snapshot:
    """All that a rule may look at: the records, the rulebook and the time."""

    def __init__(self, tables: Tables, book: Rulebook, now: datetime) -> None:
        self.tables = tables
        self.book = book
        self.now = now

    def get(self, kind: type[R], key: str) -> R | None:
        return self.tables[kind.kind].get(key) if kind.kind in self.tables else None

    def need(self, kind: type[R], key: str) -> R:
        record = self.get(kind, key)
        if record is None:
            raise Refusal(NOT_THERE(key=key))
        return record

    def all(self, kind: type[R]) -> tuple[R, ...]:
        return self.derived(kind, _in_order)

    def coming_number(self, series: str) -> int:
        counter = self.get(Counter, series)
        return counter.value + 1 if counter else 1

    def derived(self, kind: type[R], derive: Callable[[Iterable[R]], D]) -> D:
        """Runs `derive` once for as long as no record of the kind changes."""
        table = self.tables.get(kind.kind)
        if table is None:
            return derive(())
        if derive not in table.derived:
            table.derived[derive] = derive(table.values())
        return table.derived[derive]


class Draft(Snapshot):
    """A snapshot that takes changes. The tables that it began with stay untouched: other threads read them."""

    def __init__(self, tables: Tables, book: Rulebook, now: datetime) -> None:
        super().__init__(dict(tables), book, now)
        self.before = Snapshot(tables, book, now)
        self._touched: dict[str, dict[str, None]] = {}

    def _writable(self, record: Record) -> Table:
        if record.kind not in self._touched:
            self.tables[record.kind] = Table(self.tables.get(record.kind))
        self._touched.setdefault(record.kind, {})[record.key] = None
        table = self.tables[record.kind]
        table.derived.clear()
        return table

    def put(self, record: R) -> R:
        self._writable(record)[record.key] = record
        return record

    def drop(self, record: Record) -> None:
        self._writable(record).pop(record.key, None)

    def next_number(self, series: str) -> int:
        return self.put(Counter(key=series, value=self.coming_number(series))).value

    def changed(self, kind: type[R]) -> list[tuple[R | None, R | None]]:
        """Each record of the kind that this draft has changed, as it was and as it is."""
        pairs = ((self.before.get(kind, key), self.get(kind, key)) for key in self._touched.get(kind.kind, ()))
        return [(old, new) for old, new in pairs if old != new]

    def changes(self) -> list[Change]:
        return [_change(kind, old, new) for kind in self._touched for old, new in self.changed(KINDS[kind])]


def _change(kind: str, old: Record | None, new: Record | None) -> Change:
    before, after = (record.dump() if record else None for record in (old, new))
    key = (before or after or {})["key"]
    if before and after:
        fields = [name for name in after if after[name] != before[name]]
        before, after = {name: before[name] for name in fields}, {name: after[name] for name in fields}
    return Change(kind=kind, key=key, before=before, after=after)


def replayed(tables: Tables, changes: Iterable[Change]) -> Tables:
    """The tables after the changes; those given are left as they are."""
    result = dict(tables)
    copied: set[str] = set()
    for change in changes:
        kind, key, after = change["kind"], change["key"], change["after"]
        if kind not in copied:
            result[kind] = Table(tables.get(kind))
            copied.add(kind)
        table = result[kind]
        if after is None:
            del table[key]
        else:
            table[key] = KINDS[kind].load(after if change["before"] is None else table[key].dump() | after)
    return result


@dataclass(frozen=True, kw_only=True)
class Counter(Record, kind="counter"):
    """The last number given in a series."""

    value: int
    lasting = True
