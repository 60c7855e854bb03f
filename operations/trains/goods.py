"""Dangerous goods and unfit wagons in trains: the bans, the notice to the train dispatcher and the crew's warning."""

from collections.abc import Iterator
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements import values as v
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, display, effect, rule, step_field
from operations.trains import passage
from operations.trains import values as t
from operations.trains.booking import registered
from operations.trains.orders import AskTheirNumber, issue_order, receive_order
from operations.trains.records import StandingTrain
from operations.trains.rules import exclusion_findings, people_findings
from operations.trains.sections import train_on_its_way
from operations.trains.station import trains_of
from operations.trains.timing import earliest_departure
from operations.wagons.rules import approval_findings, barriers_needed, is_dangerous
from stations.findings import Finding, Reason
from stations.inputs import Ask, Name
from stations.wording import phrase, show

_LEAVE_THEM = _("Have the dangerous wagons go with another train.")
DANGEROUS_IN_LONG_TRAIN = Reason(
    "dangerous_in_long_train", _("A long or heavy train may carry no dangerous goods."), _LEAVE_THEM
)
DANGEROUS_IN_PASSENGER_TRAIN = Reason(
    "dangerous_in_passenger_train", _("A passenger train may carry no dangerous goods."), _LEAVE_THEM
)
DANGEROUS_TRAIN_COMING = Reason(
    "dangerous_train_coming",
    _("This long or heavy train carries dangerous goods, and may go no further."),
    caution=True,
)
FREIGHT_IN_PASSENGER_TRAIN = Reason(
    "freight_in_passenger_train",
    _("A passenger train takes at most {limit} freight wagons; these are {count}."),
    _("Check the train's kind."),
)
DANGER_NOTICE_MISSING = Reason(
    "danger_notice_missing",
    _("The train dispatcher has not been told of the dangerous wagons."),
    _("Cancel the protocol and begin anew: it will ask for the notice."),
)
DANGER_NOTICE_TOO_RECENT = Reason(
    "danger_notice_too_recent",
    _("The train dispatcher must know of the dangerous wagons {minutes} minutes ahead."),
    _("The train may leave from {time}."),
)
CREW_NOT_WARNED = Reason(
    "crew_not_warned",
    _("The crew has not been warned of the dangerous wagons."),
    _("Cancel the protocol and begin anew: it will ask for the warning."),
)

# TKE §42(6).
MAX_FREIGHT_IN_PASSENGER_TRAIN = 3
PASSENGER_MARKS = {"passenger_coach", "passenger_train", "multiple_unit"}

THEIR_NUMBER = Value("their_order", str, "", passing=True)
BRAKE_USE = Value("brake_use", str, "", passing=True)

step_field(THEIR_NUMBER, AskTheirNumber, required=True)
step_field(BRAKE_USE, Annotated[Name, Ask(_("Use of the brakes, from the waybills"))], required=True)


@condition
def carries_dangerous(p: Progress) -> bool:
    return passage.carries_dangerous(p)


@condition
def dangerous_added(p: Progress) -> bool:
    """Put into the train here, and not merely kept since it arrived."""
    train = p.yard.get(StandingTrain, p[v.LOCOMOTIVE])
    kept = train.wagons if train else ()
    return any(is_dangerous(wagon.particulars) and wagon.key not in kept for wagon in move.taken(p))


def dangerous_wagons(p: Progress) -> list[object]:
    """One packed line for each, with its place from the locomotive."""
    line = _("Wagon {wagon}: class {danger_class}, place {place} from the locomotive, barrier wagons: {barriers}")
    return [
        phrase(
            line,
            wagon=wagon.number or "?",
            danger_class=wagon.danger_class,
            place=place,
            barriers=barriers_needed(p.book, wagon),
        )
        for place, wagon in enumerate(move.wagons(p), start=1)
        if is_dangerous(wagon)
    ]


@display
def dangerous_goods(p: Progress) -> list[str]:
    return [show(line) for line in dangerous_wagons(p)]


def _passenger_findings(p: Progress) -> Iterator[Finding]:
    count = sum(not {*wagon.marks} & PASSENGER_MARKS for wagon in move.wagons(p))
    if count > MAX_FREIGHT_IN_PASSENGER_TRAIN:
        yield FREIGHT_IN_PASSENGER_TRAIN(limit=MAX_FREIGHT_IN_PASSENGER_TRAIN, count=count)


@rule
def train_may_carry(p: Progress) -> Iterator[Finding]:
    if passage.carries_dangerous(p) and (p[t.LONG] or p[t.HEAVY]):
        # A train that is already in the section has to be let in, whatever it carries.
        held_here = train_on_its_way(p) and not passage.runs_through(p)
        yield DANGEROUS_TRAIN_COMING() if held_here else DANGEROUS_IN_LONG_TRAIN()
    if passage.carries_dangerous(p) and p[t.KIND] == "passenger":
        yield DANGEROUS_IN_PASSENGER_TRAIN()
    if passage.ways(p) == ["exit"]:
        yield from exclusion_findings(p.yard, move.taken(p))
        yield from approval_findings(p.yard, move.wagons(p))
        yield from _passenger_findings(p) if p[t.KIND] == "passenger" else people_findings(move.wagons(p))


@rule
def crew_warned(p: Progress) -> Iterator[Finding]:
    if passage.carries_dangerous(p) and not p[t.CREW_WARNED]:
        yield CREW_NOT_WARNED()


def train_may_leave(p: Progress) -> Iterator[Finding]:
    goods = trains_of(p.book).dangerous_goods
    if not dangerous_added(p):
        return
    earliest = earliest_departure(p)
    if goods.notice_min and earliest is None:
        yield DANGER_NOTICE_MISSING()
    elif earliest and p.yard.now < earliest:
        yield DANGER_NOTICE_TOO_RECENT(minutes=goods.notice_min, time=earliest)
    if goods.warning_form:
        yield from crew_warned(p)


@effect()
def give_danger_notice(p: Progress) -> object:
    p[t.DANGER_NOTICE_AT] = p.yard.now
    return registered(p, "danger_notice", _("dangerous wagons in train {train} told to {person}"), person=p[v.PERSON])


@effect()
def note_danger_order(p: Progress) -> object:
    text = phrase(_("Train {train} brings dangerous goods."), train=p[t.NUMBER])
    return receive_order(p.yard, p[THEIR_NUMBER], p[v.PERSON], text, p[t.NUMBER])


@effect()
def warn_crew(p: Progress) -> object:
    """In writing where the rulebook names a form for it."""
    p[t.CREW_WARNED] = True
    form = p.book.trains.dangerous_goods.warning_form if p.book.trains else ""
    if not form:
        return dangerous_wagons(p)
    lines = [*dangerous_wagons(p), phrase(_("Use of the brakes: {use}"), use=p[BRAKE_USE])]
    if p[v.TRACK]:
        lines.append(phrase(_("To be left on track {track}"), track=p[v.TRACK]))
    text = phrase(_("Locomotive {locomotive} moves dangerous goods."), locomotive=move.locomotive_name(p))
    return [form, issue_order(p, phrase(_("Warning {form}"), form=form), text, on_paper=True, lines=lines)]
