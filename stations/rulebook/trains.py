"""The section of a station that works trains."""

from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field

from stations.rulebook.values import SIDES, Band, Count, Id, Section, Side, TrackId
from stations.wording import Text

Kind = Literal["passenger", "freight", "transfer", "work", "locomotive"]
# A train's way into the station, or out of it.
Way = Literal["entry", "exit"]
Month = Annotated[int, Field(ge=1, le=12)]


class RouteMinutes(Section):
    """The least time from beginning a route until the train arrives or leaves."""

    entry: Count
    exit: Count


class Line(Section):
    """A single-line section to a neighbouring station."""

    id: Id
    name: Text
    side: Side
    """The throat that it joins."""
    arriving_numbers: Side | None = None
    """Whether trains from it carry odd or even numbers. Unless given, as its side. Trains to it carry the others."""
    entry_signal: str = ""
    route_min: RouteMinutes | None = None
    fault_route_min: RouteMinutes | None = None
    """In place of `route_min` while signalling has failed."""
    protected_kinds: tuple[Kind, ...] = ()
    """Behind a train of these kinds nothing moves in the throat, from its departure until it is off the line."""

    def takes(self, number: str, way: Way) -> bool:
        parity = "odd" if int(number) % 2 else "even"
        return (parity == (self.arriving_numbers or self.side)) == (way == "entry")


class TrainTrack(Section):
    id: TrackId
    kinds: tuple[Kind, ...]
    """The kinds of train that it takes."""
    main: bool = False
    entry: tuple[Side, ...] = SIDES
    """The sides from which it receives trains."""
    exit: tuple[Side, ...] = SIDES
    """The sides toward which it dispatches them."""
    non_stop: bool = False
    """Trains may run through it without stopping."""
    dangerous_goods: bool = False
    out_of_gauge: bool = False
    long_trains: bool = True
    via: dict[Side, tuple[TrackId, ...]] = {}
    """Tracks that lie between it and the line on a side, and so have to be free."""


class Authority(Section):
    """A way to let a train past a signal at danger."""

    id: Id
    name: Text
    way: Way
    means: Literal["radio", "signal", "paper"]
    """An order by radio and a paper are numbered; a paper can be printed."""
    block: Literal["any", "working", "failed"] = "any"
    """The state of the line's block equipment in which it may be used."""
    wording: str
    """What is said or written, with the blanks of a phrase."""


class FaultAdditions(Section):
    """Minutes added to a route's time while signalling has failed."""

    winter_min: Count | None = None
    winter_months: tuple[Month, ...] = ()
    darkness_min: Count | None = None
    daylight: dict[Month, Band] = {}
    """The hours between which it is light, such as `9-15`. A month that is left out counts as dark."""


class DangerousGoods(Section):
    notice_min: Count | None = None
    """How long before a departure the train dispatcher must know of dangerous wagons added to it."""
    warning_form: str = ""
    """The name of the written warning to the crew."""
    kept_apart: tuple[str, ...] = ()
    """Classes that neither stand nor are shunted together with other dangerous goods."""
    faulty_wagon_track: TrackId | None = None
    faulty_wagon_place: Text | None = None
    """Where a faulty wagon with dangerous goods is taken, in words."""


class RadioFailure(Section):
    """The most wagons that may be shunted by hand signals."""

    station_wagons: Count | None = None
    siding_wagons: Count | None = None
    siding_tracks: tuple[TrackId, ...] = ()
    """Tracks that count as sidings, as every connected railway does."""


class Control(Section):
    """For a station that a traffic centre normally works."""

    centre: Text
    centre_officer: str
    """How the person in control signs an order, in the station's language."""


class Trains(Section):
    officer: str = ""
    """How the station's own officer signs an order, in the station's language."""
    lines: Annotated[tuple[Line, ...], Field(min_length=1)]
    exclusive_lines: tuple[tuple[Id, ...], ...] = ()
    """Sets of lines of which only one at a time may hold a permission or a train."""
    tracks: Annotated[tuple[TrainTrack, ...], Field(min_length=1)]
    """In the order in which they are offered."""
    complete_by: Literal["tail_signal", "axle_counter"] = "tail_signal"
    authorities: tuple[Authority, ...] = ()
    wait_wording: str = ""
    """What a driver is told before being held at a signal. With it, the board reminds of each such wait."""
    fault_additions: FaultAdditions = FaultAdditions()
    opposing_receptions: bool = False
    """Trains may be let in from both sides at once: no approach lies on a long descent, or the routes are parted."""
    work_trains_share_tracks: bool = False
    """A work train may be received onto the free part of a track that other work trains occupy."""
    dangerous_goods: DangerousGoods = DangerousGoods()
    radio_failure: RadioFailure = RadioFailure()
    control: Control | None = None
    fault_book: str = ""
    """The name of the form whose content the book of equipment faults carries."""

    @cached_property
    def line(self) -> dict[str, Line]:
        return {line.id: line for line in self.lines}

    @cached_property
    def track(self) -> dict[str, TrainTrack]:
        return {track.id: track for track in self.tracks}
