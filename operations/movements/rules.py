"""Rules that any movement can name: its route, what it reserves, the work zones and its wagons."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import rail_findings
from notifications.rules import warning_finding, warnings_on
from operations.movements import movement as move
from operations.movements import values as v
from operations.protocols.holds import rivals, track_place
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import rule
from operations.wagons.records import Locomotive
from operations.wagons.rules import approval_findings, barrier_findings
from operations.wagons.standing import locomotives_on, span_of, wagons_on
from stations.findings import Finding, Reason
from stations.rules import route_findings, switch_findings
from stations.state import Snapshot

_WAIT = _("Wait until it is over, or cancel it.")
THROAT_IN_USE = Reason("throat_in_use", _("{rival} is moving in the throat."), _WAIT)
CONSENT_OPEN = Reason("consent_open", _("A consent to receive is open: {rival}."), _WAIT)
TRACK_RESERVED = Reason("track_reserved", _("Track {track} is reserved for {rival}."), _WAIT)
TRACK_OCCUPIED = Reason("track_occupied", _("Track {track} is occupied: {standing}."), _("Use a free track."))
_TELL_CREWS = _("Tell both crews and tick the zone permission, or keep to one zone.")
ZONE_CROSSING = Reason("zone_crossing", _("Tracks {tracks} lie in different work zones."), _TELL_CREWS)
OUTSIDE_ZONES = Reason("outside_zones", _("Track {track} lies in neither work zone."), _TELL_CREWS)
ZONE_TAKEN = Reason(
    "zone_taken",
    _("Locomotive {locomotive} is working in that zone."),
    _("Tell it to wait, or tell both crews and tick the zone permission."),
)
TOO_MANY_LOCOMOTIVES = Reason(
    "too_many_locomotives",
    _("Only {limit} locomotives may work at once. Working now: {working}."),
    _("Give one of them a place and a turn to wait."),
)
READ_BACK_WRONG = Reason(
    "read_back_wrong",
    _("The crew read back track {heard}; it is track {track}."),
    _("Say it again and have it repeated."),
)


def throat_findings(p: Progress, places: list[str]) -> Iterator[Finding]:
    for rival in rivals(p, places):
        yield (CONSENT_OPEN if rival[v.CONSENTED] else THROAT_IN_USE)(rival=rival.name)


@rule
def throat_free(p: Progress) -> Iterator[Finding]:
    return throat_findings(p, move.throats(p))


def reservation_findings(p: Progress, tracks: list[str]) -> Iterator[Finding]:
    for track in tracks:
        for rival in rivals(p, [track_place(p.book, track)]):
            yield TRACK_RESERVED(track=track, rival=rival.name)


@rule
def tracks_unreserved(p: Progress) -> Iterator[Finding]:
    return reservation_findings(p, move.tracks(p))


def occupancy_findings(yard: Snapshot, track: str, own_locomotive: str = "") -> Iterator[Finding]:
    wagons = wagons_on(yard, track)
    locomotives = [one.key for one in locomotives_on(yard, track) if one.key != own_locomotive]
    if standing := [*([span_of(wagons)] if wagons else []), *locomotives]:
        yield TRACK_OCCUPIED(track=track, standing=standing)


@rule
def route_open(p: Progress) -> Iterator[Finding]:
    """Nothing closed, broken, locked or lying on the rails, and the tracks that it only runs through are empty."""
    yield from route_findings(p.yard, move.legs(p))
    for switch in p.book.contact[p[v.RAILWAY]].switches if p[v.RAILWAY] else ():
        yield from switch_findings(p.yard, switch, p.book.contact[p[v.RAILWAY]].via or p[v.LINE] or p[v.SOURCE])
    for track in move.tracks(p):
        yield from rail_findings(p.yard, track)
        if track not in (p[v.SOURCE], p[v.TRACK]):
            yield from occupancy_findings(p.yard, track, p[v.LOCOMOTIVE])
    yield from map(warning_finding, warnings_on(p.yard, move.tracks(p)))


def working_locomotives(yard: Snapshot, besides: str = "") -> list[Locomotive]:
    return [one for one in yard.all(Locomotive) if not one.waiting and one.key != besides]


def crowding_findings(yard: Snapshot, newcomer: str) -> Iterator[Finding]:
    working = working_locomotives(yard, newcomer)
    if yard.book.zones and len(working) >= len(yard.book.zones):
        yield TOO_MANY_LOCOMOTIVES(limit=len(yard.book.zones), working=[one.key for one in working])


@rule
def zones(p: Progress) -> Iterator[Finding]:
    name = move.locomotive_name(p)
    yield from crowding_findings(p.yard, name)
    if not p.book.zones or p[v.CROSSING]:
        return
    own = p.yard.get(Locomotive, p[v.LOCOMOTIVE])
    tracks = list(dict.fromkeys([*([own.track] if own else []), *move.tracks(p)]))
    zoned = {track: zone for track in tracks if (zone := p.book.whole(track).zone)}
    for track in (track for track in tracks if track not in zoned):
        yield OUTSIDE_ZONES(track=track)
    if len(set(zoned.values())) > 1:
        yield ZONE_CROSSING(tracks=list(zoned))
    for other in working_locomotives(p.yard, name):
        if p.book.whole(other.track).zone in zoned.values():
            yield ZONE_TAKEN(locomotive=other.key)


@rule
def loads(p: Progress) -> Iterator[Finding]:
    yield from approval_findings(p.yard, move.wagons(p))
    yield from barrier_findings(p.book, move.wagons(p))


@rule
def read_back_matches(p: Progress) -> Iterator[Finding]:
    track = p[v.TRACK] or p[v.SOURCE]
    if p[v.READ_BACK] and p.book.find_track(p[v.READ_BACK]) != p.book.track.get(track):
        yield READ_BACK_WRONG(heard=p[v.READ_BACK], track=track)


def locomotive_on_record(p: Progress) -> list[Finding]:
    move.locomotive(p)
    return []
