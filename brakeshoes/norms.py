"""How many shoes a group of wagons needs, and at which end."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from stations.findings import Finding, Reason
from stations.rulebook import SIDES, Rulebook, Side
from stations.rulebook.securing import EndNorm

STANDING_FORBIDDEN = Reason(
    "standing_forbidden",
    _("Wagons may not stand on track {track} without a locomotive."),
    _("Keep the locomotive coupled, or take them to another track."),
)
NO_NORM = Reason(
    "no_norm",
    _("The rulebook states no securing norm for track {track}."),
    _("Keep the locomotive coupled, or take the wagons to a track that has a norm."),
)
PAST_LAST_BAND = Reason(
    "past_last_band",
    _("The securing norm of track {track} ends at {limit} axles; this group has {axles}."),
    _("Divide the group, or use a longer track."),
)


@dataclass(frozen=True)
class Need:
    odd: int
    even: int
    clauses: tuple[str, ...]

    @property
    def total(self) -> int:
        return self.odd + self.even

    def at(self, side: Side) -> int:
        return self.odd if side == "odd" else self.even

    @property
    def sides(self) -> list[Side]:
        """Those that need shoes, the one that needs most first."""
        return sorted((side for side in SIDES if self.at(side)), key=self.at, reverse=True)


def shoes_at(end: EndNorm, axles: int, loaded: bool) -> int | None:
    if end.shoes is not None:
        return end.shoes
    # The first band that reaches far enough: a count between two bands takes the higher.
    bands = end.loaded if loaded else end.empty
    return min((shoes for shoes, band in bands.items() if axles <= band.high), default=None)


def need_of(book: Rulebook, track: str, axles: int, *, loaded: bool, wind_toward: str = "") -> Need | Finding:
    """`loaded` only if every wagon is known to be. A finding says why no number of shoes will do."""
    if not book.track[track].standing:
        return STANDING_FORBIDDEN(track=track, clause=book.track[track].standing_clause)
    norm = book.norm(track)
    if norm is None:
        return NO_NORM(track=track)
    loaded = loaded and not norm.always_empty
    counts = dict.fromkeys(SIDES, 0)
    for side in SIDES:
        if end := norm.end(side):
            shoes = shoes_at(end, axles, loaded)
            if shoes is None:
                limit = max(band.high for band in (end.loaded if loaded else end.empty).values())
                return PAST_LAST_BAND(track=track, limit=limit, axles=axles, clause=norm.clauses[0])
            counts[side] = shoes
        if wind_toward in (side, "both"):
            counts[side] += book.securing.wind_shoes
    wind_clause = [book.cites["wind_shoes_missing"]] if wind_toward and "wind_shoes_missing" in book.cites else []
    return Need(counts["odd"], counts["even"], tuple(book.cite(clause) for clause in (*norm.clauses, *wind_clause)))
