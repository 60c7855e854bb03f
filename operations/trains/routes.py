"""A train's route: stopping the shunting, setting it, and checking it on the ground when equipment has failed."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from operations.movements import values as v
from operations.movements.rules import THROAT_IN_USE, read_back_matches, throat_findings
from operations.protocols import holds
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.trains import failures, passage
from operations.trains import values as t
from operations.trains.faults import fault_name
from operations.trains.records import LocalControl, Overrun
from operations.trains.rules import overrun_finding, protection_findings
from operations.trains.tracks import may_reserve, reserve_train_tracks
from operations.wagons.standing import standing_groups
from stations.findings import Finding, Reason
from stations.inputs import Ask, Line
from stations.records import SwitchState
from stations.wording import phrase

BACK_TO_ROUTE = _("Go back and begin the route anew.")
SHUNTING_NOT_STOPPED = Reason(
    "shunting_not_stopped",
    _("No report of stopped shunting has come from {locomotives}."),
    _("Stop the shunting first."),
)
ROUTE_NOT_BEGUN = Reason("route_not_begun", _("No route is on record for this train."), BACK_TO_ROUTE)
GROUND_UNCHECKED = Reason(
    "ground_unchecked", _("The route has not been checked on the ground since this fault: {fault}."), BACK_TO_ROUTE
)
SWITCH_NOT_PADLOCKED = Reason(
    "switch_not_padlocked", _("Switch {switch} has not been cranked and padlocked for this route."), BACK_TO_ROUTE
)


SHUNTER = Value("shunter", str, "", passing=True)

step_field(SHUNTER, Annotated[Line, Ask(_("Who reported the wagons secured"), help=_("Empty for a light locomotive."))])


@condition
def shunting_on_site(p: Progress) -> bool:
    return bool(passage.shunting_locomotives(p))


@condition
def local_control(p: Progress) -> bool:
    return p.yard.get(LocalControl, LocalControl.key) is not None


@rule
def train_throats_free(p: Progress) -> Iterator[Finding]:
    yield from throat_findings(p, passage.throats(p))
    yield from protection_findings(p.yard, [passage.line(p, way).side for way in passage.ways(p)])


def overrun_findings(p: Progress) -> Iterator[Finding]:
    """Nothing moves after a signal is passed at danger, but for that train, which has to clear the throat."""
    for overrun in p.yard.all(Overrun):
        if overrun.key != p[t.NUMBER] or not failures.stands_past_signal(p, overrun.way):
            yield overrun_finding(p.book, overrun)


def _moves_under_way(p: Progress) -> Iterator[Finding]:
    """A move in the far throat can run onto the train's track too, unless its switches are turned away from it."""
    for rival in passage.in_throats(p):
        if not passage.has_route(rival) and passage.route_key(p) not in rival[t.SET_AWAY_FROM]:
            yield THROAT_IN_USE(rival=rival.name)


def _may_stop_shunting(p: Progress) -> Iterator[Finding]:
    yield from train_throats_free(p)
    yield from _moves_under_way(p)
    yield from read_back_matches(p)


@effect(_may_stop_shunting)
def stop_shunting_for_train(p: Progress) -> object:
    holds.reserve(p, passage.throats(p))
    p[t.CREWS_STOPPED] = tuple(passage.shunting_locomotives(p))
    return [*p[t.CREWS_STOPPED], *filter(None, [p[SHUNTER]])]


def _may_begin_route(p: Progress) -> Iterator[Finding]:
    yield from train_throats_free(p)
    yield from may_reserve(p)


@effect(_may_begin_route)
def begin_route(p: Progress) -> None:
    reserve_train_tracks(p)
    holds.reserve(p, passage.throats(p))
    p[t.ROUTE_BEGUN] = True
    p[t.GROUND_CHECKED] = p[t.CRANKED] = ()
    p[t.SIGNALS_ORDERED] = p[t.SIGNALS_OPEN] = p[t.AUTHORISED] = ()


@condition
def line_protected(p: Progress) -> bool:
    return "exit" in passage.ways(p) and p[t.KIND] in passage.line(p, "exit").protected_kinds


@condition
def ground_check_due(p: Progress) -> bool:
    return bool(failures.faults_to_walk(p))


@effect()
def check_ground(p: Progress) -> object:
    p[t.GROUND_CHECKED] = tuple(fault.key for fault in failures.faults_to_walk(p))
    return p[v.PERSON]


@condition
def cranking_due(p: Progress) -> bool:
    return bool(failures.switches_to_crank(p))


@effect()
def padlock_switches(p: Progress) -> object:
    cranked = failures.switches_to_crank(p)
    for switch, track in cranked.items():
        known = p.yard.get(SwitchState, switch) or SwitchState(key=switch, reported_at=p.yard.now)
        p.yard.put(replace(known, position=track, padlocked=True, reported_at=p.yard.now))
        p.yard.mention(SwitchState.kind, switch)
    p[t.CRANKED] = tuple(cranked)
    return phrase(_("padlocked by {person}: {switches}"), person=p[v.PERSON], switches=list(cranked))


def _padlock_findings(p: Progress) -> Iterator[Finding]:
    for switch in failures.switches_to_crank(p):
        state = p.yard.get(SwitchState, switch)
        if switch not in p[t.CRANKED] or not (state and state.padlocked):
            yield SWITCH_NOT_PADLOCKED(switch=switch)


@rule
def route_proven(p: Progress) -> Iterator[Finding]:
    """It is set and held, no crew is shunting, what stands is secured, and any failed equipment is made up for."""
    if not p[t.ROUTE_BEGUN]:
        yield ROUTE_NOT_BEGUN()
    yield from train_throats_free(p)
    yield from _moves_under_way(p)
    if working := [name for name in passage.shunting_locomotives(p) if name not in p[t.CREWS_STOPPED]]:
        yield SHUNTING_NOT_STOPPED(locomotives=working)
    for _group, securing in standing_groups(p.yard):
        yield from securing.findings(p.yard)
    for fault in failures.faults_to_walk(p):
        if fault.key not in p[t.GROUND_CHECKED]:
            yield GROUND_UNCHECKED(fault=fault_name(p.book, fault))
    yield from _padlock_findings(p)
