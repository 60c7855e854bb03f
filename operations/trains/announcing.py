"""Naming a train: its number, kind and lines, and what it is made of."""

from collections.abc import Iterator
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator

from notifications.notices import in_station_language
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import FIELDS, condition, effect, rule, step_field
from operations.shunting.steps import KEEP_COUPLED
from operations.trains import passage
from operations.trains import values as t
from operations.trains.clearances import clearance_findings
from operations.trains.records import StandingTrain
from operations.trains.sections import train_on_its_way
from operations.trains.station import KINDS, kinds, lines, trains_of
from operations.wagons.inputs import AskUnits, locomotives, occupied_tracks
from operations.wagons.records import Locomotive, Unit
from operations.wagons.standing import coupled_to, keys
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Amount, Ask, TrackName, among
from stations.rulebook import Rulebook
from stations.rulebook.trains import Kind, Line, Way
from stations.wording import phrase

WRONG_PARITY = Reason(
    "wrong_parity", _("Train {train} cannot run {direction}: its number is of the other direction."), _("Check both.")
)
SAME_SIDE = Reason(
    "same_side",
    _("Both lines join the station on one side, so the train cannot run through."),
    _("Receive it, and dispatch it afterwards."),
)

TRAIN_LOCOMOTIVE: Value[tuple[Unit, ...]] = Value("train_locomotive", tuple[Unit, ...], (), passing=True)
DEPARTING = Value("departing", str, "", passing=True)
WAGONS_FROM = Value("wagons_from", str, "", passing=True)
GOES_ON = Value("goes_on", bool, False, passing=True)


def _digits(text: str) -> str:
    if not (text.isascii() and text.isdecimal() and len(text) <= 6):
        raise ValueError(gettext("A train number is one to six digits."))
    # 0231 and 231 are one train.
    return str(int(text))


TrainNumber = Annotated[str, AfterValidator(_digits), Ask(_("Train number"), "number", narrow=True)]


def fitting_lines(book: Rulebook, number: str, way: Way) -> list[Line]:
    return [line for line in trains_of(book).lines if line.takes(number, way)]


def _settle_line(p: Progress, way: Way) -> None:
    """The number gives the direction, and so the line wherever only one lies that way."""
    value = t.FROM_LINE if way == "entry" else t.TO_LINE
    if not p[value]:
        options = fitting_lines(p.book, p[t.NUMBER], way) if p[t.NUMBER] else []
        options = options or list(trains_of(p.book).lines)
        if len(options) != 1:
            raise InputError({value.name: [gettext("Choose the line: the number does not tell it.")]})
        p[value] = options[0].id
    if way == "entry" or not p[t.FROM_LINE]:
        p[v.SIDE] = passage.line(p, way).side


def name_the_unit(p: Progress) -> None:
    """A unit, or a locomotive that nobody named, goes on the yard under its train's number."""
    name = in_station_language(p.book, "{train}", {"train": phrase(_("Train {number}"), number=p[t.NUMBER])})
    p[v.UNITS] = p[TRAIN_LOCOMOTIVE] or (Unit(series=name, length_m=p[t.UNIT_LENGTH]),)


def _settle_arriving(p: Progress) -> None:
    _settle_line(p, "entry")
    name_the_unit(p)
    if not has_wagon_list(p):
        p[v.CONSIST] = ()


def standing_train(p: Progress) -> StandingTrain | None:
    return p.yard.get(StandingTrain, p[DEPARTING] or p[v.LOCOMOTIVE] or _likely_departing(p))


def _likely_departing(p: Progress) -> str:
    idle = [one.key for one in p.yard.all(Locomotive) if not passage.engaged_in(p.yard, one.key)]
    trains = [key for key in idle if p.yard.get(StandingTrain, key)] or idle
    return p[v.LOCOMOTIVE] or (trains[0] if len(trains) == 1 else "")


def _likely_number(p: Progress) -> str:
    """A train keeps its number where it can go on in the same direction."""
    number = _of_standing_train(p, "number", "")
    return p[t.NUMBER] or (number if number and fitting_lines(p.book, number, "exit") else "")


def _of_standing_train(p: Progress, name: str, otherwise: Any) -> Any:
    train = standing_train(p) if DEPARTING.name in p.step.fields else None
    return getattr(train, name) if train else otherwise


def _settle_departing(p: Progress) -> None:
    _settle_line(p, "exit")
    p[v.LOCOMOTIVE], p[v.SOURCE] = p[DEPARTING], p[WAGONS_FROM]
    if not p[WAGONS_FROM] and (group := coupled_to(p.yard, p[DEPARTING])):
        p[v.SOURCE] = group.track
        p[v.COUNT] = len(move.held(p)) if p[v.COUNT] is None else p[v.COUNT]
    try:
        if choose_wagons := FIELDS[v.LOCOMOTIVE.name].settle:
            choose_wagons(p)
    except InputError as invalid:
        renamed = {WAGONS_FROM.name if name == v.SOURCE.name else name: why for name, why in invalid.errors.items()}
        raise InputError(renamed) from None


