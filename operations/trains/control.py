"""Control of the station passing to or from the traffic centre."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.trains import values as t
from operations.trains.orders import AskGivenBy, AskTheirNumber, receive_order
from operations.trains.passage import train_runs
from operations.trains.records import LocalControl
from operations.trains.station import TrainCommand, trains_of
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.inputs import Ask, Name
from stations.rulebook import Rulebook
from stations.wording import phrase

CONTROL_UNCHANGED = Reason("control_unchanged", _("Control is already there."))
TRAIN_UNDER_WAY = Reason("train_under_way", _("Tell whoever takes control of train {train} ({name})."), caution=True)


class ControlCommand(TrainCommand):
    told = _("{change} Order {details}.")

    number: AskTheirNumber
    person: AskGivenBy

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return book.trains is not None and book.trains.control is not None

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("If another person is to work this board from now on, hand the shift over too.")]

    def findings(self, desk: Desk, *, to_station: bool) -> Iterator[Finding]:
        if (desk.get(LocalControl, LocalControl.key) is not None) == to_station:
            yield CONTROL_UNCHANGED()
        for progress in train_runs(desk):
            yield TRAIN_UNDER_WAY(train=progress[t.NUMBER], name=progress.name)

    def ordered(self, desk: Desk, change: object) -> dict[str, Any]:
        return {"change": change, "details": [receive_order(desk, self.number, self.person, change)]}


class TakeLocalControl(ControlCommand):
    command = "take_local_control"
    title = _("Pass control to the station")

    officer: Annotated[Name, Ask(_("Station officer"))]

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        return {"officer": desk.actor.name}

    def check(self, desk: Desk) -> Iterator[Finding]:
        return self.findings(desk, to_station=True)

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(LocalControl(officer=self.officer))
        return self.ordered(desk, phrase(_("Control passed to the station officer, {name}."), name=self.officer))


class ReturnControl(ControlCommand):
    command = "return_control"
    title = _("Return control to the centre")

    def check(self, desk: Desk) -> Iterator[Finding]:
        return self.findings(desk, to_station=False)

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.drop(desk.need(LocalControl, LocalControl.key))
        control = trains_of(desk.book).control
        return self.ordered(desk, phrase(_("Control returned: {centre}."), centre=control and control.centre))
