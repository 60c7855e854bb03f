"""Reports outside a protocol: a train found on a line, and a section found free."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.trains.announcing import TrainNumber
from operations.trains.booking import booked
from operations.trains.records import LineUse
from operations.trains.rules import use_finding, use_key
from operations.trains.station import TrainCommand, line_name, lines
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.inputs import Ask, Choice, Name, among, fixed
from stations.rulebook.trains import Way
from stations.state import Snapshot

LINE_IN_PROTOCOL = Reason(
    "line_in_protocol",
    _("Train {train} is being worked in {name}."),
    _("Go on with that protocol, or cancel it first."),
)

DIRECTIONS = {"entry": _("Toward this station"), "exit": _("Away from this station")}


def found_on_line(desk: Desk, line: str, train: str, way: Way) -> LineUse:
    key = use_key(line, train)
    known = desk.get(LineUse, key)
    if known and known.way == way:
        return desk.put(replace(known, state="occupied"))
    return desk.put(LineUse(key=key, line=line, train=train, way=way, state="occupied"))


class ReportTrainOnLine(TrainCommand):
    command = "report_train_on_line"
    title = _("Record a train found on a line")
    told = _("Reported outside any protocol: {details}.")

    train: TrainNumber
    line: Annotated[str, among(lines), Ask(_("Line"), "select", lines, narrow=True)]
    way: Annotated[Way, Ask(_("It runs"), "radio", fixed(DIRECTIONS))]

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("For a train that left without consent, or was on its way before this record began.")]

    def apply(self, desk: Desk) -> dict[str, Any]:
        run = found_on_line(desk, self.line, self.train, self.way).run
        sentence = _("train {train} is on the {line} line")
        name = line_name(desk.book, self.line)
        return {"details": [booked(desk, "trains", "found_on_line", sentence, run=run, train=self.train, line=name)]}


def claims(yard: Snapshot) -> list[Choice]:
    return [Choice(use.key, use_finding(yard.book, use).message) for use in yard.all(LineUse)]


class FreeLine(TrainCommand):
    command = "free_line"
    title = _("Record a section as free")
    told = _("Outside any protocol: {details}.")
    directs = True

    claim: Annotated[str, Field(max_length=100), Ask(_("What is on record"), "radio", claims)]
    how: Annotated[Name, Ask(_("How it is known to be free"), help=_("Such as the last wagon's number, checked."))]
    person: Annotated[Name, Ask(_("Agreed with, at the other end"))]

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("Only if the train never left, or all of it is known to be off the line.")]

    def check(self, desk: Desk) -> Iterator[Finding]:
        use = desk.need(LineUse, self.claim)
        if run := desk.get(Run, use.run):
            yield LINE_IN_PROTOCOL(train=use.train, name=Progress(desk, run).name)

    def apply(self, desk: Desk) -> dict[str, Any]:
        use = desk.need(LineUse, self.claim)
        desk.drop(use)
        sentence = _("the {line} line is free of train {train} ({how}; agreed with {person})")
        values = {"run": use.run, "train": use.train, "line": line_name(desk.book, use.line)}
        return {"details": [booked(desk, "trains", "line_freed", sentence, how=self.how, person=self.person, **values)]}
