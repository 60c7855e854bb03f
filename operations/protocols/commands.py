"""Beginning a protocol, taking its steps, going back in it and cancelling it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from notifications.notices import withdraw_notices
from operations.movements.cancelling import cancelling_findings, leave_standing, whereabouts
from operations.protocols import engine, holds
from operations.protocols.checks import check_protocols
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from stations.desk import INTEGRITY, Command, Desk
from stations.findings import Finding, Reason, Refusal
from stations.inputs import Ask, AskReason, Choice, among
from stations.rulebook import CHECKS
from stations.state import Snapshot
from stations.wording import fill, phrase, say

INTEGRITY.append(holds.orphaned)
CHECKS.append(check_protocols)

RUN_ENDED = Reason("run_ended", _("Protocol {run} is no longer under way."))
STEP_PASSED = Reason("step_passed", _("{name} is now at the step “{title}”."), _("Look at the protocol again."))
NO_WAY_BACK = Reason("no_way_back", _("{name} cannot go back to that step from here."), _("Cancel it and begin anew."))

RunKey = Annotated[str, Field(max_length=20), Ask(_("Protocol"), "hidden")]
StepId = Annotated[str, Field(max_length=30), Ask(_("Step"), "hidden")]


def progress_of(desk: Desk, key: str) -> Progress:
    run = desk.get(Run, key)
    if run is None:
        raise Refusal(RUN_ENDED(run=key))
    return Progress(desk, run)


class ProtocolCommand(Command):
    directs = True


class StepCommand(ProtocolCommand):
    told = _("{name}: {title}")

    values: dict[str, Any] = {}

    @classmethod
    def sentence(cls, data: Mapping[str, Any]) -> str:
        return fill(_("{name}: {title} ({details})") if data["details"] else cls.told, data)

    def progress(self, desk: Desk) -> Progress:
        raise NotImplementedError

    def needs_duty(self, desk: Desk) -> bool:
        return self.progress(desk).step.kind == "permission"

    def _entered(self, desk: Desk) -> Progress:
        progress = self.progress(desk)
        engine.enter(progress, self.values)
        return progress

    def subject(self, desk: Desk) -> object:
        try:
            progress = self.progress(desk)
        except Refusal:
            return self.title
        if desk.get(Run, progress.run.key) is None:
            return phrase(self.told, name=progress.protocol.title, title=progress.step.title)
        desk.mention(Run.kind, progress.run.key)
        return phrase(self.told, name=progress.name, title=progress.step.title)

    def check(self, desk: Desk) -> list[Finding]:
        return engine.findings_of(self._entered(desk))

    def apply(self, desk: Desk) -> dict[str, Any]:
        return engine.take(self._entered(desk))


def protocols(yard: Snapshot) -> list[Choice]:
    return [Choice(protocol.id, protocol.title) for protocol in yard.book.protocols]


class BeginProtocol(StepCommand):
    """Takes a protocol's first step."""

    command = "begin_protocol"
    title = _("Begin a protocol")

    protocol: Annotated[str, among(protocols)]

    def progress(self, desk: Desk) -> Progress:
        return engine.fresh(desk, self.protocol)

    def apply(self, desk: Desk) -> dict[str, Any]:
        told = super().apply(desk)
        desk.next_number(Run.kind)
        return told


class TakeStep(StepCommand):
    """Names the step, so that a page left open never takes a later one by mistake."""

    command = "take_step"
    title = _("Take a step")

    run: RunKey
    step: StepId

    def progress(self, desk: Desk) -> Progress:
        progress = progress_of(desk, self.run)
        if progress.run.step != self.step:
            raise Refusal(STEP_PASSED(name=progress.name, title=progress.step.title))
        return progress


class GoBack(ProtocolCommand):
    command = "go_back"
    title = _("Go back to an earlier step")
    told = _("{name}: back to “{title}”")

    run: RunKey
    step: StepId

    def check(self, desk: Desk) -> Iterator[Finding]:
        progress = progress_of(desk, self.run)
        if self.step not in progress.ways_back:
            yield NO_WAY_BACK(name=progress.name)

    def apply(self, desk: Desk) -> dict[str, Any]:
        progress = progress_of(desk, self.run)
        run = progress.run
        desk.put(
            replace(run, step=self.step, resume=run.resume or run.step if self.step in progress.step.again else "")
        )
        return {"run": self.run, "name": progress.name, "title": progress.protocol.step(self.step).title}


class CancelProtocol(ProtocolCommand):
    command = "cancel_protocol"
    title = _("Cancel the protocol")
    told = _("{name} cancelled: {reason}")

    run: RunKey
    reason: AskReason
    stands: Annotated[
        Annotated[str, among(whereabouts)] | None,
        Ask(_("Where the arriving consist stands now"), "select", whereabouts),
    ] = None

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        run = desk.get(Run, given.get("run", ""))
        text = _(
            "This ends {name}, frees what it reserved and withdraws its notices. Stop any movement that it allowed "
            "first. Wagons and shoes stay on record where they are."
        )
        held = [gettext("A train's route stays held until its signal or authority is taken back.")]
        return [say(text, name=Progress(desk, run).name), *(held if "train" in run.values else [])] if run else []

    def check(self, desk: Desk) -> Iterator[Finding]:
        return cancelling_findings(progress_of(desk, self.run), self.stands)

    def apply(self, desk: Desk) -> dict[str, Any]:
        progress = progress_of(desk, self.run)
        reason = [self.reason, *leave_standing(progress, self.stands)]
        withdraw_notices(desk, self.run, self.reason)
        engine.end(progress)
        return {"run": self.run, "name": progress.name, "reason": reason, "finished": True}
