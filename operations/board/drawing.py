"""The yard as a schematic: one SVG for each row of tracks, to one scale, and no connection drawn.

Horizontal positions are percentages, so the drawing fills any width while its text keeps its size.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any
from urllib.parse import quote

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from brakeshoes.norms import Need
from brakeshoes.records import Shoe
from brakeshoes.rules import Securing, stray_shoes
from notifications.rules import speed_on, warnings_on
from operations.protocols.holds import holder, track_place
from operations.protocols.progress import Progress
from operations.wagons.records import Group, Locomotive, Wagon
from operations.wagons.standing import (
    groups_on,
    held_otherwise,
    locomotives_on,
    securing,
    units_length,
    wagons_of,
)
from stations.desk import Desk
from stations.records import SwitchState
from stations.rulebook import BUFFER, SIDES, Side, Track
from stations.rules import shares_rails, track_states
from stations.wording import show, show_number

RAIL_Y = 23
# Tracks under this share of the longest go several to a row while they are empty.
STUB_SHARE = 0.12
UNSTATED_LENGTH_M = 600.0
LOADS = {True: "loaded", False: "empty", None: "unknown"}


@dataclass(frozen=True)
class Scale:
    metres: float

    def __call__(self, metres: float) -> str:
        return f"{100 * metres / self.metres:.2f}%"


def _text(x: str, y: int, words: str, style: str, dx: int = 0) -> str:
    return f'<text x="{x}" y="{y}" dx="{dx}" class="{style}">{escape(words)}</text>'


def _shoe(x: str, side: Side | None, number: str, style: str = "shoe") -> str:
    wedge = "M0 -9V2H-7Z" if side == "odd" else "M0 -9V2H7Z"
    return (
        f'<svg x="{x}" y="{RAIL_Y + 5}"><path class="{style}" d="{wedge}"><title>{escape(number)}</title></path></svg>'
    )


def group_status(yard: Desk, group: Group, state: Securing) -> tuple[str, bool]:
    """Its words, and whether they call for attention. Spare shoes at one end never make up for the other's."""
    if group.locomotive:
        return _("held by the locomotive"), False
    if otherwise := held_otherwise(yard, group):
        holder, alarming = otherwise
        return show(holder), alarming
    if not isinstance(state.need, Need):
        return _("MAY NOT STAND HERE"), True
    counted = state.need.total - sum(map(state.missing, SIDES))
    words = _("secured {placed}/{needed}") if state.met else _("NOT SECURED {placed}/{needed}")
    return words.format(placed=counted, needed=state.need.total), not state.met


def _wagons(wagons: Sequence[Wagon], start: float, scale: Scale) -> tuple[str, dict[str, tuple[float, float]]]:
    """Their shapes, and where each begins and ends."""
    shapes, edges = [], {}
    for wagon in wagons:
        length, key = float(wagon.particulars.length_m), escape(wagon.key)
        edges[wagon.key] = (start, start + length)
        shapes.append(
            f'<rect class="{LOADS[wagon.particulars.loaded]}" x="{scale(start)}" width="{scale(length * 0.88)}" '
            f'y="{RAIL_Y - 7}" height="11" data-wagon="{key}"><title>{key}</title></rect>'
        )
        start += length
    return "".join(shapes), edges


def _drawn(_wagons: object) -> dict[str, Any]:
    """Each group's last drawing, kept for as long as no wagon changes: most entries move none."""
    return {}


def _rake(yard: Desk, group: Group, shoes: Sequence[Shoe], start: float, scale: Scale) -> str:
    drawn = yard.derived(Wagon, _drawn)
    kept = drawn.get(group.key)
    if kept is None or kept[0] != (start, scale):
        kept = drawn[group.key] = ((start, scale), *_wagons(wagons_of(yard, group), start, scale))
    _place, shapes, edges = kept
    return shapes + "".join(_shoe(scale(edges[shoe.wagon][shoe.side == "even"]), shoe.side, shoe.key) for shoe in shoes)


