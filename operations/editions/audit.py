"""Doubts about a rulebook's figures. They refuse nothing: the printed documents govern."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from math import ceil

from django.utils.translation import gettext_lazy as _

from brakeshoes.norms import shoes_at
from operations.handbook.clauses import unexplained
from stations.rulebook import SIDES, Rulebook, Slip
from stations.rulebook.securing import Norm
from stations.rulebook.values import Band
from stations.wording import say

# Printed tables count in four-axle wagons.
AXLE_STEP = 4
MOST_AXLES = 1000
LOADS = {"loaded": _("loaded wagons"), "empty": _("empty wagons")}


def shoes_by_formula(axles: int, gradient: Decimal, load: str) -> int:
    """The gradient is in per mille."""
    factor = Decimal("1.5") if load == "loaded" else 4
    return ceil(axles * (factor * gradient + 1) / 200)


def draft_bands(gradient: Decimal, most_axles: int, load: str) -> dict[int, Band]:
    counts: dict[int, list[int]] = {}
    for axles in range(AXLE_STEP, most_axles + 1, AXLE_STEP):
        counts.setdefault(shoes_by_formula(axles, gradient, load), []).append(axles)
    return {shoes: Band.model_validate(f"{axles[0]}-{axles[-1]}") for shoes, axles in counts.items()}


def _most_axles(book: Rulebook, norm: Norm) -> int:
    """As many as stand on the longest of the norm's tracks; 0 if no length is stated."""
    length = max(book.track[track].length_m or 0 for track in norm.tracks)
    return min(int(length // book.wagons.usual_length_m) * book.wagons.usual_axles, MOST_AXLES)


def _shoes(norm: Norm, axles: int, load: str) -> int | None:
    """At the end that takes most: a shoe at the other end does not hold against the slope."""
    loaded = load == "loaded" and not norm.always_empty
    counts = [shoes_at(end, axles, loaded) or 0 for end in filter(None, map(norm.end, SIDES))]
    return max(counts) if all(counts) else None


def _below_formula(book: Rulebook, norm: Norm) -> Iterator[str]:
    if norm.gradient is None:
        return
    banded = any(end and end.shoes is None for end in map(norm.end, SIDES))
    for load, wagons in LOADS.items():
        for axles in range(AXLE_STEP, (MOST_AXLES if banded else _most_axles(book, norm)) + 1, AXLE_STEP):
            given, needed = _shoes(norm, axles, load), shoes_by_formula(axles, norm.gradient, load)
            if given is not None and given < needed:
                yield say(
                    _("Track {track}, {wagons}: for {axles} axles the table gives {given} and the formula {needed}."),
                    track=norm.tracks,
                    wagons=wagons,
                    axles=axles,
                    given=given,
                    needed=needed,
                )
                break


def _gaps(norm: Norm, bands: dict[int, Band], load: str) -> Iterator[str]:
    edges = [Band.model_validate("0"), *(bands[shoes] for shoes in sorted(bands))]
    for lower, higher in pairwise(edges):
        first = (lower.high // AXLE_STEP + 1) * AXLE_STEP
        if first < higher.low:
            yield say(
                _("Track {track}, {wagons}: no band holds {axles} axles. They take the band {band}."),
                track=norm.tracks,
                wagons=LOADS[load],
                axles=str(Band.model_validate(f"{first}-{(higher.low - 1) // AXLE_STEP * AXLE_STEP}")),
                band=str(higher),
            )


def _norms(book: Rulebook) -> Iterator[Slip]:
    for row, norm in enumerate(book.securing.norms):
        at = ("securing", "norms", row)
        yield from ((at, doubt) for doubt in _below_formula(book, norm))
        for side in SIDES:
            for load in LOADS if norm.end(side) else ():
                yield from (((*at, side, load), doubt) for doubt in _gaps(norm, getattr(norm.end(side), load), load))


def _capacities(book: Rulebook) -> Iterator[Slip]:
    lengths = {
        "conventional_wagons": book.wagons.conventional_length_m,
        "physical_wagons": book.wagons.usual_length_m,
        "front_wagons": book.wagons.usual_length_m,
    }
    for row, track in enumerate(book.tracks):
        for field, each in lengths.items():
            count = getattr(track, field)
            if count and each and track.length_m and count * each > track.length_m:
                doubt = _("Track {track} is {length} m, and {count} wagons of {each} m take {needed} m.")
                yield (
                    ("tracks", row, field),
                    say(doubt, track=track.id, length=track.length_m, count=count, each=each, needed=count * each),
                )
        whole = book.whole(track.id)
        if track.length_m and whole.length_m and track.length_m > whole.length_m:
            doubt = _("Track {track} is longer than track {whole}, of which it is a part.")
            yield ("tracks", row, "length_m"), say(doubt, track=track.id, whole=whole.id)


def audit(book: Rulebook) -> Iterator[Slip]:
    yield from _norms(book)
    yield from _capacities(book)
    if clauses := unexplained(book):
        yield ("explanations",), say(_("Cited and not explained: {clauses}."), clauses=clauses)
