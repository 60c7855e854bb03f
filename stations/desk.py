"""What a command is, and what it has at hand while the door holds the station's lock."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Any, ClassVar, Literal
from uuid import UUID

from django.utils.translation import gettext_lazy as _

from stations.findings import Finding
from stations.inputs import Input
from stations.rulebook import Rulebook
from stations.state import Draft, Snapshot, Tables
from stations.wording import Words, fill


class Role(StrEnum):
    MANAGER = "manager"
    DISPATCHER = "dispatcher"
    OBSERVER = "observer"
    CARRIER = "carrier"
    RAILWAY = "railway"
    # These two are nobody's account: a background job, and whoever holds a notice's signed link.
    SYSTEM = "system"
    RECIPIENT = "recipient"


ROLE_NAMES: dict[str, Words] = {
    Role.MANAGER: _("Manager"),
    Role.DISPATCHER: _("Dispatcher"),
    Role.OBSERVER: _("Observer"),
    Role.CARRIER: _("Carrier"),
    Role.RAILWAY: _("Connected railway"),
}
MANAGERS = frozenset({Role.MANAGER})
DIRECTORS = MANAGERS | {Role.DISPATCHER}
STAFF = DIRECTORS | {Role.OBSERVER}


@dataclass(frozen=True)
class Actor:
    id: str
    name: str
    role: Role
    # The rulebook's contact for whom a carrier's or a connected railway's person acts.
    party: str = ""


SYSTEM = Actor("system", "Korraldaja", Role.SYSTEM)


@dataclass(frozen=True)
class Site:
    """The station, as far as a command needs to know it."""

    id: int
    uid: UUID
    live: bool
    head: int
    edition: int
    edition_book: Callable[[int], Rulebook]
    # The desk shows an earlier state, of which the server's present condition says nothing.
    past: bool = False


LATE_AFTER = timedelta(minutes=1)


class Desk(Draft):
    """`now` is when the thing happened; a late entry's `recorded_at` is later."""

    def __init__(self, tables: Tables, site: Site, actor: Actor, now: datetime) -> None:
        super().__init__(tables, site.edition_book(site.edition), now)
        self.site = site
        self.actor = actor
        self.recorded_at = now
        self.subjects: set[str] = set()
        # Digests of the notices issued, by key. They tie each notice's text to the hash chain.
        self.notices: dict[str, str] = {}
        self.corrects: int | None = None
        self.writes: list[Callable[[int], object]] = []

    @property
    def late(self) -> bool:
        return self.recorded_at - self.now > LATE_AFTER

    def mention(self, kind: str, key: str) -> None:
        """Files the entry under something that it does not change."""
        self.subjects.add(f"{kind}:{key}")

    def also_write(self, write: Callable[[int], object]) -> None:
        """Runs in the entry's transaction, with its number. Such an entry cannot be struck out: mail is not unsent."""
        self.writes.append(write)


COMMANDS: dict[str, type["Command"]] = {}

Topic = Literal["trains", "hump", "wagons", "shoes", "place", "messages", "shift"]
TOPICS: dict[Topic, Words] = {
    "trains": _("Trains"),
    "hump": _("Hump"),
    "wagons": _("Wagons"),
    "shoes": _("Shoes"),
    "place": _("Tracks"),
    "messages": _("Messages"),
    "shift": _("Shift"),
}


class Command(Input):
    """One kind of change. The fields are its input; its name is a route and a journal kind, and stays for good."""

    command: ClassVar[str]
    title: ClassVar[Words]
    # The journal's sentence, filled from what `apply` returns.
    told: ClassVar[Words]
    # The board's menu that lists it.
    topic: ClassVar[Topic | None] = None
    roles: ClassVar[frozenset[Role]] = DIRECTORS
    # Only the person on duty gives permissions; any dispatcher records facts.
    directs: ClassVar[bool] = False
    correctable: ClassVar[bool] = True

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        if "command" in vars(cls) and COMMANDS.setdefault(cls.command, cls) is not cls:
            raise ValueError(f"Two commands are named {cls.command}")

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        """Whether a station with this rulebook has the command at all."""
        return True

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        """The values with which the form opens, from those that the link gave."""
        return {}

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        """What to know while filling in the form."""
        return []

    @classmethod
    def sentence(cls, data: Mapping[str, Any]) -> str:
        return fill(cls.told, data)

    def needs_duty(self, desk: Desk) -> bool:
        return self.directs

    def subject(self, desk: Desk) -> Any:
        """What a refusal is journalled as a refusal of."""
        return self.title

    def check(self, desk: Desk) -> Iterable[Finding]:
        """All that stands against it. A fact is refused only where it cannot be written down."""
        return ()

    def apply(self, desk: Desk) -> Mapping[str, Any]:
        raise NotImplementedError


# Run after each applied command, inside its entry: one subject's answer to another's change.
FOLLOW_UPS: list[Callable[[Desk], None]] = []
# Run when a station opens, or a training station is reset.
OPENING: list[Callable[[Desk], None]] = []
# Each names the records of a state that point at nothing.
INTEGRITY: list[Callable[[Snapshot], Iterable[str]]] = []
