"""What differs between two editions, in a form that a station's manager can check against the documents."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import TypeAdapter

from brakeshoes.norms import Need, need_of
from operations.editions.audit import LOADS, MOST_AXLES
from stations.rulebook import SIDES, Rulebook, read_rulebook
from stations.rulebook.loading import Document
from stations.wording import Words, say

NAMES: dict[str, Words] = {
    "name": _("Name"),
    "description": _("Description"),
    "language": _("Language"),
    "time_zone": _("Time zone"),
    "tracks": _("Tracks"),
    "switches": _("Switches"),
    "zones": _("Work zones"),
    "wagons": _("Wagons"),
    "locomotives": _("Locomotives"),
    "securing": _("Securing"),
    "racks": _("Racks"),
    "norms": _("Norms"),
    "contacts": _("Contacts"),
    "emergency": _("Emergency contacts"),
    "protocols": _("Protocols"),
    "steps": _("Steps"),
    "notices": _("Notices"),
    "trains": _("Trains"),
    "hump": _("Hump"),
    "cites": _("Cited clauses"),
    "explanations": _("Explanations"),
    "training": _("Training scene"),
    "purpose": _("Purpose"),
    "length_m": _("Length, m"),
    "speed_kmh": _("Speed, km/h"),
    "weight_norm_t": _("Weight norm, t"),
    "shoes": _("Shoes"),
    "loaded": _("Loaded"),
    "empty": _("Empty"),
    "rules": _("Rules"),
    "phrase": _("Phrase"),
    "title": _("Title"),
    "standing": _("Wagons may stand without a locomotive"),
    "always_empty": _("The empty norm whatever the load"),
}
# Taking one of these from a step takes a check or a statement away.
SAFEGUARDS = ("steps", "rules", "watch", "confirm", "effects")
# Limits that allow more as they rise, or when they are left out.
CEILINGS = ("speed_kmh", "weight_norm_t", "max_axle_load_t", "strong_wind_ms", "guard_after_hours", "max_cut_axles")
TRACK_CEILINGS = ("length_m", "conventional_wagons", "physical_wagons", "front_wagons")
# Each flag's strict value. Left out, it has the other.
STRICT_FLAGS = {"standing": False, "always_empty": True}
BANS = ("refused_marks", "approval_marks", "barrier_classes")
FLOORS = ("wind_shoes", "barrier_wagons", "leaking_barrier_wagons")


@dataclass(frozen=True)
class Difference:
    """`before` is empty for something added, and `after` for something removed."""

    what: str
    before: str
    after: str
    laxer: bool = False


def _told(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key}: {_told(item)}" for key, item in value.items() if key != "id")
    return ", ".join(map(_told, value)) if isinstance(value, list) else "" if value is None else str(value)


def _identity(row: Any) -> str:
    if not isinstance(row, dict):
        return ""
    return next((_told(row[key]) for key in ("id", "tracks", "name", "clause", "command") if key in row), _told(row))


def _by_identity(rows: list[Any]) -> dict[str, Any]:
    keyed: dict[str, Any] = {}
    for row in rows:
        name = _identity(row)
        keyed[name if name not in keyed else f"{name} ({sum(key.startswith(name) for key in keyed) + 1})"] = row
    return keyed


def _loosens(old: Any, new: Any, path: tuple[str, ...]) -> bool:
    if path[0] == "protocols":
        lost = new is None or (isinstance(old, list) and any(one not in new for one in old))
        return lost and (path[-1] in SAFEGUARDS or path[-2:-1] == ("steps",))
    if path[-1] in STRICT_FLAGS:
        was, now = (value and TypeAdapter(bool).validate_python(value) for value in (old, new))
        return was == STRICT_FLAGS[path[-1]] != now
    if path[-1] in BANS:
        return any(one not in (new or ()) for one in old or ())
    if not isinstance(old, str) or not isinstance(new, str | None):
        return False
    if path[-1] in CEILINGS or (path[0] == "tracks" and path[-1] in TRACK_CEILINGS):
        return new is None or Decimal(new) > Decimal(old)
    return path[-1] in FLOORS and new is not None and Decimal(new) < Decimal(old)


def _differences(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[Difference]:
    if old == new:
        return
    what = " › ".join(str(NAMES.get(part, part)) for part in path)
    rows = [row for side in (old, new) if isinstance(side, list) for row in side]
    if rows and all(isinstance(row, dict) for row in rows):
        old, new = _by_identity(old or []), _by_identity(new or [])
        kept, reordered = [key for key in old if key in new], [key for key in new if key in old]
        if kept != reordered:
            yield Difference(f"{what} › {gettext('order')}", _told(kept), _told(reordered), laxer=path[-1] == "steps")
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from _differences(old.get(key), new.get(key), (*path, key))
        return
    yield Difference(what, _told(old), _told(new), _loosens(old, new, path))


def _needs(book: Rulebook, track: str, axles: int, load: str) -> tuple[int, int] | None:
    need = need_of(book, track, axles, loaded=load == "loaded")
    return (need.odd, need.even) if isinstance(need, Need) else None


def _shoes(book: Rulebook, needs: tuple[int, int] | None) -> str:
    if needs is None:
        return gettext("may not be left")
    return ", ".join(f"{book.side_name(side)}: {count}" for side, count in zip(SIDES, needs, strict=True))


def _is_laxer(old: tuple[int, int] | None, new: tuple[int, int] | None) -> bool:
    return new is not None and (old is None or new[0] < old[0] or new[1] < old[1])


def norm_differences(old: Rulebook, new: Rulebook) -> Iterator[Difference]:
    """What the changed tables mean: for each track and load, the first group that needs more and that needs fewer."""
    for track in (track for track in new.track if track in old.track):
        if (old.norm(track), old.track[track].standing) == (new.norm(track), new.track[track].standing):
            continue
        for load, wagons in LOADS.items():
            firsts: dict[bool, Difference] = {}
            for axles in range(2, MOST_AXLES + 1, 2):
                before, after = _needs(old, track, axles, load), _needs(new, track, axles, load)
                if before != after and (laxer := _is_laxer(before, after)) not in firsts:
                    what = _("Shoes on track {track} for {wagons}, first at {axles} axles")
                    firsts[laxer] = Difference(
                        say(what, track=track, wagons=wagons, axles=axles),
                        _shoes(old, before),
                        _shoes(new, after),
                        laxer,
                    )
            yield from firsts.values()


def compare(old_source: str, new_source: str) -> list[Difference]:
    """Comments and layout are no difference. What loosens a rule comes first."""
    found = [
        *norm_differences(read_rulebook(old_source), read_rulebook(new_source)),
        *_differences(Document(old_source).data, Document(new_source).data, ()),
    ]
    return sorted(found, key=lambda difference: not difference.laxer)
