"""Whether a cut may go, and what closes a track, a bundle or the hump."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import shoes_under, stray_finding, stray_shoes
from notifications.rules import warning_finding, warnings_on
from operations.hump import bowl, reasons
from operations.hump.planner import Cut, by_far_throat, bypass_of, own_method, unrouted
from operations.hump.records import END_SHOES, PROTECTIVE, WIND, Breakup, Incident, RetarderTest
from operations.protocols.holds import holder, track_place
from operations.wagons.particulars import Particulars, length_of
from operations.wagons.records import Group, Locomotive, Wagon
from operations.wagons.standing import coupled_to, keys, locomotives_on, particulars, wagons_on
from stations.findings import Finding
from stations.rules import route_findings, switch_findings
from stations.state import Snapshot
from stations.wording import phrase

INCIDENTS = {
    "shoe": reasons.SHOE_LEFT,
    "coupling": reasons.BAD_COUPLING,
    "full": reasons.TRACK_FULL,
    "stall": reasons.STALLED,
    "departure": reasons.DEPARTING,
    "unsafe": reasons.UNSAFE_RUN,
    "wrong_track": reasons.WRONG_TRACK,
}
# These reach past their own track.
SPREADING = ("stall", "departure")


def can_be_confined(yard: Snapshot, incident: Incident) -> bool:
    hump = bowl.hump_of(yard)
    bundle = hump.bundle_of.get(incident.track)
    if bundle is None or incident.confined or len(hump.bundles) == 1:
        return False
    return incident.cause == "stall" or (incident.cause == "departure" and bundle.departure_switches is not None)


def closed_by(yard: Snapshot, incident: Incident) -> list[str]:
    bundle = bowl.hump_of(yard).bundle_of.get(incident.track)
    if incident.cause in SPREADING:
        return list(bundle.tracks) if bundle and incident.confined else bowl.sorting_tracks(yard)
    return [] if incident.cause == "wrong_track" else [incident.track]


def incident_finding(yard: Snapshot, incident: Incident) -> Finding:
    bundle = bowl.hump_of(yard).bundle_of.get(incident.track)
    return INCIDENTS[incident.cause](
        incident=incident.key,
        track=incident.track,
        closed=bundle.name if bundle and incident.confined else _("the whole hump"),
        details=incident.details,
        wagons=incident.wagons,
    )


def closures(yard: Snapshot, track: str) -> list[Incident]:
    return [incident for incident in yard.all(Incident) if track in closed_by(yard, incident)]


def use_findings(yard: Snapshot, track: str, own_run: str = "") -> Iterator[Finding]:
    """Closed, or reserved by another protocol."""
    yield from route_findings(yard, [(track, "even")])
    yield from _hold_findings(yard, track, own_run)


def _hold_findings(yard: Snapshot, track: str, own_run: str) -> Iterator[Finding]:
    if (run := holder(yard, track_place(yard.book, track))) and run.key != own_run:
        protocol = yard.book.protocol.get(run.protocol)
        name = phrase(_("{title} {number}"), title=protocol.title if protocol else run.protocol, number=run.key)
        yield reasons.IN_USE(track=track, name=name)


def closed_findings(yard: Snapshot, track: str, own_run: str = "") -> Iterator[Finding]:
    yield from (incident_finding(yard, incident) for incident in closures(yard, track))
    yield from use_findings(yard, track, own_run)
    yield from map(warning_finding, warnings_on(yard, [track]))


def descent_findings(yard: Snapshot, track: str, own_run: str = "") -> Iterator[Finding]:
    """The way between the crest and a track. Which of a bundle's switches it takes is not stated, so all count."""
    hump = bowl.hump_of(yard)
    yield from use_findings(yard, hump.crest, own_run)
    if track in hump.bypass_to:
        # A train that leaves by the bypass crosses the head of each track that it serves.
        yield from _hold_findings(yard, hump.bypass_to[track], own_run)
    for switch in hump.bundle_of[track].switches if track in hump.bundle_of else ():
        yield from switch_findings(yard, switch, track)


