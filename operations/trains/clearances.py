"""A signal or an authority that is out holds its route until the train has used it, or it is taken back."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.protocols import engine
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.trains import passage
from operations.trains import values as t
from operations.trains.booking import PAPER, booked, registered
from operations.trains.records import Clearance
from operations.trains.station import SIGNAL_NAMES, TrainCommand, signal_names, trains_of
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, Line
from stations.records import Hold
from stations.rulebook.trains import Way
from stations.state import Snapshot
from stations.wording import phrase, say, show

CLEARANCE_OUT = Reason(
    "clearance_out",
    _("Train {train} may still move ({given}). Its route stays held."),
    _("Close the signal, or withdraw the authority from the driver, and record that from the Trains menu."),
)
OPPOSING_RECEPTION = Reason(
    "opposing_reception",
    _("Train {train} is being let in from the other side."),
    _("Wait until it has arrived. If this train would stop or start less easily, take that one's signal back."),
)


def _route(p: Progress) -> str:
    return "/".join((p[t.FROM_LINE], passage.route_key(p), p[t.TO_LINE]))


def clearance_of(p: Progress) -> Clearance:
    return p.yard.get(Clearance, p.run.key) or Clearance(key=p.run.key, train=p[t.NUMBER], route=_route(p))


def _keep(desk: Desk, clearance: Clearance) -> None:
    if clearance.ways:
        desk.put(clearance)
    else:
        desk.drop(clearance)


def give_signals(p: Progress, ways: Iterable[Way]) -> None:
    known = clearance_of(p)
    _keep(p.yard, replace(known, signals=tuple(dict.fromkeys((*known.signals, *ways)))))


def close_signals(p: Progress, ways: list[Way]) -> None:
    known = clearance_of(p)
    _keep(p.yard, replace(known, signals=tuple(way for way in known.signals if way not in ways)))


def give_authority(p: Progress, way: Way, number: str) -> None:
    known = clearance_of(p)
    _keep(p.yard, replace(known, authorities=(*known.authorities, (way, number))))


def use_up(p: Progress, ways: list[Way]) -> None:
    close_signals(p, ways)
    known = clearance_of(p)
    left = tuple((way, number) for way, number in known.authorities if way not in ways)
    _keep(p.yard, replace(known, authorities=left))


def _given(clearance: Clearance) -> list[object]:
    signals = [phrase(_("open: {signals}"), signals=signal_names(clearance.signals))] if clearance.signals else []
    passes = (
        phrase(_("authority to pass the {signal}"), signal=SIGNAL_NAMES[way]) for way in dict(clearance.authorities)
    )
    return [*signals, *passes]


def clearance_finding(clearance: Clearance) -> Finding:
    return CLEARANCE_OUT(train=clearance.train, given=_given(clearance))


def clearance_findings(p: Progress) -> Iterator[Finding]:
    """While one is out, the protocol may only go on with the same route."""
    clearance = clearance_of(p)
    if clearance.cancelled or clearance.route != _route(p):
        yield clearance_finding(clearance)


def opposing_findings(p: Progress) -> Iterator[Finding]:
    if "entry" not in passage.ways(p) or trains_of(p.book).opposing_receptions:
        return
    for other in passage.train_runs(p.yard):
        if "entry" in clearance_of(other).ways and passage.line(other, "entry").side != passage.line(p, "entry").side:
            yield OPPOSING_RECEPTION(train=other[t.NUMBER])


def hold_cancelled_routes(desk: Desk) -> None:
    """Only a run can hold a place, so a cancelled one is put back, with its holds, while its train may move."""
    for clearance in desk.all(Clearance):
        if desk.get(Run, clearance.key) is None and (run := desk.before.get(Run, clearance.key)):
            holds = [hold for hold in desk.before.all(Hold) if hold.run == run.key]
            for record in (run, *holds, replace(clearance, cancelled=True)):
                desk.put(record)


def clearances(yard: Snapshot) -> list[Choice]:
    return [
        Choice(one.key, say(_("Train {number}"), number=one.train), show(_given(one))) for one in yard.all(Clearance)
    ]


def _withdraw(p: Progress, way: Way, number: str, driver: str) -> object:
    p.yard.mention(PAPER, number)
    p[t.PAPERS] = tuple(one for one in p[t.PAPERS] if one != number)
    form = phrase(_("Withdrawal"))
    text = phrase(_("The authority to pass the {signal} is withdrawn."), signal=SIGNAL_NAMES[way])
    values = {"number": number, "form": form, "text": text, "train": p[t.NUMBER], "person": driver}
    return booked(p.yard, "orders", "withdrawn", _("withdrawn from {person}"), **values)


def return_to_route(p: Progress) -> None:
    p[t.SIGNALS_ORDERED] = p[t.SIGNALS_OPEN] = p[t.AUTHORISED] = ()
    route, steps = passage.step_with(p.protocol, "begin_route"), p.protocol.steps
    goes_back = route and not passage.has_moved(p) and steps.index(route) < steps.index(p.step)
    p.yard.put(replace(p.run, step=route.id if route and goes_back else p.run.step, resume=""))


class TakeBackClearance(TrainCommand):
    command = "take_back_clearance"
    title = _("Take back a signal or an authority")
    told = _("Taken back: {details}.")

    run: Annotated[str, Field(max_length=20), Ask(_("Train"), "radio", clearances, leads=True)]
    signals_closed: Annotated[bool, Ask(_("Its signals show danger, and the train can stop at them"), "checkbox")] = (
        False
    )
    driver: Annotated[
        Line,
        Ask(_("Driver who read back the withdrawal"), help=_("For an authority. A written one is handed back too.")),
    ] = ""

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("A cancelled protocol then ends, and frees its route. Any other returns to setting the route.")]

    def check(self, desk: Desk) -> list[Finding]:
        clearance, errors = desk.need(Clearance, self.run), {}
        # An authority without a number is a calling-on signal, which has to be put out as well.
        calling_on = any(not number for _way, number in clearance.authorities)
        if (clearance.signals or calling_on) and not self.signals_closed:
            errors["signals_closed"] = [gettext("This is needed.")]
        if clearance.authorities and not self.driver:
            errors["driver"] = [gettext("This is needed.")]
        if errors:
            raise InputError(errors)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        clearance, p = desk.need(Clearance, self.run), Progress(desk, desk.need(Run, self.run))
        desk.drop(clearance)
        sentence = _("train {train} is held at the {signals}")
        details = [registered(p, "clearance_taken_back", sentence, signals=signal_names(clearance.ways))]
        details += [_withdraw(p, way, number, self.driver) for way, number in clearance.authorities]
        if clearance.cancelled:
            engine.end(p)
        else:
            return_to_route(p)
        return {"run": self.run, "details": details}
