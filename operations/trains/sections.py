"""A train on the line: consent, departure, arrival complete, and the arrival message."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Literal

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.arriving import arrive
from operations.movements.taking import locomotive_leaves, wagons_leave
from operations.protocols import holds
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.shunting.steps import uncouples
from operations.trains import clearances, passage
from operations.trains import values as t
from operations.trains.booking import registered
from operations.trains.records import LineUse, Neighbour, StandingTrain
from operations.trains.rules import TRAIN_UNPROVEN, line_findings, use_finding, use_key
from operations.trains.station import line_name
from stations.findings import Finding, Reason
from stations.inputs import Ask, Line, Name
from stations.rulebook.trains import Way

CONSENT_MISSING = Reason(
    "consent_missing", _("No consent for train {train} is on record on the {line} line."), _("Cancel, and begin anew.")
)
TAIL_DIFFERS = Reason(
    "tail_differs",
    _("The last wagon seen is {seen}; the train left with {expected} last."),
    _("Check again. If wagons are missing, tell the train dispatcher and the neighbour at once."),
)
TAIL_UNKNOWN = Reason(
    "tail_unknown", _("The train's last wagon is not on record."), _("Ask the neighbour for its number, and type it.")
)

NEIGHBOUR = Value("neighbour", str, "", passing=True)
SEEN_COMPLETE = Value("seen_complete", bool, False, passing=True)
TAIL_SEEN = Value("tail_seen", str, "", passing=True)
TAIL_SENT = Value("tail_sent", str, "", passing=True)


def _claim(p: Progress, way: Way, state: Literal["permitted", "occupied", "unproven", "complete"]) -> None:
    line, train = passage.line_id(p, way), p[t.NUMBER]
    # A report must not take over the claim of another protocol that names the same train.
    taken = p.yard.get(LineUse, use_key(line, train)) and not passage.own_use(p, way)
    key = f"{use_key(line, train)}/{p.run.key}" if taken else use_key(line, train)
    use = LineUse(key=key, line=line, train=train, way=way, state=state, since=p.yard.now)
    p.yard.put(replace(use, run=p.run.key, train_kind=p[t.KIND]))


def _own_uses(p: Progress, way: Way) -> list[LineUse]:
    own = passage.own_use(p, way)
    named = (p.run.key, way, passage.line_id(p, way), p[t.NUMBER])
    return [use for use in p.yard.all(LineUse) if use == own or (use.run, use.way, use.line, use.train) == named]


def _unused_consents(p: Progress, way: Way) -> list[LineUse]:
    """Also one given before the train's number or line was put right."""
    return [use for use in p.yard.all(LineUse) if (use.run, use.way, use.state) == (p.run.key, way, "permitted")]


def _permit(p: Progress, way: Way) -> None:
    for use in _unused_consents(p, way):
        p.yard.drop(use)
    _claim(p, way, "permitted")


def _free_findings(p: Progress, way: Way) -> Iterator[Finding]:
    own = [use for use in _own_uses(p, way) if use.state == "permitted"]
    return line_findings(p.yard, passage.line_id(p, way), [*own, *_unused_consents(p, way)])


@rule
def entry_line_free(p: Progress) -> Iterator[Finding]:
    """No consent is left to give for a train that is already on its way: it has to be let in."""
    if not train_on_its_way(p):
        yield from _free_findings(p, "entry")
    # Nor may its protocol be turned to another train, which would leave it with none and no alarm.
    for use in p.yard.all(LineUse):
        if (use.run, use.way, use.state) == (p.run.key, "entry", "occupied") and use not in _own_uses(p, "entry"):
            yield use_finding(p.book, use)


@rule
def exit_line_free(p: Progress) -> Iterator[Finding]:
    return _free_findings(p, "exit")


@rule
def line_consents_stand(p: Progress) -> Iterator[Finding]:
    if "exit" in passage.ways(p):
        yield from exit_line_free(p)
    for way in passage.ways(p):
        if not _own_uses(p, way):
            yield CONSENT_MISSING(train=p[t.NUMBER], line=line_name(p.book, passage.line_id(p, way)))


@condition
def train_on_its_way(p: Progress) -> bool:
    use = passage.own_use(p, "entry")
    return use is not None and use.state == "occupied"


@effect(entry_line_free)
def accept_train(p: Progress) -> object:
    if (use := passage.own_use(p, "entry")) and use.state == "occupied":
        p.yard.put(replace(use, run=p.run.key))
        return registered(p, "track_chosen", _("train {train} from {origin}, track {track}"))
    _permit(p, "entry")
    return registered(p, "consent_given", _("train {train} from {origin}, track {track}"))


def _last_neighbour(p: Progress) -> str:
    known = p.yard.get(Neighbour, p[t.TO_LINE])
    return known.name if known else ""


step_field(NEIGHBOUR, Annotated[Name, Ask(_("Who consents"))], required=True, initial=_last_neighbour)


@effect(exit_line_free)
def take_consent(p: Progress) -> object:
    _permit(p, "exit")
    if p[NEIGHBOUR]:
        p.yard.put(Neighbour(key=p[t.TO_LINE], name=p[NEIGHBOUR]))
    return registered(p, "consent_taken", _("train {train} to {destination}, consent: {person}"), person=p[NEIGHBOUR])