def forgotten_shoe_findings(yard: Snapshot, track: str) -> Iterator[Finding]:
    return (stray_finding(yard, shoe) for shoe in stray_shoes(yard) if shoe.track == track and not shoe.purpose)


def shoe_findings(track: str, shoes: Sequence[str]) -> list[Finding]:
    return [reasons.SHOES_IN_THE_WAY(track=track, shoes=list(shoes))] if shoes else []


def shoes_under_wagons(yard: Snapshot, track: str) -> list[str]:
    return [shoe.key for shoe in shoes_under(yard, keys(wagons_on(yard, track)))]


def pair_shoe_findings(yard: Snapshot, track: str) -> Iterator[Finding]:
    if not bowl.laid(yard, track, *END_SHOES):
        yield reasons.NO_PAIR_SHOES(track=track, distance=bowl.hump_of(yard).bundle_of[track].tracks[track])


def readiness_findings(yard: Snapshot, breakup: Breakup, track: str) -> Iterator[Finding]:
    if track not in breakup.ready and not wagons_on(yard, track):
        yield reasons.EMPTY_UNREADY(track=track, protection=bowl.hump_of(yard).bundle_of[track].protection)


def single_shoe_findings(yard: Snapshot, track: str) -> Iterator[Finding]:
    if bowl.noted(yard, track).loose and bowl.on_single_shoe(yard, track):
        yield reasons.ON_SINGLE_SHOE(track=track)


def fence_findings(yard: Snapshot, track: str) -> Iterator[Finding]:
    fence, bare = bowl.hump_of(yard).protection, bowl.exposed(yard, track)
    if bare and len(bare.shoes) < fence.shoes:
        yield reasons.UNFENCED(
            track=track,
            wagon=bare.wagon,
            needed=fence.shoes,
            placed=len(bare.shoes),
            spacing=fence.spacing_m,
            distance=fence.distance_m,
        )


def spent_fence_findings(yard: Snapshot, track: str) -> list[Finding]:
    """Nobody stops short of protective shoes that have no wagon left to protect."""
    return [] if bowl.exposed(yard, track) else shoe_findings(track, bowl.laid(yard, track, PROTECTIVE))


def pressure_findings(yard: Snapshot, test: RetarderTest | None) -> Iterator[Finding]:
    needed = bowl.hump_of(yard).min_pressure_atm
    if test is None:
        yield reasons.UNTESTED()
    elif test.pressure_atm < needed:
        yield reasons.LOW_PRESSURE(pressure=test.pressure_atm, needed=needed)


def _rolling_findings(yard: Snapshot, track: str) -> Iterator[Finding]:
    yield from pressure_findings(yard, yard.get(RetarderTest, RetarderTest.key))
    if (bare := bowl.exposed(yard, track)) and bare.cover >= bowl.hump_of(yard).protection.cover_wagons:
        yield reasons.COVER_UNCOUPLED(track=track, wagon=bare.wagon)
    yield from shoe_findings(track, shoes_under_wagons(yard, track))
    for locomotive in locomotives_on(yard, track):
        yield reasons.LOCOMOTIVE_IN_THE_WAY(locomotive=locomotive.key, track=track)