def _likely_kind(p: Progress) -> str:
    """A locomotive that came with no train is not about to leave as a passenger train."""
    return _of_standing_train(p, "train_kind", "freight" if DEPARTING.name in p.step.fields else p[t.KIND])


def _line_field(label: Any) -> Any:
    ask = Ask(label, "select", on_yard(lines), _("Empty: by the number."), narrow=True)
    return Annotated[str, among(lines), ask]


def _keep_coupled(p: Progress) -> None:
    p[KEEP_COUPLED] = p[GOES_ON]


def _stop_anyway(p: Progress) -> None:
    p[t.CALLS] = p[t.CALLS] or p[t.UNPLANNED_STOP]


step_field(t.NUMBER, TrainNumber, vital=True, initial=_likely_number)
step_field(
    t.KIND,
    Annotated[Kind, among(kinds), Ask(_("Kind"), "select", on_yard(kinds), narrow=True)],
    vital=True,
    initial=_likely_kind,
)
step_field(t.FROM_LINE, _line_field(_("Coming from")), settle=_settle_arriving)
step_field(t.TO_LINE, _line_field(_("Going to")), settle=lambda p: _settle_line(p, "exit"))
step_field(
    t.UNIT_LENGTH,
    Annotated[Amount, Ask(_("Length, m"), "number", help=_("Of the unit, or of the locomotive."), narrow=True)],
)
step_field(t.CALLS, Annotated[bool, Ask(_("It calls at the station on its way"), "checkbox")])
step_field(
    t.UNPLANNED_STOP,
    Annotated[bool, Ask(_("It is to stop here against the timetable"), "checkbox")],
    settle=_stop_anyway,
)
step_field(
    TRAIN_LOCOMOTIVE,
    Annotated[
        AskUnits,
        Ask(_("Locomotive"), help=_("Such as “TEM2 1201 (17 m)”. Empty: named after the train.")),
    ],
    settle=name_the_unit,
)
step_field(
    GOES_ON,
    Annotated[bool, Ask(_("The locomotive stays coupled"), "checkbox")],
    initial=lambda p: p[KEEP_COUPLED] or p[t.KIND] == "work",
    settle=_keep_coupled,
)
step_field(
    t.LONG,
    Annotated[bool, Ask(_("Long train: over the timetable's length norm"), "checkbox")],
    initial=lambda p: _of_standing_train(p, "long", p[t.LONG]),
)
step_field(
    t.HEAVY,
    Annotated[bool, Ask(_("Heavy train: over the timetable's weight norm"), "checkbox")],
    initial=lambda p: _of_standing_train(p, "heavy", p[t.HEAVY]),
)
step_field(
    t.MORE_FOLLOW, Annotated[bool, Ask(_("More work trains will follow it onto the track"), "checkbox", rare=True)]
)
step_field(
    DEPARTING,
    Annotated[str, among(locomotives), Ask(_("Unit or locomotive"), "select", on_yard(locomotives), leads=True)],
    vital=True,
    initial=_likely_departing,
    settle=_settle_departing,
)
step_field(
    WAGONS_FROM,
    Annotated[
        TrackName,
        Ask(
            _("Wagons from track"), "select", on_yard(occupied_tracks), _("Empty: those coupled, if any."), narrow=True
        ),
    ],
)


@effect(clearance_findings)
def name_train(p: Progress) -> object:
    return phrase(_("train {train}, {kind}"), train=p[t.NUMBER], kind=KINDS[p[t.KIND]])


@condition
def has_wagon_list(p: Progress) -> bool:
    return p[t.KIND] not in ("passenger", "locomotive")


@condition
def passenger_train(p: Progress) -> bool:
    return p[t.KIND] == "passenger"


@condition
def unplanned_stop(p: Progress) -> bool:
    return p[t.UNPLANNED_STOP]


@condition
def more_work_trains(p: Progress) -> bool:
    return p[t.MORE_FOLLOW] and p[t.KIND] == "work"


@condition
def ready_coupled(p: Progress) -> bool:
    """The locomotive holds just the wagons that go, and their brakes have been tested."""
    group = coupled_to(p.yard, p[v.LOCOMOTIVE])
    return group is not None and group.brakes_tested and set(keys(move.held(p))) == set(p[v.TAKEN])


@rule
def number_fits_line(p: Progress) -> Iterator[Finding]:
    for way in passage.ways(p):
        line = passage.line(p, way)
        # One that is on record as coming, such as a train that has turned back, has to be let in.
        if not line.takes(p[t.NUMBER], way) and not (way == "entry" and train_on_its_way(p)):
            direction = phrase(_("from {line}") if way == "entry" else _("to {line}"), line=line.name)
            yield WRONG_PARITY(train=p[t.NUMBER], direction=direction)
    if passage.runs_through(p) and passage.line(p, "entry").side == passage.line(p, "exit").side:
        yield SAME_SIDE()
