"""Whether the tracks and switches of a route can be used."""

from collections.abc import Iterable, Iterator

from django.utils.translation import gettext_lazy as _

from stations.findings import Finding, Reason
from stations.records import SwitchState, TrackState
from stations.rulebook import BUFFER, SIDES, Rulebook, Side
from stations.state import Snapshot
from stations.wording import Words, pack, phrase

TRACK_CLOSED = Reason("track_closed", _("Track {track} is closed: {reason}."), _("Use another track, or reopen it."))
TRACK_SLOW = Reason("track_slow", _("Track {track} is restricted to {speed} km/h: {reason}."), caution=True)
NO_SLOWER = Reason(
    "no_slower", _("Track {track} is limited to {limit} km/h as it is, and that still holds."), caution=True
)
DEAD_END = Reason("dead_end", _("Track {track} ends at a buffer stop on that side."), _("Use its other end."))
SWITCH_OUT_OF_USE = Reason(
    "switch_out_of_use", _("Switch {switch} is out of use: {fault}."), _("Use another track until it is repaired.")
)
SWITCH_FAULTY = Reason("switch_faulty", _("Switch {switch} has a fault: {fault}."), caution=True)
SWITCH_PADLOCKED = Reason(
    "switch_padlocked",
    _("Switch {switch} is padlocked, and not for track {track}."),
    _("Have it unlocked and record that, or use another track."),
)

# With any of these a switch may not be used (TKE §10(3)).
DEFECTS: dict[str, Words] = {
    "detached": _("a blade has come off its stretcher bar"),
    "gap": _("a blade stands 4 mm or more from the stock rail"),
    "crumbled": _("a blade has crumbled so that a flange could climb it"),
    "low": _("a blade lies 2 mm or more below the stock rail"),
    "check_gauge": _("under 1,472 mm between the frog and the check rail"),
    "wing_gauge": _("over 1,435 mm between the check rail and the wing rail"),
    "broken_rail": _("a blade or stock rail is broken"),
    "broken_frog": _("the frog, a wing rail or a check rail is broken"),
    "bolts": _("the bolts of a check rail's block are broken"),
}

# A track and the side by which a movement enters or leaves it.
Leg = tuple[str, Side]


def end_name(book: Rulebook, track: str, side: Side) -> object:
    """A track's end as people call it, packed."""
    bound = book.track[track].end(side)
    if bound == BUFFER:
        return phrase(_("buffer end"))
    if any(switch.id == bound for switch in book.switches):
        return phrase(_("switch {name} end"), name=bound)
    return pack(book.side_name(side))


def fault_name(switch: SwitchState) -> Words:
    return DEFECTS.get(switch.fault, switch.fault)


def shares_rails(book: Rulebook, track: str, other: str) -> bool:
    return other in book.track and book.track[track].whole == book.track[other].whole


def track_states(yard: Snapshot, track: str) -> list[TrackState]:
    return [state for state in yard.all(TrackState) if shares_rails(yard.book, track, state.key)]


def slowing_findings(book: Rulebook, tracks: Iterable[str], speed_kmh: int | None) -> Iterator[Finding]:
    for track in tracks:
        if speed_kmh and (limit := book.whole(track).speed_kmh) and speed_kmh > limit:
            yield NO_SLOWER(track=track, limit=limit)


def switch_findings(yard: Snapshot, name: str, track: str) -> Iterator[Finding]:
    switch = yard.get(SwitchState, name)
    if switch is None:
        return
    if switch.out_of_use:
        yield SWITCH_OUT_OF_USE(switch=name, fault=fault_name(switch))
    elif switch.fault:
        yield SWITCH_FAULTY(switch=name, fault=fault_name(switch))
    if switch.padlocked and not shares_rails(yard.book, track, switch.position):
        yield SWITCH_PADLOCKED(switch=name, track=track)


def route_findings(yard: Snapshot, legs: Iterable[Leg]) -> Iterator[Finding]:
    """Only the switches that bound a track are known to be on its route: a rulebook holds no track plan."""
    for name, side in legs:
        track = yard.book.track[name]
        for state in track_states(yard, name):
            if state.closed:
                yield TRACK_CLOSED(track=state.key, reason=state.reason)
            elif state.speed_kmh:
                yield TRACK_SLOW(track=state.key, speed=state.speed_kmh, reason=state.reason)
        if track.end(side) == BUFFER:
            yield DEAD_END(track=name)
        inner = {part.end(end) for part in yard.book.tracks if part.part_of == name for end in SIDES}
        inner -= {track.odd_end, track.even_end}
        bounds = (track.end(side), yard.book.whole(name).end(side), track.stop_before, *sorted(inner))
        for switch in dict.fromkeys(bounds):
            yield from switch_findings(yard, switch, name)
