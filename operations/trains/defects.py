"""A wagon's defects, which keep it out of trains."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.trains.records import WagonDefect
from operations.trains.rules import DEFECT_MARKS, DEFECTS
from operations.trains.station import TrainCommand
from operations.wagons.records import Wagon
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.inputs import Ask, Choice, Name, among, fixed
from stations.state import Snapshot

NO_DEFECT = Reason("no_defect", _("No defect of wagon {wagon} is on record."))


def wagons(yard: Snapshot) -> list[Choice]:
    return [Choice(wagon.key, wagon.key) for wagon in yard.all(Wagon)]


def _mark(desk: Desk, wagon: Wagon, marks: list[str]) -> None:
    desk.put(replace(wagon, particulars=replace(wagon.particulars, marks=tuple(dict.fromkeys(marks)))))


class WagonReport(TrainCommand):
    topic = "wagons"

    wagon: Annotated[str, Field(min_length=1, max_length=20), Ask(_("Wagon number"), "text", wagons)]

    def check(self, desk: Desk) -> Iterator[Finding]:
        desk.need(Wagon, self.wagon)
        yield from ()


class ReportWagonDefect(WagonReport):
    command = "report_wagon_defect"
    title = _("Record a wagon's defect")
    told = _("Wagon {wagon} may not run in a train: {defects}.")

    defects: Annotated[
        tuple[Annotated[str, among(fixed(DEFECTS))], ...],
        Field(min_length=1),
        Ask(_("Defects"), "checklist", fixed(DEFECTS)),
    ]

    def apply(self, desk: Desk) -> dict[str, Any]:
        known = desk.get(WagonDefect, self.wagon)
        desk.put(
            WagonDefect(
                key=self.wagon, defects=tuple(dict.fromkeys((*(known.defects if known else ()), *self.defects)))
            )
        )
        return {"wagon": self.wagon, "defects": [DEFECTS[name] for name in self.defects]}


class RepairWagon(WagonReport):
    command = "repair_wagon"
    title = _("Record a wagon as fit to run")
    told = _("Wagon {wagon} is fit to run, confirmed by {confirmed_by}.")

    confirmed_by: Annotated[Name, Ask(_("Confirmed by"))]

    def check(self, desk: Desk) -> Iterator[Finding]:
        marks = desk.need(Wagon, self.wagon).particulars.marks
        if not {*marks} & {*DEFECT_MARKS} and desk.get(WagonDefect, self.wagon) is None:
            yield NO_DEFECT(wagon=self.wagon)

    def apply(self, desk: Desk) -> dict[str, Any]:
        if known := desk.get(WagonDefect, self.wagon):
            desk.drop(known)
        wagon = desk.need(Wagon, self.wagon)
        _mark(desk, wagon, [mark for mark in wagon.particulars.marks if mark not in DEFECT_MARKS])
        return self.model_dump()


def mark_defects(desk: Desk) -> None:
    """A defect stays on its wagon, whatever a newer wagon list leaves out, until the wagon has gone."""
    for defect in desk.all(WagonDefect):
        wagon = desk.get(Wagon, defect.key)
        if wagon is None:
            desk.drop(defect)
        else:
            _mark(desk, wagon, [*wagon.particulars.marks, "faulty", *({"leaking"} & {*defect.defects})])