def _group(yard: Desk, group: Group, start: float, scale: Scale, link: str, label_y: int) -> str:
    wagons = wagons_of(yard, group)
    state = securing(yard, wagons)
    status, alarming = group_status(yard, group, state)
    parts = [group.track] if yard.book.track[group.track].part_of else []
    parts += [str(len(wagons)), status, *([_("loading work")] if group.unloading_since else [])]
    label = " · ".join(parts)
    shapes = _rake(yard, group, state.shoes, start, scale) + _text(scale(start), label_y, label, "label")
    style = "group alarming" if alarming else "group"
    if not link:
        return f'<g class="{style}">{shapes}</g>'
    name = escape(_("Track {track}: {text}").format(track=group.track, text=label))
    attributes = f'id="group-{group.key}" class="{style}" href="{link}groups/{group.key}/" aria-label="{name}"'
    return f"<a {attributes} data-panel>{shapes}</a>"


def _locomotive(engine: Locomotive, start: float, length: float, scale: Scale) -> str:
    label = f"{engine.key} · {_('waiting')}" if engine.waiting else engine.key
    box = f'x="{scale(start)}" width="{scale(length * 0.94)}" y="{RAIL_Y - 9}" height="13" rx="3"'
    body = f'<rect class="locomotive" {box}/>'
    # The name runs toward the middle of the track, clear of the end's own label.
    x, style = (start + length, "label odd") if engine.side == "even" else (start, "label")
    return body + _text(scale(x), RAIL_Y + 17, label, style)


def _length(yard: Desk, item: Group | Locomotive) -> float:
    if isinstance(item, Group):
        return float(wagons_of(yard, item).length_m)
    return float(units_length(item.units) or yard.book.wagons.usual_length_m)


def _trains(yard: Desk, track: str) -> list[list[Group | Locomotive]]:
    """What stands on the track from the odd end, each list coupled together."""
    groups = groups_on(yard, track)
    engines = locomotives_on(yard, track)
    holding = {group.locomotive for group in groups}
    light: dict[str, list[list[Group | Locomotive]]] = {
        side: [[one] for one in engines if one.side == side and one.key not in holding] for side in SIDES
    }
    trains: list[list[Group | Locomotive]] = []
    for group in groups:
        engine = yard.get(Locomotive, group.locomotive)
        trains.append([group] if engine is None else [engine, group] if engine.side == "odd" else [group, engine])
    return [*light["odd"], *trains, *light["even"]]


def _standing(
    yard: Desk, trains: list[list[Group | Locomotive]], length: float, scale: Scale, link: str
) -> Iterator[str]:
    """Where along the track a group stands is not recorded, so they are spread evenly."""
    gap = max(2.0, (length - sum(_length(yard, item) for train in trains for item in train)) / (len(trains) + 1))
    start, drawn = 0.0, 0
    for train in trains:
        start += gap
        for item in train:
            if isinstance(item, Group):
                # Neighbours' labels take turns above and below, so that short groups stay legible.
                yield _group(
                    yard, item, start, scale, link, RAIL_Y + 17 if drawn % 2 and not item.locomotive else RAIL_Y - 12
                )
                drawn += 1
            else:
                yield _locomotive(item, start, _length(yard, item), scale)
            start += _length(yard, item)


def _end(yard: Desk, track: Track, side: Side, x: str) -> str:
    bound = track.stop_before if side == "even" and track.stop_before else track.end(side)
    if bound == BUFFER:
        return f'<line class="buffer" x1="{x}" x2="{x}" y1="{RAIL_Y - 2}" y2="{RAIL_Y + 10}"/>'
    switch = yard.get(SwitchState, bound)
    mark = "✕" if switch and switch.out_of_use else "!" if switch and (switch.fault or switch.padlocked) else ""
    style = f"end {side} {'marked' if mark else ''}"
    return _text(x, RAIL_Y + 8, bound + mark, style, -5 if side == "odd" else 5)


def _condition(yard: Desk, track: Track) -> tuple[str, str]:
    """The rail's style, and the words that say the same."""
    states, warned = track_states(yard, track.id), warnings_on(yard, [track.id])
    closed = any(state.closed for state in states)
    words = [_("CLOSED")] if closed else [_("WARNING")] if warned else []
    if not closed and (states or any(warning.speed_kmh for warning in warned)):
        words.append(_("{speed} km/h").format(speed=speed_on(yard, [track.id])))
    if run := holder(yard, track_place(yard.book, track.id)):
        words.append(show(Progress(yard, run).name))
    return "closed" if closed else "reserved" if run else "", " · ".join(words)