@effect()
def train_enters_line(p: Progress) -> object:
    _claim(p, "entry", "occupied")
    return registered(p, "left_origin", _("train {train} has left {origin}"))


def _by_axle_counter(p: Progress) -> bool:
    trusted = not any(passage.has_failed(p, name, p[t.FROM_LINE]) for name in ("line_detection", "interlocking"))
    return p.book.trains is not None and p.book.trains.complete_by == "axle_counter" and trusted


def _completeness_label(p: Progress, _values: object) -> str:
    if _by_axle_counter(p):
        return gettext("The axle counters show the section free")
    return gettext("The tail signal is on the last vehicle")


step_field(
    SEEN_COMPLETE,
    Annotated[
        bool,
        Ask(
            _("It has arrived complete"),
            "checkbox",
            help=_("If not, the last wagon's number is checked next."),
            relabel=_completeness_label,
        ),
    ],
)
step_field(TAIL_SEEN, Annotated[Name, Ask(_("Number seen on the last vehicle"), narrow=True)], required=True)
step_field(
    TAIL_SENT, Annotated[Line, Ask(_("Number given by the neighbour"), help=_("If there is no list."), narrow=True)]
)


def _leave_entry_line(p: Progress) -> None:
    # Where axle counters are the proof and have failed, only the last wagon's number will do.
    counters_failed = p.book.trains and p.book.trains.complete_by == "axle_counter" and not _by_axle_counter(p)
    p[t.COMPLETE] = p[SEEN_COMPLETE] and not counters_failed
    _claim(p, "entry", "complete" if p[t.COMPLETE] else "unproven")


@effect()
def train_arrives(p: Progress) -> object:
    arrive(p)
    clearances.use_up(p, ["entry"])
    _leave_entry_line(p)
    holds.release(p, "throat")
    holds.release(p, "track")
    track = [holds.track_place(p.book, p[v.TRACK])]
    # A train that came without authority may have run onto a track that another protocol holds.
    if uncouples(p) and not holds.rivals(p, track):
        holds.reserve(p, track)
    train = StandingTrain(
        key=move.locomotive_name(p),
        number=p[t.NUMBER],
        train_kind=p[t.KIND],
        line=p[t.FROM_LINE],
        wagons=p[v.TAKEN],
        long=p[t.LONG],
        heavy=p[t.HEAVY],
    )
    p.yard.put(train)
    return registered(p, "arrived", _("train {train} on track {track}"), complete=p[t.COMPLETE])


@effect()
def train_passes(p: Progress) -> object:
    p[v.LEFT] = True
    clearances.use_up(p, ["entry", "exit"])
    _leave_entry_line(p)
    _claim(p, "exit", "occupied")
    holds.release(p)
    return registered(p, "passed", _("train {train} by track {track} to {destination}"), complete=p[t.COMPLETE])


@effect()
def train_departs(p: Progress) -> object:
    wagons_leave(p)
    locomotive_leaves(p)
    clearances.use_up(p, ["exit"])
    _claim(p, "exit", "occupied")
    holds.release(p)
    return registered(p, "departed", _("train {train} from track {track} to {destination}"))


@condition
def arrived_complete(p: Progress) -> bool:
    return p[t.COMPLETE]


def _tail_findings(p: Progress) -> Iterator[Finding]:
    listed = p[v.CONSIST][-1].number if p[v.CONSIST] else ""
    expected, seen = listed or p[TAIL_SENT], p[TAIL_SEEN]
    if not expected:
        yield TAIL_UNKNOWN()
    elif seen and seen.replace(" ", "").casefold() != expected.replace(" ", "").casefold():
        yield TAIL_DIFFERS(seen=seen, expected=expected)


@effect(_tail_findings)
def prove_complete(p: Progress) -> object:
    p[t.COMPLETE] = bool(p[TAIL_SEEN])
    _claim(p, "entry", "complete" if p[t.COMPLETE] else "unproven")
    sentence = _("train {train} is complete by its last vehicle, {tail}, checked by {person}")
    return registered(p, "proven_complete", sentence, tail=p[TAIL_SEEN], person=p[v.PERSON])


def _complete_findings(p: Progress) -> Iterator[Finding]:
    if not p[t.COMPLETE]:
        yield TRAIN_UNPROVEN(train=p[t.NUMBER], line=line_name(p.book, p[t.FROM_LINE]))
    # Some of it may have been found on the line since it was taken to be complete.
    yield from (use_finding(p.book, use) for use in _own_uses(p, "entry") if use.state == "occupied")


def _free_line(p: Progress, way: Way) -> None:
    for use in _own_uses(p, way):
        p.yard.drop(use)


@effect(_complete_findings)
def send_arrival_message(p: Progress) -> object:
    _free_line(p, "entry")
    return registered(p, "arrival_told", _("train {train}; the {origin} line is free"))


@effect()
def train_reaches_neighbour(p: Progress) -> object:
    _free_line(p, "exit")
    return registered(p, "reached_destination", _("train {train} has arrived at {destination}"))
