"""A signal passed at danger without authority: one report puts the train where it is, and stops all else."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, Literal

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.movements import movement as move
from operations.movements import values as v
from operations.protocols import engine
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.protocols.vocabulary import EFFECTS
from operations.trains import passage
from operations.trains import values as t
from operations.trains.announcing import TrainNumber, name_the_unit
from operations.trains.booking import booked
from operations.trains.clearances import clearance_finding, return_to_route
from operations.trains.records import Clearance, Overrun, StandingTrain
from operations.trains.reports import found_on_line
from operations.trains.station import SIGNAL_NAMES, TrainCommand, kinds, line_name, lines
from operations.wagons.records import Locomotive
from operations.wagons.standing import keys
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, Name, TrackName, among, fixed, tracks
from stations.rulebook.trains import Kind, Way
from stations.state import Snapshot
from stations.wording import phrase, say

TRAIN_NOT_ON_RECORD = Reason(
    "train_not_on_record",
    _("No train {train} is on record here. Record its locomotive and wagons as standing or gone by hand."),
    caution=True,
)

WHEREABOUTS = {
    "stopped": _("It has stopped just past the signal"),
    "ran_on": _("It ran on: onto a track, or out onto the line"),
    "recorded": _("The record already shows where it is"),
}


def _awaited(desk: Desk, number: str) -> Progress | None:
    """The protocol that has yet to move the train. One that turns round is known by either of its numbers."""
    units = [one.key for one in desk.all(StandingTrain) if one.number == number]
    waiting = [p for p in passage.train_runs(desk) if not passage.has_moved(p)]
    return next((p for p in waiting if p[t.NUMBER] == number or p[v.LOCOMOTIVE] in units), None)


def _standing(desk: Desk, number: str) -> StandingTrain | None:
    return next((one for one in desk.all(StandingTrain) if one.number == number), None)


def _at_step(desk: Desk, awaited: Progress | None, effect: str) -> Progress | None:
    """The train's run at the step that has the effect, under another protocol if its own has none, or a new run."""
    if awaited and (step := passage.step_with(awaited.protocol, effect)):
        return Progress(desk, replace(awaited.run, step=step.id, resume=""))
    for protocol in desk.book.protocols:
        if step := passage.step_with(protocol, effect):
            run = awaited.run if awaited else engine.fresh(desk, protocol.id).run
            if not awaited:
                desk.next_number(Run.kind)
            turned = replace(run, protocol=protocol.id, edition=desk.site.edition, step=step.id, resume="")
            return Progress(desk, turned)
    return None


def _take_coupled(p: Progress, locomotive: Locomotive) -> None:
    """What leaves is what is coupled now, whatever was planned."""
    p[v.LOCOMOTIVE], p[v.SOURCE] = locomotive.key, locomotive.track
    p[v.TAKEN] = tuple(keys(move.held(p)))


def _move_on(p: Progress, effect: str) -> object:
    told = EFFECTS[effect].apply(p)
    if following := next(engine.steps_ahead(p), None):
        p.yard.put(replace(p.run, step=following.id))
    else:
        engine.end(p)
    return told


