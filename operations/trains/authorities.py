"""Letting a train past a signal at danger: by an order, a calling-on signal or a paper."""

from collections.abc import Iterator
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _

from operations.movements import values as v
from operations.protocols.engine import spoken
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, step_field
from operations.trains import clearances, failures, passage
from operations.trains import values as t
from operations.trains.booking import booked, registered
from operations.trains.orders import issue_order, next_order_number
from operations.trains.signals import train_may_move
from operations.trains.station import SIGNAL_NAMES, trains_of
from stations.findings import Finding, Reason
from stations.inputs import Ask, Choice, Name
from stations.rulebook.trains import Authority, Way

AUTHORITY_UNKNOWN = Reason("authority_unknown", _("The rulebook has no such authority for this signal."))
RADIO_FAILED = Reason("radio_failed", _("The train radio has failed."), _("Use an authority that needs no radio."))
AUTHORITY_NEEDS_BLOCK = Reason(
    "authority_needs_block", _("The line's block has failed, so it is worked by telephone."), _("Choose another.")
)
AUTHORITY_FOR_TELEPHONE = Reason(
    "authority_for_telephone", _("This is only for a line that is worked by telephone."), _("Choose another.")
)

AUTHORITY: dict[Way, Value[str]] = {way: Value(f"{way}_authority", str, "", passing=True) for way in SIGNAL_NAMES}
STOP_SWITCH = Value("stop_switch", str, "")
FAR_SIGNAL = Value("far_signal", str, "", passing=True)


def _needs_authority(p: Progress, way: Way) -> bool:
    return way in passage.ways(p) and (way not in p[t.SIGNALS_OPEN] or failures.at_danger(p, way))


@condition
def entry_at_danger(p: Progress) -> bool:
    return _needs_authority(p, "entry")


@condition
def exit_at_danger(p: Progress) -> bool:
    return _needs_authority(p, "exit")


@condition
def onto_occupied_track(p: Progress) -> bool:
    return passage.joins_work_trains(p)


def _authority_findings(p: Progress, authority: Authority) -> Iterator[Finding]:
    block_failed = failures.has_failed(p, "block", passage.line_id(p, authority.way))
    if authority.means == "radio" and failures.has_failed(p, "train_radio"):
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
