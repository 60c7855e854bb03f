"""The protocol vocabulary of a move from one track to another."""

from collections.abc import Iterator
from itertools import takewhile
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import shoes_under, stock_findings
from notifications import notices
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.movements.rules import TRACK_OCCUPIED, locomotive_on_record
from operations.movements.taking import LOCOMOTIVE_IN_THE_WAY
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.shunting import orders
from operations.shunting.fronts import FRONT_CONFIRMED
from operations.shunting.records import Order
from operations.shunting.rules import front_findings, is_front, unloading_findings
from operations.wagons import changes
from operations.wagons.records import Group, Locomotive
from operations.wagons.rules import fit_findings
from operations.wagons.standing import (
    groups_on,
    keys,
    locomotives_on,
    particulars,
    securing_for,
    seen_from,
    span_of,
    wagons_of,
    wagons_on,
)
from stations.findings import Finding, Reason
from stations.inputs import Ask, TrackName, among, sides, tracks
from stations.rulebook import BUFFER, Side, opposite
from stations.wording import phrase

FRONT_UNCONFIRMED = Reason(
    "front_unconfirmed",
    _("The front has not been confirmed ready since loading work last began."),
    _("Get the confirmations again."),
)
NOTHING_TO_JOIN = Reason(
    "nothing_to_join", _("No free-standing group waits at that end of track {track}."), _("Untick the joining.")
)
LOCOMOTIVE_BETWEEN = Reason(
    "locomotive_between",
    _("The locomotive would enter first and stand between the two groups."),
    _("Enter by the side from which the wagons are taken."),
)
LOCOMOTIVE_SHUT_IN = Reason(
    "locomotive_shut_in",
    _("The locomotive enters track {track} first and will be shut in behind its wagons."),
    caution=True,
)

JOIN = Value("join", bool, False)
KEEP_COUPLED = Value("keep_coupled", bool, False)
WORK_ORDER = Value("work_order", str, "")

step_field(
    v.TRACK,
    Annotated[TrackName, Ask(_("To track"), "select", on_yard(tracks), narrow=True)],
    vital=True,
    tell=lambda p: phrase(_("to track {track}"), track=p[v.TRACK]),
)
step_field(
    v.ENTRY,
    Annotated[
        Side, Ask(_("Entering from the side"), "select", on_yard(sides), _("Empty: the same side."), narrow=True)
    ],
)
step_field(JOIN, Annotated[bool, Ask(_("Couple them to the wagons standing there"), "checkbox")])
step_field(KEEP_COUPLED, Annotated[bool, Ask(_("The locomotive stays coupled afterwards"), "checkbox", rare=True)])
step_field(
    WORK_ORDER,
    Annotated[
        str,
        among(orders.work_orders),
        Ask(
            _("Under an earlier work order"),
            "select",
            on_yard(orders.work_orders),
            _("Empty: one is e-mailed now."),
            rare=True,
        ),
    ],
)


@condition
def from_front(p: Progress) -> bool:
    return is_front(p.book, p[v.SOURCE])


@condition
def to_front(p: Progress) -> bool:
    return is_front(p.book, p[v.TRACK])


def _fronts(p: Progress) -> list[str]:
    engine = p.yard.get(Locomotive, p[v.LOCOMOTIVE])
    return [track for track in (*move.tracks(p), engine.track if engine else "") if is_front(p.book, track)]


@condition
def at_front(p: Progress) -> bool:
    return bool(_fronts(p))


@condition
def uncouples(p: Progress) -> bool:
    return move.has_wagons(p) and not p[KEEP_COUPLED]


@rule
def fronts_idle(p: Progress) -> Iterator[Finding]:
    return unloading_findings(p.yard, _fronts(p))


@rule
def fronts_ready(p: Progress) -> Iterator[Finding]:
    yield from fronts_idle(p)
    if at_front(p) and not p[FRONT_CONFIRMED]:
        yield FRONT_UNCONFIRMED()


@effect(fronts_idle)
def confirm_front(p: Progress) -> object:
    p[FRONT_CONFIRMED] = True
    return p[v.PERSON]


def _met_group(p: Progress) -> Group | None:
    """The group that the movement runs up against on its new track."""
    met = groups_on(p.yard, p[v.TRACK])[:: 1 if move.entry(p) == "odd" else -1]
    return next(
        (group for group in met if any(wagon.key not in p[v.TAKEN] for wagon in wagons_of(p.yard, group))), None
    )


