"""The whole rulebook, and the look-ups that the rules make in it."""

from dataclasses import replace
from functools import cached_property
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from pydantic import Field

from stations.findings import Finding
from stations.rulebook.hump import Hump
from stations.rulebook.place import Contact, EmergencyContact, Switch, Track, Zone
from stations.rulebook.procedures import Exercise, FirstTask, NoticeForm, Protocol, Reading
from stations.rulebook.securing import Norm, Securing
from stations.rulebook.traffic import Series, Wagons, series_key
from stations.rulebook.trains import Trains
from stations.rulebook.values import Id, Section
from stations.wording import Text


def _as_typed(track: str) -> str:
    """`1 a`, the ordinal `3.` and a Cyrillic `1А` are all typed for tracks. Cyrillic В could be B or V, and stays."""
    return "".join(track.casefold().split()).removesuffix(".").translate(str.maketrans("аб", "ab"))


class Sides(Section):
    """What people at the station call its two sides. The odd one is drawn on the left."""

    odd: Text
    even: Text


class Rulebook(Section):
    format: Literal["1", 1]
    name: Annotated[str, Field(min_length=1, max_length=60)]
    """Also stands before each cited clause."""
    description: Text
    language: Literal["et", "en", "ru"]
    """The language of notices and radio phrases."""
    time_zone: ZoneInfo
    sides: Sides
    tracks: Annotated[tuple[Track, ...], Field(min_length=1)]
    switches: tuple[Switch, ...] = ()
    zones: tuple[Zone, ...] = ()
    wagons: Wagons
    locomotives: tuple[Series, ...] = ()
    securing: Securing
    contacts: tuple[Contact, ...] = ()
    emergency: tuple[EmergencyContact, ...] = ()
    speakers: dict[Id, Text] = {}
    protocols: tuple[Protocol, ...] = ()
    notices: dict[Id, NoticeForm] = {}
    trains: Trains | None = None
    hump: Hump | None = None
    cites: dict[str, str] = {}
    """The clause behind each finding, by its code."""
    explanations: dict[str, Text] = {}
    """A short explanation of each cited clause."""
    facts: tuple[Reading, ...] = ()
    """What the documents state and no rule uses."""
    readings: tuple[Reading, ...] = ()
    training: tuple[Exercise, ...] = ()
    first_task: FirstTask | None = None

    @cached_property
    def track(self) -> dict[str, Track]:
        return {track.id: track for track in self.tracks}

    @cached_property
    def contact(self) -> dict[str, Contact]:
        return {contact.id: contact for contact in self.contacts}

    @cached_property
    def protocol(self) -> dict[str, Protocol]:
        return {protocol.id: protocol for protocol in self.protocols}

    @cached_property
    def _norms(self) -> dict[str, Norm]:
        return {track: norm for norm in self.securing.norms for track in norm.tracks}

    @cached_property
    def addressees(self) -> set[str]:
        """The contacts without whose address a notice could not be sent."""
        named = {contact for form in self.notices.values() for contact in form.to}
        return named | {one.id for one in self.contacts if self.notices and one.kind in ("own", "carrier")}

    def find_track(self, name: str) -> Track | None:
        """By its name or an alias; case counts only where it tells two tracks apart."""
        wanted = _as_typed(name)
        alike = (track for track in self.tracks if wanted in map(_as_typed, (track.id, *track.aliases)))
        return self.track.get(name) or next(alike, None)

    def whole(self, track: str) -> Track:
        return self.track[self.track[track].whole]

    def norm(self, track: str) -> Norm | None:
        return self._norms.get(track) or self._norms.get(self.track[track].whole)

    def series(self, name: str) -> Series | None:
        wanted = series_key(name)
        return next((one for one in self.locomotives if wanted in map(series_key, (one.name, *one.aliases))), None)

    def contacts_of(self, kind: str) -> list[Contact]:
        return [contact for contact in self.contacts if contact.kind == kind]

    def side_name(self, side: str) -> Text:
        return self.sides.odd if side == "odd" else self.sides.even

    def cite(self, clause: str) -> str:
        """A clause that starts with a capital names its own document, as `TKE §41(5)` does."""
        return clause if not clause or clause[0].isupper() else f"{self.name} {clause}"

    def cited(self, finding: Finding) -> Finding:
        return replace(finding, clause=self.cite(finding.clause or self.cites.get(finding.code, "")))