def cut_findings(yard: Snapshot, breakup: Breakup, cut: Cut, own_run: str = "") -> Iterator[Finding]:
    """What stands against this cut if it went now."""
    hump, track = bowl.hump_of(yard), cut.track
    if not track:
        yield from unrouted([cut])
        return
    yield from closed_findings(yard, track, own_run)
    if cut.method == "bypass":
        yield from use_findings(yard, bypass_of(hump, track), own_run)
    else:
        yield from descent_findings(yard, track, own_run)
    standing, limit = particulars(wagons_on(yard, track)), yard.book.track[track].length_m
    if limit and length_of([*standing, *cut.wagons]) > limit:
        yield reasons.TRACK_FULL(track=track)
    yield from pair_shoe_findings(yard, track)
    yield from single_shoe_findings(yard, track)
    yield from readiness_findings(yard, breakup, track)
    yield from forgotten_shoe_findings(yard, track)
    if not by_far_throat(hump, track, cut.method):
        yield from fence_findings(yard, track)
        yield from spent_fence_findings(yard, track)
        yield from shoe_findings(track, bowl.laid(yard, track, WIND))
    if cut.method == "hump":
        yield from _rolling_findings(yard, track)


def train_findings(yard: Snapshot, breakup: Breakup, locomotive: str) -> Iterator[Finding]:
    """Whether the train itself can be pushed."""
    wagons = bowl.waiting(yard, breakup)
    if any(yard.need(Group, wagon.group).locomotive != locomotive for wagon in wagons):
        yield reasons.NOT_HELD(locomotive=locomotive)
    yield from alone_findings(yard, breakup)
    yield from shoe_findings(breakup.track, shoes_under_wagons(yard, breakup.track))
    yield from forgotten_shoe_findings(yard, breakup.track)


def alone_findings(yard: Snapshot, breakup: Breakup) -> Iterator[Finding]:
    own = set(breakup.wagons)
    if others := [wagon.key for wagon in wagons_on(yard, breakup.track) if wagon.key not in own]:
        yield reasons.TRAIN_NOT_ALONE(track=breakup.track, wagons=others)


def pushing_findings(yard: Snapshot, breakup: Breakup, cuts: Sequence[Cut], own_run: str = "") -> Iterator[Finding]:
    """What stands against pushing on, with the first of these cuts at the crest."""
    yield from use_findings(yard, breakup.track, own_run)
    yield from train_findings(yard, breakup, breakup.locomotive)
    for cut in cuts[:1]:
        yield from cut_findings(yard, breakup, cut, own_run)
        for other in locomotives_on(yard, bowl.hump_of(yard).crest) if cut.method != "bypass" else ():
            yield reasons.LOCOMOTIVE_IN_THE_WAY(locomotive=other.key, track=other.track)


def series_findings(yard: Snapshot, locomotive: Locomotive) -> Iterator[Finding]:
    series = [yard.book.series(unit.series) for unit in locomotive.units]
    pairs = bowl.hump_of(yard).paired_series
    fits = all(series) if len(series) == 1 else len(series) == 2 and all(one and one.name in pairs for one in series)
    if not fits:
        allowed = [one.name for one in yard.book.locomotives] + [f"{name} + {name}" for name in pairs]
        yield reasons.SERIES_UNFIT(locomotive=locomotive.key, series=allowed)


def light_findings(yard: Snapshot, locomotive: Locomotive, track: str) -> Iterator[Finding]:
    """Going to a train on this track, it must leave no other wagons loose."""
    if (group := coupled_to(yard, locomotive.key)) and group.track != track:
        yield reasons.HOLDS_OTHER_WAGONS(locomotive=locomotive.key, track=group.track)


def crest_findings(yard: Snapshot, wagons: Sequence[Particulars]) -> Iterator[Finding]:
    hump = bowl.hump_of(yard)
    return (reasons.NOT_OVER_CREST(wagon=wagon.number) for wagon in wagons if own_method(hump, wagon) == "bypass")


def drawing_findings(yard: Snapshot, track: str, wagons: Sequence[Wagon]) -> Iterator[Finding]:
    """Whether these wagons can be drawn off a sorting track toward the hump."""
    bare, taken = bowl.exposed(yard, track), keys(wagons)
    fence = bowl.laid(yard, track, PROTECTIVE) if bare is None or bare.wagon in taken else []
    yield from shoe_findings(track, [*fence, *(shoe.key for shoe in shoes_under(yard, taken))])
