"""Reserving tracks, throats and locomotives, so that two protocols never count on the same one."""

from collections.abc import Iterable, Iterator

from operations.protocols.progress import Progress
from operations.protocols.records import Run
from stations.records import Hold
from stations.rulebook import Rulebook, Side
from stations.state import Snapshot


def track_place(book: Rulebook, track: str) -> str:
    return f"track/{book.track[track].whole}"


def locomotive_place(locomotive: str) -> str:
    return f"locomotive/{locomotive}"


def held_track(hold: Hold) -> str:
    """Empty for a hold on anything else."""
    return hold.key.removeprefix("track/") if hold.key.startswith("track/") else ""


def throat_places(book: Rulebook, side: Side, track: str = "") -> list[str]:
    """Each work zone has its own part of a throat. Without a track in one of them, it is the whole throat."""
    zone = book.whole(track).zone if track else None
    zones = [zone] if zone else [one.id for one in book.zones] or [""]
    return [f"throat/{side}/{one}" for one in zones]


def holder(yard: Snapshot, place: str) -> Run | None:
    hold = yard.get(Hold, place)
    return yard.get(Run, hold.run) if hold else None


def rivals(progress: Progress, places: Iterable[str]) -> list[Progress]:
    """The other protocols that hold any of the places."""
    runs = {run.key: run for place in places if (run := holder(progress.yard, place))}
    return [Progress(progress.yard, run) for key, run in runs.items() if key != progress.run.key]


def reserve(progress: Progress, places: Iterable[str]) -> None:
    for place in places:
        progress.yard.put(Hold(key=place, run=progress.run.key))


def release(progress: Progress, kind: str = "") -> None:
    """Frees the run's hold on one place, on those of one kind such as `throat`, or on all."""
    for hold in progress.yard.all(Hold):
        if hold.run == progress.run.key and (not kind or f"{hold.key}/".startswith(f"{kind.rstrip('/')}/")):
            progress.yard.drop(hold)


def orphaned(yard: Snapshot) -> Iterator[str]:
    return (f"hold {hold.key}" for hold in yard.all(Hold) if yard.get(Run, hold.run) is None)
