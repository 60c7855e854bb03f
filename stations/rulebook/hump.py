"""The section of a station that has a hump. The hump lies on the even side of its sorting tracks."""

from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field

from stations.rulebook.values import Count, Id, Measure, Section, Side, TrackId
from stations.wording import Text

Method = Literal["hump", "with_locomotive", "bypass"]
# From the least careful to the most.
METHODS: tuple[Method, ...] = ("hump", "with_locomotive", "bypass")


class Bundle(Section):
    id: Id
    name: Text
    tracks: Annotated[dict[TrackId, Measure], Field(min_length=1)]
    """Each sorting track, with the metres from its fouling post at which the pair shoes lie."""
    switches: tuple[Id, ...] = ()
    """Between the crest and its tracks. One that is out of use closes the bundle."""
    protection: Text
    """Where the far throat's switches lead while wagons move toward it."""
    bypass: TrackId
    """The way round the crest for a track that no bypass reaches directly."""
    departure_switches: Text | None = None
    """With these set, a departure by the far throat closes only this bundle. Otherwise it closes them all."""


class Restriction(Section):
    """Wagons that need care: those with any of the marks, or of any of the classes."""

    text: Text
    clause: str
    marks: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()
    loaded_only: bool = False
    """A wagon whose load is not known counts as loaded."""
    min_axles: Count | None = None
    method: Method = "hump"
    no_impact: bool = False
    protected: bool = False
    """Fenced with protective shoes until its cover has gathered."""
    long_base: bool = False


class Protection(Section):
    shoes: Count
    distance_m: Measure
    """From the wagon to the nearer shoe, at least."""
    spacing_m: Measure
    cover_wagons: Count


class AirBrakes(Section):
    from_t: Measure
    wagons: Count


class Signal(Section):
    id: Id
    name: Text
    speed_kmh: Count


class Retarder(Section):
    id: Id
    position: Count
    make: str = ""


class Direction(Section):
    id: Id
    name: Text
    side: Side
    tracks: tuple[TrackId, ...]
    """Those from which a train may leave this way."""
    over_crest: bool = False
    """The train is drawn over the hump to a reception track, and stays at the station."""


class Calls(Section):
    """What the operator says, in the station's language."""

    speaker: Id
    listener: Id
    cut: str
    """Blanks: track, standing, wagon_count, load, method, features."""
    stop: str
    resume: str
    """Blanks: signal, speed."""
    loaded: str
    empty: str
    unknown: str
    no_impact: str
    methods: dict[Method, str] = {}


class Hump(Section):
    crest: TrackId
    """The track that stands for the hump itself."""
    reception: Annotated[tuple[TrackId, ...], Field(min_length=1)]
    bundles: Annotated[tuple[Bundle, ...], Field(min_length=1)]
    bypasses: dict[TrackId, tuple[TrackId, ...]]
    """Each way round the crest, with the sorting tracks that it reaches."""
    pair_rack: Id
    """The rack whose numbers are offered for pair shoes."""
    brakeman_rack: Id
    """The same for protective shoes, and for those against the wind."""
    max_cut_axles: Count
    single_long_base: tuple[TrackId, ...] = ()
    """Tracks that take a long-base wagon only by itself."""
    restrictions: tuple[Restriction, ...] = ()
    protection: Protection
    air_brakes: AirBrakes
    min_pressure_atm: Measure
    coupling_speed_kmh: Count
    short_group_wagons: Count
    """Up to so many wagons that are not yet on the pair shoes are no sure stop for a cut."""
    signals: Annotated[tuple[Signal, ...], Field(min_length=1)]
    retarders: tuple[Retarder, ...] = ()
    paired_series: tuple[str, ...] = ()
    """The locomotive series that may push as a coupled pair."""
    directions: tuple[Direction, ...] = ()
    calls: Calls
    empty_track_reports: tuple[Text, ...] = ()
    """What must have been reported before a cut goes to an empty track."""
    fault_reports: tuple[Text, ...] = ()
    """Who must be told of a fault in the braking equipment."""
    brakeman_checks: tuple[Text, ...] = ()
    winter_checks: tuple[Text, ...] = ()

    @cached_property
    def bundle_of(self) -> dict[str, Bundle]:
        """By sorting track, in the rulebook's order."""
        return {track: bundle for bundle in self.bundles for track in bundle.tracks}

    @cached_property
    def bypass_to(self) -> dict[str, str]:
        return {track: bypass for bypass, tracks in self.bypasses.items() for track in tracks}
