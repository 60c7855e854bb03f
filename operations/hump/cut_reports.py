"""A cut as it really went."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.hump import bowl, changes, notes, reasons
from operations.hump.inputs import HumpCommand, SortingTrackName, sorting_tracks
from operations.hump.planner import Cut, Routed, goes_alone, plan_cuts, strictest
from operations.hump.records import Breakup, Incident, PassedCut
from operations.hump.rules import cut_findings
from operations.wagons.lists import MAX_WAGONS
from operations.wagons.particulars import axles_of
from operations.wagons.records import Wagon
from operations.wagons.standing import particulars, span_of
from stations.desk import Desk
from stations.findings import Finding, Reason, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, fixed
from stations.rulebook.hump import Method
from stations.state import Snapshot
from stations.wording import phrase, say

AGAINST_THE_RULES = Reason("cut_against_the_rules", _("Against the rules: {what}"), caution=True)
OVER_AXLE_LIMIT = Reason("cut_over_axle_limit", _("A cut has at most {limit} axles; this had {axles}."))
UNPERMITTED = Reason("cut_unpermitted", _("The pushing had not been permitted."))

# A cut is still rolling when the next ones are released, so its report can come after theirs.
RECENT_CUTS = 4


@dataclass(frozen=True)
class Reportable:
    breakup: Breakup
    number: int
    wagons: list[Wagon]
    track: str
    method: Method
    passed: PassedCut | None = None


def reportable(yard: Snapshot) -> dict[str, Reportable]:
    """By first wagon: each train's cut at the crest, and its latest ones that still stand where they went."""
    found = []
    for breakup in sorted(yard.all(Breakup), key=lambda one: one is not bowl.on_the_hump(yard)):
        passed = bowl.passed_cuts(yard, breakup)
        for cut in bowl.cuts_of(yard, breakup)[:1]:
            wagons = [yard.need(Wagon, number) for number in cut.numbers]
            found.append(Reportable(breakup, len(passed) + 1, wagons, cut.track, cut.method))
        for gone in passed[: -RECENT_CUTS - 1 : -1]:
            wagons = [wagon for key in gone.wagons if (wagon := yard.get(Wagon, key)) and wagon.track == gone.track]
            if len(wagons) == len(gone.wagons):
                found.append(Reportable(breakup, gone.number, wagons, gone.track, gone.method, gone))
    return {one.wagons[0].key: one for one in found}


def _cuts(yard: Snapshot) -> list[Choice]:
    label = _("Train {train}, cut {number}, for track {track}")
    return [
        Choice(
            first,
            say(label, train=one.breakup.train, number=one.number, track=one.track),
            _("gone") if one.passed else _("at the crest"),
        )
        for first, one in reportable(yard).items()
    ]


