"""What an entry did to wagons, locomotives and shoes, in words, read from its changes."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from brakeshoes.records import Shoe
from brakeshoes.rules import place_of
from operations.wagons.records import Locomotive, Wagon
from stations.state import Change, Snapshot
from stations.wording import say, show


def renumbered(changes: list[Change]) -> dict[str, str]:
    """The new key of each wagon that only got its number: it is dropped and put again in the same place."""
    wagons = [change for change in changes if change["kind"] == Wagon.kind]
    dropped = [one["before"] for one in wagons if one["before"] and one["after"] is None]
    put = [one["after"] for one in wagons if one["after"] and one["before"] is None]
    if not dropped or len(dropped) != len(put) or {row["group"] for row in dropped} != {row["group"] for row in put}:
        return {}
    in_order = (sorted(rows, key=lambda row: (row["group"], row["position"])) for rows in (dropped, put))
    return {old["key"]: new["key"] for old, new in zip(*in_order, strict=True)}


def moves(changes: list[Change], kind: str) -> dict[tuple[str, str], list[str]]:
    """The keys of what changed tracks, by the track left and the track reached. Outside the station is empty."""
    names = renumbered(changes)
    same = {*names, *names.values()}
    moved: dict[tuple[str, str], list[str]] = {}
    for change in (change for change in changes if change["kind"] == kind and change["key"] not in same):
        source, target = ((row or {}).get("track", "") for row in (change["before"], change["after"]))
        if source != target:
            moved.setdefault((source, target), []).append(change["key"])
    return moved


def route(source: str, target: str) -> str:
    if source and target:
        return say(_("From track {source} to track {target}"), source=source, target=target)
    return say(_("Onto track {track}") if target else _("Away from track {track}"), track=source or target)


def effects_of(changes: list[Change], after: Snapshot) -> Iterator[tuple[str, str, list[str]]]:
    """Each as words, the kind of the things, and their keys."""
    for kind in (Locomotive.kind, Wagon.kind):
        for (source, target), keys in moves(changes, kind).items():
            yield route(source, target), kind, keys
    places: dict[str, list[str]] = {}
    for change in (change for change in changes if change["kind"] == Shoe.kind):
        if shoe := after.get(Shoe, change["key"]):
            places.setdefault(show(place_of(after, shoe)), []).append(shoe.key)
    for place, keys in places.items():
        yield place, Shoe.kind, keys
