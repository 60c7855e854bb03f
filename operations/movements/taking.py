"""Taking standing wagons: choosing them, coupling, parting them from the rest, and leaving with them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from brakeshoes.records import Shoe
from brakeshoes.rules import rail_findings
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.protocols import holds
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.shunting.rules import unloading_findings
from operations.wagons import changes
from operations.wagons.facts import RENUMBERED
from operations.wagons.inputs import WagonCount, locomotives, occupied_tracks
from operations.wagons.locomotive_commands import NOT_COUPLED
from operations.wagons.records import Locomotive
from operations.wagons.standing import (
    coupled_to,
    groups_of,
    keys,
    locomotives_on,
    seen_from,
    span_of,
    wagons_of,
    wagons_on,
)
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, TrackName, among, sides
from stations.rulebook import BUFFER, Side
from stations.rules import DEAD_END, route_findings, shares_rails
from stations.wording import phrase

LOCOMOTIVE_BUSY = Reason(
    "locomotive_busy", _("Locomotive {locomotive} is at work in {rival}."), _("Finish or cancel that first.")
)
LOCOMOTIVE_WAITING = Reason(
    "locomotive_waiting", _("Locomotive {locomotive} has been told to wait."), _("Let it work again first.")
)
LOCOMOTIVE_HOLDS_OTHERS = Reason(
    "locomotive_holds_others",
    _("Locomotive {locomotive} is still coupled on track {track}."),
    _("Have those wagons secured, and permit uncoupling."),
)
LOCOMOTIVE_IN_THE_WAY = Reason(
    "locomotive_in_the_way",
    _("Locomotive {locomotive} stands in the way on track {track}."),
    _("Move or uncouple it first."),
)
WAGONS_NOT_IN_PLACE = Reason(
    "wagons_not_in_place",
    _("The wagons on track {track} are no longer as they were when this protocol began."),
    _("Cancel it and begin anew."),
)
WAGONS_IN_THE_WAY = Reason(
    "wagons_in_the_way",
    _("Wagons stand in the way out of track {track}."),
    _("Run the locomotive round them first, or take them along."),
)
NO_SORTING = Reason(
    "no_sorting", _("Wagons for {railway} may not be sorted here."), _("Move all of them together, in their order.")
)
BRAKES_UNTESTED = Reason(
    "brakes_untested", _("The brakes have not been tested since coupling."), _("Have them tested.")
)
NOT_PARTED = Reason(
    "not_parted", _("The wagons that stay are still coupled to those that go."), _("Permit the parting.")
)
SHOES_ON_LOCOMOTIVE = Reason(
    "shoes_on_locomotive",
    _("Locomotive {locomotive} still carries {shoes}."),
    _("Have them put on a rack, and record it."),
)


def _choose_wagons(p: Progress) -> None:
    """With no wagons it is a light locomotive, which starts from where it stands."""
    engine = move.locomotive(p)
    if not p[v.SOURCE] and p[v.COUNT]:
        raise InputError({v.SOURCE.name: [gettext("This is needed.")]})
    standing = wagons_on(p.yard, p[v.SOURCE], move.side(p)) if p[v.SOURCE] else []
    count = len(standing) if p[v.COUNT] is None else p[v.COUNT] or 0
    if count > len(standing):
        message = gettext("Track {track} has only {count}.")
        raise InputError({v.COUNT.name: [message.format(track=p[v.SOURCE], count=len(standing))]})
    if not count and p[v.SOURCE] and p[v.COUNT] is None and not shares_rails(p.book, engine.track, p[v.SOURCE]):
        raise InputError(
            {v.SOURCE.name: [gettext("No wagons are on record on track {track}.").format(track=p[v.SOURCE])]}
        )
    p[v.TAKEN] = tuple(keys(standing[:count]))
    p[v.SOURCE] = p.book.whole(p[v.SOURCE]).id if count else engine.track
    p[v.CARRIER] = engine.carrier
    if not count and v.SIDE.name in p.step.fields and wagons_on(p.yard, engine.track):
        p[v.SIDE] = engine.side


def _likely_locomotive(p: Progress) -> str:
    idle = [
        one
        for one in p.yard.all(Locomotive)
        if not one.waiting and not holds.holder(p.yard, holds.locomotive_place(one.key))
    ]
    return p[v.LOCOMOTIVE] or (idle[0].key if len(idle) == 1 else "")


step_field(
    v.LOCOMOTIVE,
    Annotated[str, among(locomotives), Ask(_("Locomotive"), "select", on_yard(locomotives))],
    vital=True,
    initial=_likely_locomotive,
    settle=_choose_wagons,
)
step_field(
    v.SOURCE,
    Annotated[
        TrackName,
        Ask(_("Wagons from track"), "select", on_yard(occupied_tracks), _("None: light locomotive."), narrow=True),
    ],
)
step_field(v.COUNT, Annotated[WagonCount, Ask(_("How many"), "number", help=_("Empty: all."), narrow=True)])
step_field(
    v.SIDE, Annotated[Side, Ask(_("Taken from the side"), "select", on_yard(sides), narrow=True)], initial=move.side
)


@condition
def has_wagons(p: Progress) -> bool:
    return move.has_wagons(p)


@condition
def needs_approach(p: Progress) -> bool:
    engine = p.yard.get(Locomotive, p[v.LOCOMOTIVE])
    there = engine and shares_rails(p.book, engine.track, p[v.SOURCE]) and engine.side == move.side(p)
    return move.has_wagons(p) and not there


@condition
def leaves_wagons(p: Progress) -> bool:
    return bool(p[v.STAYING])


def _locomotive_findings(p: Progress) -> Iterator[Finding]:
    engine = move.locomotive(p)
    for rival in holds.rivals(p, [holds.locomotive_place(engine.key)]):
        yield LOCOMOTIVE_BUSY(locomotive=engine.key, rival=rival.name)
    if engine.waiting:
        yield LOCOMOTIVE_WAITING(locomotive=engine.key)
    group = coupled_to(p.yard, engine.key)
    if group and (group not in groups_of(p.yard, move.taken(p)) or engine.side != move.side(p)):
        yield LOCOMOTIVE_HOLDS_OTHERS(locomotive=engine.key, track=group.track)
    if not move.has_wagons(p) and engine.track != p[v.SOURCE]:
        yield WAGONS_NOT_IN_PLACE(track=p[v.SOURCE])


@rule
def wagons_in_place(p: Progress) -> Iterator[Finding]:
    """The locomotive is free for them, and they are still the outermost, with nothing before them."""
    yield from _locomotive_findings(p)
    source, side, chosen = p[v.SOURCE], move.side(p), p[v.TAKEN]
    must_pass_them = move.way_out(p) != (side if chosen else move.locomotive(p).side)
    if must_pass_them and len(wagons_on(p.yard, source)) > len(chosen):
        yield WAGONS_IN_THE_WAY(track=source)
    if not chosen:
        return
    if p.book.track[source].end(side) == BUFFER and needs_approach(p):
        yield DEAD_END(track=source)
    if tuple(keys(wagons_on(p.yard, source, side)[: len(chosen)])) != chosen:
        yield WAGONS_NOT_IN_PLACE(track=source)
    holders = {group.locomotive for group in groups_of(p.yard, move.taken(p))}
    for other in locomotives_on(p.yard, source):
        if other.key != p[v.LOCOMOTIVE] and (other.side == side or other.key in holders):
            yield LOCOMOTIVE_IN_THE_WAY(locomotive=other.key, track=source)
    yield from unloading_findings(p.yard, [source])


@rule
def not_sorted(p: Progress) -> Iterator[Finding]:
    taken = move.taken(p)
    left = [wagon for group in groups_of(p.yard, taken) for wagon in wagons_of(p.yard, group) if wagon not in taken]
    for railway in sorted({wagon.bound_for for wagon in taken} & {wagon.bound_for for wagon in left} - {""}):
        yield NO_SORTING(railway=p.book.contact[railway].name if railway in p.book.contact else railway)


@rule
def approach_open(p: Progress) -> Iterator[Finding]:
    yield from route_findings(p.yard, move.approach_legs(p))
    yield from rail_findings(p.yard, p[v.SOURCE])
    yield from rail_findings(p.yard, move.locomotive(p).track)
    yield from unloading_findings(p.yard, [move.locomotive(p).track])


@rule
def coupled_and_tested(p: Progress) -> Iterator[Finding]:
    if not move.has_wagons(p):
        return
    group = coupled_to(p.yard, p[v.LOCOMOTIVE])
    if group is None or any(wagon.group != group.key for wagon in move.taken(p)):
        yield NOT_COUPLED(locomotive=p[v.LOCOMOTIVE])
    elif not group.brakes_tested:
        yield BRAKES_UNTESTED()


@rule
def parted(p: Progress) -> Iterator[Finding]:
    if any(wagon.key not in p[v.TAKEN] for wagon in move.held(p)):
        yield NOT_PARTED()


@rule
def shoes_returned(p: Progress) -> Iterator[Finding]:
    if carried := [shoe.key for shoe in p.yard.all(Shoe) if shoe.locomotive == p[v.LOCOMOTIVE]]:
        yield SHOES_ON_LOCOMOTIVE(locomotive=p[v.LOCOMOTIVE], shoes=carried)


@effect(_locomotive_findings)
def engage_locomotive(p: Progress) -> object:
    holds.release(p, "locomotive")
    holds.reserve(p, [holds.locomotive_place(p[v.LOCOMOTIVE])])
    if not move.has_wagons(p):
        return phrase(_("{locomotive} on track {track}"), locomotive=p[v.LOCOMOTIVE], track=p[v.SOURCE])
    return phrase(_("{wagons} on track {track}"), wagons=span_of(move.taken(p)), track=p[v.SOURCE])


def _can_couple(p: Progress) -> Iterator[Finding]:
    """Only the outermost wagons can be coupled to; anything else means that the record has changed under the run."""
    move.locomotive(p)
    outermost = wagons_on(p.yard, p[v.SOURCE], move.side(p))[: len(p[v.TAKEN])]
    if not outermost or tuple(keys(outermost)) != p[v.TAKEN]:
        yield WAGONS_NOT_IN_PLACE(track=p[v.SOURCE])


@effect(_can_couple)
def couple(p: Progress) -> None:
    group = changes.couple(p.yard, move.locomotive(p), groups_of(p.yard, move.taken(p)), move.side(p))
    rest = seen_from(move.side(p), wagons_of(p.yard, group))[len(p[v.TAKEN]) :]
    if rest:
        p[v.STAYING] = tuple(keys(rest))


@effect()
def test_brakes(p: Progress) -> None:
    if group := coupled_to(p.yard, p[v.LOCOMOTIVE]):
        p.yard.put(replace(group, brakes_tested=True))


@effect()
def wagons_leave(p: Progress) -> object:
    wagons = move.taken(p)
    changes.take_away(p.yard, wagons)
    p[v.LEFT] = True
    return span_of(wagons) if wagons else None


@effect()
def locomotive_leaves(p: Progress) -> None:
    if engine := p.yard.get(Locomotive, move.locomotive_name(p)):
        changes.send_locomotive_away(p.yard, engine)
    holds.release(p, "locomotive")


def _follow_new_numbers(desk: Desk, new: Mapping[str, str]) -> None:
    for progress in (Progress(desk, run) for run in desk.all(Run)):
        for wagons in (v.TAKEN, v.STAYING):
            if new.keys() & progress[wagons]:
                progress[wagons] = tuple(new.get(number, number) for number in progress[wagons])
                desk.put(progress.run)


RENUMBERED.append(_follow_new_numbers)
