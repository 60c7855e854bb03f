"""Loading fronts: how much they hold, and that nothing moves while they work."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext_lazy as _

from operations.wagons.records import Group
from operations.wagons.standing import wagons_on
from stations.findings import Finding, Reason
from stations.rulebook import Rulebook
from stations.rules import shares_rails
from stations.state import Snapshot

UNLOADING = Reason(
    "unloading",
    _("Loading work has been going on on track {track} since {since}."),
    _("Wait until it is reported finished."),
)
FRONT_FULL = Reason(
    "front_full",
    _("The front on track {track} holds {limit} wagons; there would be {count}."),
    _("Bring fewer wagons."),
)


def is_front(book: Rulebook, track: str) -> bool:
    return bool(track) and "loading" in book.whole(track).uses


def unloading_findings(yard: Snapshot, tracks: Sequence[str] | None = None) -> Iterator[Finding]:
    """On the given tracks, or anywhere."""
    for group in yard.all(Group):
        if group.unloading_since and (
            tracks is None or any(shares_rails(yard.book, one, group.track) for one in tracks)
        ):
            yield UNLOADING(track=group.track, since=group.unloading_since)


def front_findings(yard: Snapshot, name: str, arriving: Sequence[str]) -> Iterator[Finding]:
    """A part has its own front, and the whole track's must hold as well."""
    others = [wagon for wagon in wagons_on(yard, name) if wagon.key not in arriving]
    for track in {name: yard.book.track[name], yard.book.whole(name).id: yard.book.whole(name)}.values():
        count = len(arriving) + sum(track.part_of is None or wagon.track in (name, track.part_of) for wagon in others)
        if track.front_wagons and count > track.front_wagons:
            yield FRONT_FULL(track=track.id, limit=track.front_wagons, count=count)
