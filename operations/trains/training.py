"""The made-up trains of a training station, played from its rulebook."""

from datetime import timedelta
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.movements import values as v
from operations.protocols import engine
from operations.protocols.commands import BeginProtocol, StepCommand, TakeStep
from operations.protocols.progress import Progress
from operations.trains import passage
from operations.trains import values as t
from stations.desk import Desk, Role
from stations.findings import Finding, Refusal
from stations.rulebook import Rulebook
from stations.state import NOT_THERE


class PlayTrain(StepCommand):
    """Begins a protocol for a train, or takes its next step, with the offered values and every statement ticked.

    An exercise cannot name a run or a time, since both differ at each reset. Every rule still applies.
    """

    command = "play_train"
    title = _("A step of a training train")
    roles = frozenset({Role.SYSTEM})

    train: str
    protocol: str = ""
    step: str = ""
    due_in_min: Annotated[int, Field(ge=0, le=600)] | None = None

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return book.trains is not None

    def progress(self, desk: Desk) -> Progress:
        if self.protocol in desk.book.protocol:
            return engine.fresh(desk, self.protocol)
        for progress in passage.train_runs(desk):
            if progress[t.NUMBER] == self.train:
                return progress
        raise Refusal(NOT_THERE(key=self.protocol or self.train))

    def _by_hand(self, desk: Desk) -> StepCommand:
        progress = self.progress(desk)
        offered = engine.initial_values(progress, {t.NUMBER.name: self.train, **self.values})
        values = {name: value for name, value in offered.items() if value not in (None, "")} | self.values
        if self.due_in_min is not None:
            values[v.TIME.name] = desk.now + timedelta(minutes=self.due_in_min)
        if progress.step.confirm:
            values[engine.CONFIRMED] = [str(number + 1) for number in range(len(progress.step.confirm))]
        if self.protocol in desk.book.protocol:
            return BeginProtocol.model_construct(protocol=self.protocol, values=values)
        return TakeStep.model_construct(run=progress.run.key, step=self.step, values=values)

    def check(self, desk: Desk) -> list[Finding]:
        return self._by_hand(desk).check(desk)

    def apply(self, desk: Desk) -> dict[str, Any]:
        return self._by_hand(desk).apply(desk)