def _track(yard: Desk, track: Track, scale: Scale, link: str) -> tuple[str, bool]:
    """The drawing, and whether there is anything on the track."""
    length = float(track.length_m or scale.metres)
    end = scale(length)
    style, words = _condition(yard, track)
    rail = f"rail {style} {'' if track.length_m else 'unstated'}"
    shapes = [f'<line class="{rail}" x1="0" x2="{end}" y1="{RAIL_Y + 4}" y2="{RAIL_Y + 4}"/>']
    shapes += [_end(yard, track, "odd", "0"), _end(yard, track, "even", end)]
    if words:
        beyond = length < 0.75 * scale.metres
        shapes.append(
            _text(end, RAIL_Y + 8, words, f"state {style}", 62)
            if beyond
            else _text(end, RAIL_Y - 3, words, f"state odd {style}")
        )
    strays = [
        shoe for shoe in stray_shoes(yard) if shoe.place == "track" and shares_rails(yard.book, track.id, shoe.track)
    ]
    for side in SIDES:
        lying = [shoe for shoe in strays if (shoe.side or "odd") == side]
        x, mood = (
            scale(length * (0.02 if side == "odd" else 0.98)),
            "" if all(shoe.purpose for shoe in lying) else "stray",
        )
        if lying:
            numbers = " ".join(shoe.key for shoe in lying)
            shapes += [
                _shoe(x, side, numbers, f"shoe {mood}"),
                _text(x, RAIL_Y + 17, numbers, f"label {mood} {'odd' if side == 'even' else ''}"),
            ]
    trains = _trains(yard, track.id)
    shapes += _standing(yard, trains, length, scale, link)
    return "".join(shapes), bool(trains or strays or words)


def _name(track: Track, link: str) -> str:
    name = f"<b>{escape(track.id)}</b>"
    # The search and the groups' own links serve the keyboard; thirty more stops would only slow it.
    return f'<a href="{link}tracks/{quote(track.id)}/" data-panel tabindex="-1">{name}</a>' if link else name


def _row(track: Track, shapes: str, link: str, *, busy: bool) -> str:
    length = f"{show_number(track.length_m)} m" if track.length_m else _("not stated")
    return (
        f'<div class="track {"busy" if busy else "idle"}"><span class="name" title="{escape(str(track.purpose))}">'
        f'{_name(track, link)}<small>{length}</small></span><svg height="44">{shapes}</svg></div>'
    )


def _stub(track: Track, link: str) -> str:
    ends = " – ".join(end for end in (track.odd_end, track.even_end) if end and end != BUFFER)
    return (
        f'<span class="stub" title="{escape(str(track.purpose))}">{_name(track, link)} '
        f"<small>{show_number(track.length_m or '0')} m · {escape(ends)}</small></span>"
    )


def draw_yard(yard: Desk, link: str = "") -> SafeString:
    """`link` is the board's address. Without it nothing can be chosen."""
    tracks = [track for track in yard.book.tracks if not track.part_of]
    loads = (
        sum(_length(yard, item) + 2 for train in _trains(yard, one.id) for item in train)
        for one in tracks
        if not one.length_m
    )
    stated = [float(track.length_m) for track in tracks if track.length_m]
    scale = Scale(max([*(stated or [UNSTATED_LENGTH_M]), *loads]))
    rows, stubs = [], []
    for track in tracks:
        shapes, busy = _track(yard, track, scale, link)
        if not busy and track.length_m and float(track.length_m) < STUB_SHARE * scale.metres:
            stubs.append(_stub(track, link))
        else:
            rows.append(_row(track, shapes, link, busy=busy))
    if stubs:
        rows.append(f'<p class="stubs">{escape(_("Short tracks, all free:"))} {"".join(stubs)}</p>')
    # Every piece of text above went through escape().
    return mark_safe("".join(rows))
