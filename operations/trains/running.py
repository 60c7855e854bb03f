"""What a train does: leaving the neighbour, arriving complete, passing, departing, and the arrival message."""

from collections.abc import Iterator
from typing import Annotated

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.arriving import arrive
from operations.movements.taking import locomotive_leaves, wagons_leave
from operations.protocols import holds
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import condition, effect, step_field
from operations.shunting.steps import uncouples
from operations.trains import clearances, failures
from operations.trains import values as t
from operations.trains.booking import registered
from operations.trains.records import StandingTrain
from operations.trains.rules import TRAIN_UNPROVEN, use_finding
from operations.trains.sections import claim, free_line, own_uses
from operations.trains.station import line_name
from operations.wagons.records import Group, Locomotive
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.inputs import Ask, Line, Name

TAIL_DIFFERS = Reason(
    "tail_differs",
    _("The last wagon seen is {seen}; the train left with {expected} last."),
    _("Check again. If wagons are missing, tell the train dispatcher and the neighbour at once."),
)
TAIL_UNKNOWN = Reason(
    "tail_unknown", _("The train's last wagon is not on record."), _("Ask the neighbour for its number, and type it.")
)

SEEN_COMPLETE = Value("seen_complete", bool, False, passing=True)
TAIL_SEEN = Value("tail_seen", str, "", passing=True)
TAIL_SENT = Value("tail_sent", str, "", passing=True)


@effect()
def train_enters_line(p: Progress) -> object:
    claim(p, "entry", "occupied")
    return registered(p, "left_origin", _("train {train} has left {origin}"))


def _by_axle_counter(p: Progress) -> bool:
    trusted = not any(failures.has_failed(p, name, p[t.FROM_LINE]) for name in ("line_detection", "interlocking"))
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
    claim(p, "entry", "complete" if p[t.COMPLETE] else "unproven")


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
    claim(p, "exit", "occupied")
    holds.release(p)
    return registered(p, "passed", _("train {train} by track {track} to {destination}"), complete=p[t.COMPLETE])


@effect()
def train_departs(p: Progress) -> object:
    wagons_leave(p)
    locomotive_leaves(p)
    clearances.use_up(p, ["exit"])
    claim(p, "exit", "occupied")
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
    claim(p, "entry", "complete" if p[t.COMPLETE] else "unproven")
    sentence = _("train {train} is complete by its last vehicle, {tail}, checked by {person}")
    return registered(p, "proven_complete", sentence, tail=p[TAIL_SEEN], person=p[v.PERSON])


def _complete_findings(p: Progress) -> Iterator[Finding]:
    if not p[t.COMPLETE]:
        yield TRAIN_UNPROVEN(train=p[t.NUMBER], line=line_name(p.book, p[t.FROM_LINE]))
    # Some of it may have been found on the line since it was taken to be complete.
    yield from (use_finding(p.book, use) for use in own_uses(p, "entry") if use.state == "occupied")


@effect(_complete_findings)
def send_arrival_message(p: Progress) -> object:
    free_line(p, "entry")
    return registered(p, "arrival_told", _("train {train}; the {origin} line is free"))


@effect()
def train_reaches_neighbour(p: Progress) -> object:
    free_line(p, "exit")
    return registered(p, "reached_destination", _("train {train} has arrived at {destination}"))


def forget_trains(desk: Desk) -> None:
    """A train is one no longer once its locomotive has left the station or its wagons."""
    coupled = {group.locomotive for group in desk.all(Group)}
    for train in desk.all(StandingTrain):
        if desk.get(Locomotive, train.key) is None or (train.wagons and train.key not in coupled):
            desk.drop(train)