def _meeting_findings(p: Progress) -> Iterator[Finding]:
    track, entry, met = p[v.TRACK], move.entry(p), _met_group(p)
    leads = entry != move.side(p)
    if p[JOIN] and (met is None or met.locomotive not in ("", p[v.LOCOMOTIVE])):
        yield NOTHING_TO_JOIN(track=track)
    if leads and met:
        yield LOCOMOTIVE_BETWEEN()
    elif leads and p.book.track[track].end(opposite(entry)) == BUFFER:
        yield LOCOMOTIVE_SHUT_IN(track=track)
    for other in locomotives_on(p.yard, track):
        if other.key != p[v.LOCOMOTIVE] and met and other.side == entry:
            yield LOCOMOTIVE_IN_THE_WAY(locomotive=other.key, track=track)


def _passing_findings(p: Progress) -> Iterator[Finding]:
    """A track's parts lie in their rulebook order from the odd end, and the far one is reached through the near."""
    track = p.book.track[p[v.TRACK]]
    parts = [one.id for one in p.book.tracks if track.part_of and one.part_of == track.part_of]
    passed = list(takewhile(lambda one: one != track.id, parts if move.entry(p) == "odd" else reversed(parts)))
    for name in passed:
        if wagons := [one for one in wagons_on(p.yard, name) if one.track == name and one.key not in p[v.TAKEN]]:
            yield TRACK_OCCUPIED(track=name, standing=span_of(wagons))


@rule
def room_on_track(p: Progress) -> Iterator[Finding]:
    moving = {*p[v.TAKEN], p[v.LOCOMOTIVE]}
    yield from fit_findings(p.yard, p[v.TRACK], particulars(move.taken(p)), move.units(p), moving)
    yield from _passing_findings(p)


@rule
def fit_for_shunting(p: Progress) -> Iterator[Finding]:
    track, taken = p[v.TRACK], move.taken(p)
    yield from room_on_track(p)
    yield from unloading_findings(p.yard, [track])
    if not taken:
        return
    yield from front_findings(p.yard, track, keys(taken))
    yield from _meeting_findings(p)
    if not p[KEEP_COUPLED]:
        met = _met_group(p) if p[JOIN] else None
        joined = [wagon for wagon in wagons_of(p.yard, met) if wagon not in taken] if met else []
        future = securing_for(p.yard, track, particulars([*taken, *joined]), shoes_under(p.yard, keys(joined)))
        yield from stock_findings(p.yard, future, p[v.LOCOMOTIVE], coming_free=len(move.shoes_to_remove(p)))


@effect()
def order_work(p: Progress) -> object:
    # A late entry's work is already done.
    if p.yard.late or p[WORK_ORDER] or not move.has_wagons(p) or not orders.can_order(p.book, "work", p[v.CARRIER]):
        return None
    text = phrase(
        _("Move {wagons} from track {source} to track {track} with locomotive {locomotive}."),
        wagons=span_of(move.taken(p)),
        source=p[v.SOURCE],
        track=p[v.TRACK],
        locomotive=p[v.LOCOMOTIVE],
    )
    order, notice = orders.place(p.yard, "work", p[v.CARRIER], text, wagons=p[v.TAKEN], run=p.run.key)
    p[WORK_ORDER] = order.key
    return notice


@condition
def only_going_back(p: Progress) -> bool:
    """For a step that is passed over, and reached only through another's `back_to`."""
    return False


@effect()
def redirect(p: Progress) -> None:
    """What was confirmed and ordered was for the old track."""
    if to_front(p):
        p[FRONT_CONFIRMED] = False
    if (order := p.yard.get(Order, p[WORK_ORDER])) and order.run == p.run.key:
        notices.replace_notices(p.yard, p.run.key)
        p[WORK_ORDER] = ""


@effect(locomotive_on_record)
def shunt(p: Progress) -> object:
    yard, track, side, entry = p.yard, p[v.TRACK], move.side(p), move.entry(p)
    engine, taken = move.locomotive(p), move.taken(p)
    p[v.ARRIVED] = True
    if not taken:
        changes.stand_locomotive(yard, engine, track, entry)
        return phrase(_("{locomotive} on track {track}"), locomotive=engine.key, track=track)
    arrived = changes.set_down(yard, seen_from(side, taken), track, entry)
    met = _met_group(p) if p[JOIN] else None
    groups = sorted([arrived, met] if met else [arrived], key=lambda group: group.order)
    changes.couple(yard, engine, groups, side, tested=met is None)
    return phrase(_("{wagons} on track {track}"), wagons=span_of(taken), track=track)
