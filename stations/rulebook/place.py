"""Tracks, switches, zones and the people around a station."""

from typing import Literal

from stations.rulebook.values import Count, Id, Measure, Section, Side, TrackId
from stations.wording import Text

BUFFER = "buffer"

Use = Literal["connecting", "reception", "dispatch", "loading", "through", "locomotives", "sorting", "standing"]


class Hazard(Section):
    """Something that the crew must be told of on a track."""

    kind: Literal["crossing", "clearance", "other"]
    text: Text
    clause: str = ""


class Track(Section):
    id: TrackId
    aliases: tuple[str, ...] = ()
    purpose: Text
    uses: frozenset[Use] = frozenset()
    length_m: Measure | None = None
    """The useful length. Leave it out where the documents do not state it."""
    odd_end: str = ""
    """The switch or signal that bounds the track on the odd side, or `buffer`."""
    even_end: str = ""
    conventional_wagons: Count | None = None
    physical_wagons: Count | None = None
    front_wagons: Count | None = None
    part_of: TrackId | None = None
    """A part shares its whole's occupancy and uses its norm, zone, speed, rack and hazards."""
    zone: Id | None = None
    speed_kmh: Count | None = None
    standing: bool = True
    """Whether wagons may stand here without a locomotive."""
    standing_clause: str = ""
    stop_before: str = ""
    """On a connecting track: the switch before which an arriving consist stops."""
    hazards: tuple[Hazard, ...] = ()
    note: Text | None = None

    def end(self, side: Side) -> str:
        return self.odd_end if side == "odd" else self.even_end

    @property
    def whole(self) -> str:
        return self.part_of or self.id


class Switch(Section):
    id: Id
    operation: Literal["hand", "central"] | None = None
    normal_position: Text | None = None


class Zone(Section):
    """A work zone: one locomotive at a time."""

    id: Id
    name: Text


class Contact(Section):
    id: Id
    name: Text
    kind: Literal["own", "station", "carrier", "railway", "other"]
    """`own` is the dispatcher's desk, which sends the mail; `railway` is a connected railway's owner."""
    email: str = ""
    """Shown at a training station only. A live station's addresses are typed by its operator."""
    phone: str = ""
    switches: tuple[Id, ...] = ()
    """For a connected railway: the switches by which it joins."""
    via: TrackId | None = None
    """For a connected railway: the track that leads to it, where that is stated."""


class EmergencyContact(Section):
    """Whom to call after an accident, a fire or a leak."""

    name: Text
    reach: Text
    """A telephone number, or through whom they are called."""
    clause: str = ""