class ReportCut(HumpCommand):
    command = "report_cut"
    title = _("Record a cut that went otherwise")
    told = _("Train {train}, cut {number}, planned for track {planned}: {wagons} {outcome}. {method}.")
    topic = "hump"

    cut: Annotated[str, Field(max_length=20), Ask(_("Cut"), "select", _cuts)]
    track: Annotated[SortingTrackName, Ask(_("It ran to track"), "select", sorting_tracks)]
    stalled: Annotated[bool, Ask(_("It stalled on the way, or at the head of the track"), "checkbox")] = False
    count: Annotated[
        Annotated[int, Field(gt=0, le=MAX_WAGONS)] | None, Ask(_("Wagons, if not as planned"), "number", narrow=True)
    ] = None
    method: Annotated[
        Method | None, Ask(_("How, if not as planned"), "select", fixed(notes.METHOD_NAMES), narrow=True)
    ] = None

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        return {"cut": next(iter(reportable(desk)), None)}

    def _reported(self, desk: Desk) -> Reportable:
        cut = reportable(desk).get(self.cut)
        if cut is None:
            raise Refusal(reasons.CUT_CHANGED())
        if self.count in (None, len(cut.wagons)):
            return cut
        if cut.passed:
            cause = gettext("This cut is already on record. Record the wagons as found on their tracks.")
            raise InputError({"count": [cause]})
        waiting = bowl.waiting(desk, cut.breakup)
        if (self.count or 0) > len(waiting):
            raise InputError({"count": [say(_("Wagons left in the train: {count}."), count=len(waiting))]})
        return replace(cut, wagons=waiting[: self.count])

    def _breaches(self, desk: Desk, cut: Reportable) -> Iterator[Finding]:
        hump, wagons, method = bowl.hump_of(desk), particulars(cut.wagons), self.method or cut.method
        arrives = not cut.passed or cut.track != self.track
        fills = {self.track: bowl.fill_of(desk, self.track)} if arrives else {}
        no_rolling = [] if cut.passed else bowl.no_rolling(desk)
        for due in plan_cuts(hump, [Routed(wagon, self.track) for wagon in wagons], fills, no_rolling=no_rolling):
            if strictest([due.method, method]) != method:
                yield from (why for why in due.why if why.code != notes.ROLLS_WITH_CARE.code)
        if len(wagons) > 1 and any(goes_alone(hump, wagon, self.track) for wagon in wagons):
            yield notes.GOES_ALONE(track=self.track)
        if axles_of(wagons) > hump.max_cut_axles:
            yield OVER_AXLE_LIMIT(limit=hump.max_cut_axles, axles=axles_of(wagons))
        if cut.breakup.state == "planned":
            yield UNPERMITTED()
        if arrives:
            against = cut_findings(desk, cut.breakup, Cut(tuple(wagons), self.track, method))
            # The test of the retarders lapses with the train's last cut.
            yield from (one for one in against if one.refuses and not (cut.passed and one == reasons.UNTESTED()))

    def _worded(self, desk: Desk, cut: Reportable) -> list[tuple[object, str]]:
        """Each breach as packed words, with its clause."""
        found = map(desk.book.cited, self._breaches(desk, cut))
        worded = [(one.packed, one.clause) for one in found]
        return [one for index, one in enumerate(worded) if one not in worded[:index]]

    def check(self, desk: Desk) -> list[Finding]:
        return [
            AGAINST_THE_RULES(what=what, clause=clause) for what, clause in self._worded(desk, self._reported(desk))
        ]

    def apply(self, desk: Desk) -> dict[str, Any]:
        cut = self._reported(desk)
        breaches = [what for what, _clause in self._worded(desk, cut)]
        numbers, method = tuple(wagon.key for wagon in cut.wagons), self.method or cut.method
        meant = {number: one.track for one in bowl.cuts_of(desk, cut.breakup) for number in one.numbers}
        if cut.passed:
            meant = dict.fromkeys(numbers, cut.passed.planned_track)
        if cut.passed and cut.track != self.track:
            changes.place(desk, numbers, self.track, method)
        passed = cut.passed or changes.pass_cut(desk, cut.breakup, numbers, self.track, method, cut.track)
        desk.put(replace(passed, track=self.track, method=method, stalled=self.stalled))
        for earlier in (
            one for one in desk.all(Incident) if one.cause == "wrong_track" and {*one.wagons} <= {*numbers}
        ):
            desk.drop(earlier)
        if astray := tuple(number for number in numbers if meant[number] not in ("", self.track)):
            tracks = list(dict.fromkeys(meant[number] for number in astray))
            changes.open_incident(desk, "wrong_track", self.track, wagons=astray, details=tracks)
        if self.stalled:
            changes.open_incident(desk, "stall", self.track, wagons=numbers)
        if breaches:
            changes.open_incident(desk, "unsafe", self.track, wagons=numbers, details=breaches)
        desk.mention(Breakup.kind, cut.breakup.key)
        outcome = _("stalled on the way to track {track}") if self.stalled else _("ran to track {track}")
        return {
            "train": cut.breakup.train,
            "number": passed.number,
            "planned": passed.planned_track,
            "wagons": span_of(cut.wagons),
            "track": self.track,
            "outcome": phrase(outcome, track=self.track),
            "method": notes.METHOD_NAMES[method],
        }