class ReportOverrun(TrainCommand):
    command = "report_overrun"
    title = _("Record a signal passed at danger")
    told = _("Without authority: {details}.")

    train: TrainNumber
    line: Annotated[str, among(lines), Ask(_("Line"), "select", lines, narrow=True)]
    way: Annotated[Way, Ask(_("The signal that it passed"), "radio", fixed(SIGNAL_NAMES))]
    whereabouts: Annotated[
        Literal["stopped", "ran_on", "recorded"], Ask(_("Where it is now"), "radio", fixed(WHEREABOUTS))
    ]
    track: Annotated[TrackName | None, Ask(_("Track, if it ran onto one"), "select", tracks, narrow=True)] = None
    train_kind: Annotated[
        Annotated[Kind, among(kinds)] | None, Ask(_("Kind, if it was not announced"), "select", kinds, narrow=True)
    ] = None

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("Stop all movements by radio first. No other is permitted until traffic may resume.")]

    def check(self, desk: Desk) -> Iterator[Finding]:
        if self.whereabouts != "ran_on":
            return
        if self.way == "entry" and not self.track:
            raise InputError({"track": [gettext("This is needed.")]})
        if not (_awaited(desk, self.train) or _standing(desk, self.train)):
            yield TRAIN_NOT_ON_RECORD(train=self.train)

    def _came_in(self, desk: Desk, awaited: Progress | None) -> tuple[Progress | None, str]:
        if _standing(desk, self.train) or (awaited and not awaited[t.FROM_LINE]):
            return None, ""
        if p := _at_step(desk, awaited, "train_arrives"):
            p[t.FROM_LINE], p[t.TO_LINE], p[v.TRACK] = self.line, "", self.track or ""
            p[v.SIDE] = passage.line(p, "entry").side
            if not awaited:
                p[t.NUMBER], p[t.KIND] = self.train, self.train_kind or "freight"
                name_the_unit(p)
        return p, "train_arrives"

    def _went_out(self, desk: Desk, awaited: Progress | None) -> tuple[Progress | None, str]:
        if awaited and awaited[t.FROM_LINE]:
            if p := _at_step(desk, awaited, "train_passes"):
                p[t.TO_LINE] = self.line
            return p, "train_passes"
        train = _standing(desk, self.train)
        locomotive = desk.get(Locomotive, awaited[v.LOCOMOTIVE] if awaited else train.key if train else "")
        p = _at_step(desk, awaited, "train_departs") if locomotive else None
        if p and locomotive:
            p[t.TO_LINE] = self.line
            _take_coupled(p, locomotive)
            if train and not awaited:
                p[t.NUMBER], p[t.KIND] = train.number, train.train_kind
        return p, "train_departs"

    def apply(self, desk: Desk) -> dict[str, Any]:
        p, moved = _awaited(desk, self.train), None
        train, stopped = p[t.NUMBER] if p else self.train, self.whereabouts == "stopped"
        if self.whereabouts == "ran_on":
            mover, effect = (self._came_in if self.way == "entry" else self._went_out)(desk, p)
            p, moved = (mover, _move_on(mover, effect)) if mover else (p, None)
        elif stopped and p:
            return_to_route(p)
        on_line = stopped if self.way == "entry" else self.whereabouts == "ran_on" and not moved
        if on_line:
            found_on_line(desk, self.line, train, self.way)
        desk.put(Overrun(key=train, line=self.line, way=self.way, stopped=stopped))
        sentence = _("train {train} passed the {signal} at danger, {line} line")
        values = {"train": train, "signal": SIGNAL_NAMES[self.way], "line": line_name(desk.book, self.line)}
        run = p.run.key if p else ""
        overrun = booked(desk, "trains", "overrun", sentence, run=run, **values)
        where = phrase(_("it has stopped just past the signal")) if stopped else moved
        return {"run": run, "details": [overrun, *filter(None, [where])]}


def overruns(yard: Snapshot) -> list[Choice]:
    return [Choice(one.key, say(_("Train {number}"), number=one.key)) for one in yard.all(Overrun)]


class ResumeTraffic(TrainCommand):
    command = "resume_traffic"
    title = _("Resume traffic after a signal passed at danger")
    told = _("Traffic resumes after train {train} passed a signal at danger ({how}; agreed with {person}).")
    directs = True

    train: Annotated[str, Field(max_length=20), Ask(_("Train"), "radio", overruns, leads=True)]
    how: Annotated[Name, Ask(_("How the throat and its switches are known to be clear and sound"))]
    person: Annotated[Name, Ask(_("Train dispatcher who agreed"))]

    def check(self, desk: Desk) -> Iterator[Finding]:
        desk.need(Overrun, self.train)
        # A train that was to run through may be standing on a track with its exit signal still open.
        for p in passage.train_runs(desk):
            if passage.has_moved(p) and (clearance := desk.get(Clearance, p.run.key)):
                yield clearance_finding(clearance)

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.drop(desk.need(Overrun, self.train))
        return self.model_dump()
