"""While a train is pushed: each cut, stopping and going on."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.hump import bowl, changes, reasons
from operations.hump.calls import cut_call, resume_call, said, signal_of
from operations.hump.inputs import (
    AskMethod,
    AskPressure,
    AskSortingTrack,
    HumpCommand,
    SignalId,
    Ticks,
    signals,
    statements,
    ticked,
)
from operations.hump.notes import METHOD_NAMES
from operations.hump.records import Breakup, RetarderTest
from operations.hump.rules import closures, incident_finding, pair_shoe_findings, pressure_findings, pushing_findings
from operations.wagons.facts import AskNumbers
from operations.wagons.records import Wagon
from operations.wagons.standing import span_of
from stations.desk import Desk
from stations.findings import Finding, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, Line
from stations.wording import fill, say


def _pushed(desk: Desk) -> Breakup:
    breakup = bowl.on_the_hump(desk)
    if breakup is None:
        raise Refusal(reasons.NOT_PUSHING())
    return breakup


class ConfirmCut(HumpCommand):
    """Names the cut, so that a page left open never confirms another one by mistake."""

    command = "confirm_cut"
    title = _("Confirm the cut")
    told = _("Train {train}, cut {number}: {wagons} to track {track}. {method}.")
    directs = True

    wagons: AskNumbers
    track: AskSortingTrack
    method: AskMethod

    def check(self, desk: Desk) -> Iterator[Finding]:
        breakup = _pushed(desk)
        cuts = bowl.cuts_of(desk, breakup)
        if breakup.state != "pushing":
            yield reasons.NOT_PUSHING()
        if [(cut.numbers, cut.track, cut.method) for cut in cuts[:1]] != [(self.wagons, self.track, self.method)]:
            raise Refusal(reasons.CUT_CHANGED())
        yield from pushing_findings(desk, breakup, cuts)

    def apply(self, desk: Desk) -> dict[str, Any]:
        breakup = _pushed(desk)
        call = cut_call(desk, bowl.cuts_of(desk, breakup)[0])
        passed = changes.pass_cut(desk, breakup, self.wagons, self.track, self.method, self.track)
        desk.mention(Breakup.kind, breakup.key)
        return {
            "train": breakup.train,
            "number": passed.number,
            "wagons": span_of([desk.need(Wagon, number) for number in self.wagons]),
            "track": self.track,
            "method": METHOD_NAMES[self.method],
            **said(desk, call),
        }


class StopPushing(HumpCommand):
    """Nothing refuses it: it needs no value, no duty and no train, and it cannot be struck out."""

    command = "stop_pushing"
    title = _("Stop pushing")
    told = _("STOP on the hump. Train: {train}.")
    topic = "hump"
    correctable = False

    reason: Annotated[Line, Ask(_("Reason, if there is time"))] = ""

    @classmethod
    def sentence(cls, data: Mapping[str, Any]) -> str:
        return f"{fill(cls.told, data)} {data['reason']}".strip()

    def apply(self, desk: Desk) -> dict[str, Any]:
        breakup = changes.stop(desk)
        return {"train": breakup and breakup.train, "reason": self.reason, **said(desk, bowl.hump_of(desk).calls.stop)}


class ResumePushing(HumpCommand):
    command = "resume_pushing"
    title = _("Resume pushing")
    told = _("Train {train}: pushing goes on under the {signal} signal, at most {speed} km/h.")
    directs = True

    signal: Annotated[SignalId, Ask(_("Hump signal"), "radio", signals)]

    def check(self, desk: Desk) -> Iterator[Finding]:
        breakup = _pushed(desk)
        return pushing_findings(desk, breakup, bowl.cuts_of(desk, breakup))

    def apply(self, desk: Desk) -> dict[str, Any]:
        breakup = desk.put(replace(_pushed(desk), state="pushing", signal=self.signal))
        signal = signal_of(desk, self.signal)
        call = resume_call(desk, self.signal)
        return {"train": breakup.train, "signal": signal.name, "speed": signal.speed_kmh, **said(desk, call)}


_empty_track_reports = statements(lambda hump: hump.empty_track_reports)


class ReadyEmptyTrack(HumpCommand):
    """For a track that was not among the empty ones when the pushing began."""

    command = "ready_empty_track"
    title = _("Take the reports for an empty track")
    told = _("Empty track {track} is ready, with the far switches set toward: {protection}.")
    directs = True

    track: AskSortingTrack
    reports: Annotated[Ticks, Ask(_("Confirm each"), "checklist", _empty_track_reports)] = ()

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        bundle = bowl.hump_of(desk).bundle_of.get(given.get("track", ""))
        return [say(_("The far switches must lead toward: {where}."), where=bundle.protection)] if bundle else []

    def check(self, desk: Desk) -> Iterator[Finding]:
        if ticked(_empty_track_reports(desk), self.reports, wanted=False):
            raise InputError({"reports": [gettext("Every report is needed.")]})
        _pushed(desk)
        yield from pair_shoe_findings(desk, self.track)
        yield from (incident_finding(desk, one) for one in closures(desk, self.track) if one.cause == "departure")

    def apply(self, desk: Desk) -> dict[str, Any]:
        breakup, hump = _pushed(desk), bowl.hump_of(desk)
        desk.put(replace(breakup, ready=tuple(dict.fromkeys([*breakup.ready, self.track]))))
        protection = hump.bundle_of[self.track].protection
        return {"track": self.track, "protection": protection, "confirmed": hump.empty_track_reports}


class ReportRetarderTest(HumpCommand):
    command = "report_retarder_test"
    title = _("Record a retarder test and the pressure")
    told = _("The retarders were tested. The gauge shows {pressure} atm.")
    topic = "hump"

    pressure_atm: AskPressure

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("If a retarder does not work, record a fault in the braking equipment instead.")]

    def apply(self, desk: Desk) -> dict[str, Any]:
        if list(pressure_findings(desk, desk.put(RetarderTest(pressure_atm=self.pressure_atm, at=desk.now)))):
            changes.stop(desk)
        return {"pressure": self.pressure_atm}
