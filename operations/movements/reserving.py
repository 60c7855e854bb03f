"""Effects that take and free the route."""

from collections.abc import Iterator

from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.rules import reservation_findings, throat_findings, throat_free, tracks_unreserved
from operations.protocols import holds
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import effect
from stations.findings import Finding


@effect(tracks_unreserved)
def reserve_tracks(p: Progress) -> None:
    holds.release(p, "track")
    holds.reserve(p, (holds.track_place(p.book, track) for track in move.tracks(p)))


def _source_free(p: Progress) -> Iterator[Finding]:
    return reservation_findings(p, [p[v.SOURCE]])


@effect(_source_free)
def reserve_source(p: Progress) -> None:
    """Only the track on which a consist is made ready: its way out stays free for others meanwhile."""
    holds.reserve(p, [holds.track_place(p.book, p[v.SOURCE])])


@effect(throat_free)
def reserve_throat(p: Progress) -> None:
    holds.reserve(p, move.throats(p))


def _approach_free(p: Progress) -> Iterator[Finding]:
    return throat_findings(p, move.approach_throats(p))


@effect(_approach_free)
def reserve_approach(p: Progress) -> None:
    holds.reserve(p, move.approach_throats(p))


@effect()
def release_throat(p: Progress) -> None:
    holds.release(p, "throat")
    p[v.CONSENTED] = False
