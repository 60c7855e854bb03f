"""Letting a train move: by an open signal, or past one at danger by an order, a calling-on signal or a paper."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.securing import shoes_off, staying_secured
from operations.movements.taking import coupled_and_tested, parted, shoes_returned, wagons_in_place
from operations.protocols.engine import spoken
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.trains import clearances, passage
from operations.trains import values as t
from operations.trains.booking import booked, registered
from operations.trains.faults import enter_fault, fault_name
from operations.trains.goods import train_may_carry, train_may_leave
from operations.trains.orders import issue_order, next_order_number
from operations.trains.routes import BACK_TO_ROUTE, overrun_findings, route_proven
from operations.trains.sections import line_consents_stand
from operations.trains.station import SIGNAL_NAMES, signal_names, trains_of
from operations.trains.tracks import track_fits_train, train_route_clear
from stations.findings import Finding, Reason
from stations.inputs import Ask, Choice, Name
from stations.rulebook.trains import Authority, Way
from stations.wording import phrase

SIGNAL_FAILED = Reason("signal_failed", _("The {signal} cannot be open: {fault}."), BACK_TO_ROUTE)
AUTHORITY_UNKNOWN = Reason("authority_unknown", _("The rulebook has no such authority for this signal."))
RADIO_FAILED = Reason("radio_failed", _("The train radio has failed."), _("Use an authority that needs no radio."))
AUTHORITY_NEEDS_BLOCK = Reason(
    "authority_needs_block", _("The line's block has failed, so it is worked by telephone."), _("Choose another.")
)
AUTHORITY_FOR_TELEPHONE = Reason(
    "authority_for_telephone", _("This is only for a line that is worked by telephone."), _("Choose another.")
)

SHOWN = Value("signals_shown", str, "open", passing=True)
AUTHORITY: dict[Way, Value[str]] = {way: Value(f"{way}_authority", str, "", passing=True) for way in SIGNAL_NAMES}
STOP_SWITCH = Value("stop_switch", str, "")
FAR_SIGNAL = Value("far_signal", str, "", passing=True)


def usable_signals(p: Progress) -> list[Way]:
    return [way for way in passage.ways(p) if not passage.at_danger(p, way)]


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
        for fault in passage.faults_on(p, way):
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


def _needs_authority(p: Progress, way: Way) -> bool:
    return way in passage.ways(p) and (way not in p[t.SIGNALS_OPEN] or passage.at_danger(p, way))


@condition
def entry_at_danger(p: Progress) -> bool:
    return _needs_authority(p, "entry")


@condition
def exit_at_danger(p: Progress) -> bool:
    return _needs_authority(p, "exit")


@condition
def onto_occupied_track(p: Progress) -> bool:
    return passage.joins_work_trains(p)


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


def _authority_findings(p: Progress, authority: Authority) -> Iterator[Finding]:
    block_failed = passage.has_failed(p, "block", passage.line_id(p, authority.way))
    if authority.means == "radio" and passage.has_failed(p, "train_radio"):
        yield RADIO_FAILED()
    if authority.block == "working" and block_failed:
        yield AUTHORITY_NEEDS_BLOCK()
    if authority.block == "failed" and not block_failed:
        yield AUTHORITY_FOR_TELEPHONE()


def chosen_authority(p: Progress, way: Way) -> Authority | None:
    return next((one for one in trains_of(p.book).authorities if (one.way, one.id) == (way, p[AUTHORITY[way]])), None)


def _authority_field(way: Way) -> None:
    def offered(p: Progress) -> list[Choice]:
        known = [one for one in (p.book.trains.authorities if p.book.trains else ()) if one.way == way]
        return [Choice(one.id, one.name, "", tuple(map(p.book.cited, _authority_findings(p, one)))) for one in known]

    ask: Any = Annotated[Name, Ask(_("Authority to pass the signal"), "radio", offered)]
    step_field(
        AUTHORITY[way],
        ask,
        vital=True,
        initial=lambda p: next((one.value for one in offered(p) if not one.findings), ""),
    )


_authority_field("entry")
_authority_field("exit")
step_field(STOP_SWITCH, Annotated[Name, Ask(_("Stop at the fouling post of switch"))], required=True)
step_field(FAR_SIGNAL, Annotated[Name, Ask(_("Draw up to shunting signal"))], required=True)


def _may_authorise(p: Progress, way: Way) -> Iterator[Finding]:
    yield from train_may_move(p)
    authority = chosen_authority(p, way)
    yield from _authority_findings(p, authority) if authority else [AUTHORITY_UNKNOWN()]


def _authorise(p: Progress, way: Way) -> object:
    authority = chosen_authority(p, way)
    assert authority is not None
    p[t.AUTHORISED] = (*p[t.AUTHORISED], way)
    clearances.give_authority(p, way, "" if authority.means == "signal" else str(next_order_number(p.yard)))
    # The step's phrase holds the authority's wording, and whatever the case adds to it.
    text = spoken(p, p.step.phrase or authority.wording)
    passed = registered(
        p, "passed_at_danger", _("{signal} at danger: {form}"), signal=SIGNAL_NAMES[way], form=authority.name
    )
    if authority.means == "signal":
        unnumbered = {"number": "", "form": authority.name, "train": p[t.NUMBER], "text": text, "person": p[v.PERSON]}
        return [passed, booked(p.yard, "orders", "given", _("for train {train}"), **unnumbered)]
    return [passed, issue_order(p, authority.name, text, on_paper=authority.means == "paper")]


@effect(lambda p: _may_authorise(p, "entry"))
def authorise_entry(p: Progress) -> object:
    return _authorise(p, "entry")


@effect(lambda p: _may_authorise(p, "exit"))
def authorise_exit(p: Progress) -> object:
    return _authorise(p, "exit")
