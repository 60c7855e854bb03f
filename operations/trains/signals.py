"""What has to hold before a train may move, and opening its signals."""

from collections.abc import Iterator
from typing import Annotated, Literal

from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements.securing import shoes_off, staying_secured
from operations.movements.taking import coupled_and_tested, parted, shoes_returned, wagons_in_place
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.trains import clearances, failures, passage
from operations.trains import values as t
from operations.trains.faults import enter_fault, fault_name
from operations.trains.goods import train_may_carry, train_may_leave
from operations.trains.routes import BACK_TO_ROUTE, overrun_findings, route_proven
from operations.trains.sections import line_consents_stand
from operations.trains.station import SIGNAL_NAMES, signal_names
from operations.trains.tracks import track_fits_train, train_route_clear
from stations.findings import Finding, Reason
from stations.inputs import Ask, Choice
from stations.rulebook.trains import Way
from stations.wording import phrase

SIGNAL_FAILED = Reason("signal_failed", _("The {signal} cannot be open: {fault}."), BACK_TO_ROUTE)

SHOWN = Value("signals_shown", str, "open", passing=True)


def usable_signals(p: Progress) -> list[Way]:
    return [way for way in passage.ways(p) if not failures.at_danger(p, way)]


@rule
def train_may_move(p: Progress) -> Iterator[Finding]:
    """The guard of every signal and authority, so that no rulebook can leave a part of it out."""
    yield from clearances.clearance_findings(p)
    yield from clearances.opposing_findings(p)
    yield from overrun_findings(p)
    yield from track_fits_train(p)
    yield from train_route_clear(p)
    yield from route_proven(p)
    yield from line_consents_stand(p)
    if passage.ways(p) == ["exit"]:
        for check in (wagons_in_place, coupled_and_tested, parted, shoes_off, shoes_returned, staying_secured):
            yield from check(p)
        yield from train_may_carry(p)
        yield from train_may_leave(p)


def _failure_findings(p: Progress, ways: list[Way]) -> Iterator[Finding]:
    for way in ways:
        for fault in failures.faults_on(p, way):
            yield SIGNAL_FAILED(signal=SIGNAL_NAMES[way], fault=fault_name(p.book, fault))


@condition
def signal_usable(p: Progress) -> bool:
    return bool(usable_signals(p))


def _may_open(p: Progress) -> Iterator[Finding]:
    yield from train_may_move(p)
    if not usable_signals(p):
        yield from _failure_findings(p, passage.ways(p))


@effect(_may_open)
def open_signals(p: Progress) -> object:
    p[t.SIGNALS_ORDERED] = tuple(usable_signals(p))
    clearances.give_signals(p, p[t.SIGNALS_ORDERED])
    return phrase(_("train {train}, track {track}"), train=p[t.NUMBER], track=passage.track(p))


@condition
def signal_ordered(p: Progress) -> bool:
    return bool(p[t.SIGNALS_ORDERED])


def _aspects(p: Progress) -> list[Choice]:
    ordered = p[t.SIGNALS_ORDERED]
    failures = {"entry": _("The entry signal stays at danger"), "exit": _("The exit signal stays at danger")}
    both = [Choice("both", _("Both stay at danger"))] if len(ordered) > 1 else []
    return [Choice("open", _("Open")), *(Choice(way, failures[way]) for way in ordered), *both]


step_field(
    SHOWN,
    Annotated[Literal["open", "entry", "exit", "both"], Ask(_("What the panel shows"), "radio", _aspects)],
    required=True,
)


@effect()
def report_signals(p: Progress) -> object:
    """A signal that stays at danger goes into the book of faults at once."""
    failed = [way for way in p[t.SIGNALS_ORDERED] if p[SHOWN] in (way, "both")]
    p[t.SIGNALS_OPEN] = tuple(way for way in p[t.SIGNALS_ORDERED] if way not in failed)
    clearances.close_signals(p, failed)
    details: list[object] = []
    if "entry" in failed:
        details.append(enter_fault(p.yard, "entry_signal", line=p[t.FROM_LINE]))
    if "exit" in failed:
        details.append(enter_fault(p.yard, "exit_signal", line=p[t.TO_LINE], track=passage.track(p)))
    if p[t.SIGNALS_OPEN]:
        details.append(phrase(_("open: {signals}"), signals=signal_names(p[t.SIGNALS_OPEN])))
    return details


@rule
def way_still_open(p: Progress) -> Iterator[Finding]:
    """To watch while the train is awaited: all that its signal or authority rested on."""
    yield from overrun_findings(p)
    yield from train_route_clear(p)
    yield from line_consents_stand(p)
    yield from _failure_findings(p, [way for way in passage.ways(p) if way not in p[t.AUTHORISED]])
    if move.has_wagons(p) and passage.ways(p) == ["exit"]:
        yield from shoes_off(p)
        yield from train_may_carry(p)
