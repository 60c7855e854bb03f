"""Taking a weigh sheet, and changing where its wagons go."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.hump import bowl, changes, reasons
from operations.hump.inputs import (
    AskTrain,
    HumpCommand,
    SortingTrackName,
    reception_tracks,
    sorting_tracks,
)
from operations.hump.notes import METHOD_NAMES
from operations.hump.planner import air_braked
from operations.hump.records import Breakup, Destination
from operations.wagons import changes as wagon_changes
from operations.wagons.facts import (
    RECORDED_ELSEWHERE,
    AskNumbers,
    EvenShoes,
    OddShoes,
    disputed_shoes,
    place_undisputed,
)
from operations.wagons.inputs import AskLoad, PaintedSo, WagonText, typed_wagons
from operations.wagons.particulars import Particulars, completed, weight_of
from operations.wagons.records import Wagon
from operations.wagons.standing import keys, span_of, wagons_of, wagons_on
from stations.desk import Desk
from stations.findings import Finding, Reason, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, AskReason, Name, TrackName, among, fixed
from stations.rulebook.hump import Method
from stations.wording import say

OTHERS_THERE = Reason("others_on_the_track", _("Other wagons are on record on track {track}: {wagons}."), caution=True)


def _with_what_is_known(desk: Desk, listed: Particulars) -> Particulars:
    """A sheet that leaves out a class or a mark must not set its wagon free to roll. The destination is the sheet's."""
    known = desk.get(Wagon, listed.number)
    return replace(completed(listed, known.particulars), destination=listed.destination) if known else listed


class TakeWeighSheet(HumpCommand):
    command = "take_weigh_sheet"
    title = _("Take a weigh sheet")
    told = _("Weigh sheet of train {train} on track {track}: {wagons}, {weight} t. Shoes under it: {shoes}.")

    train: Annotated[Name, Field(max_length=20), Ask(_("Train number"), narrow=True)]
    track: Annotated[
        TrackName, among(reception_tracks), Ask(_("Reception track"), "select", reception_tracks, narrow=True)
    ]
    wagons: Annotated[WagonText, Field(min_length=1)]
    last_row_first: Annotated[bool, Ask(_("The last row goes over the crest first"), "checkbox")] = False
    odd_shoes: Annotated[OddShoes, Ask(_("Shoes at the hump's end"), narrow=True)] = ()
    even_shoes: Annotated[EvenShoes, Ask(_("Shoes at the other end"), narrow=True)] = ()
    load: AskLoad = "unknown"
    painted_so: PaintedSo = ""

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        return {"track": next((one for one in bowl.hump_of(desk).reception if not wagons_on(desk, one)), None)}

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("Each row needs a destination: a sorting track, or a name from the destination table.")]

    def _listed(self, desk: Desk) -> tuple[Particulars, ...]:
        listed = typed_wagons(desk.book, self.wagons, load=self.load, painted_so=self.painted_so)
        listed = tuple(_with_what_is_known(desk, wagon) for wagon in listed)
        return listed[::-1] if self.last_row_first else listed

    def check(self, desk: Desk) -> Iterator[Finding]:
        numbers = dict.fromkeys(wagon.number for wagon in self._listed(desk))
        known = [wagon for number in numbers if (wagon := desk.get(Wagon, number))]
        for breakup in bowl.unfinished(desk):
            if twice := next((wagon.key for wagon in bowl.waiting(desk, breakup) if wagon.key in numbers), None):
                yield reasons.IN_A_TRAIN(wagon=twice, train=breakup.train)
        for track in dict.fromkeys(wagon.track for wagon in known if wagon.track != self.track):
            yield RECORDED_ELSEWHERE(track=track, wagons=[wagon.key for wagon in known if wagon.track == track])
        if others := [wagon for wagon in wagons_on(desk, self.track) if wagon.key not in numbers]:
            yield OTHERS_THERE(track=self.track, wagons=span_of(others))
        yield from disputed_shoes(desk, known, (*self.odd_shoes, *self.even_shoes)).values()

    def apply(self, desk: Desk) -> dict[str, Any]:
        listed = self._listed(desk)
        found = [
            replace(desk.get(Wagon, new.key) or new, particulars=new.particulars)
            for new in wagon_changes.newcomers(desk, listed, "")
        ]
        wagons = wagons_of(desk, wagon_changes.set_down(desk, found, self.track, "odd"))
        shoes = place_undisputed(desk, wagons, self.odd_shoes, self.even_shoes)
        breakup = Breakup(
            key=str(desk.next_number(Breakup.kind)),
            train=self.train,
            track=self.track,
            wagons=tuple(keys(wagons)),
            weight_t=weight_of(listed),
            air_braked=air_braked(bowl.hump_of(desk), listed),
        )
        desk.put(breakup)
        return {
            "breakup": breakup.key,
            "train": self.train,
            "track": self.track,
            "wagons": span_of(wagons),
            "weight": breakup.weight_t,
            "shoes": shoes,
        }


class RedirectCut(HumpCommand):
    command = "redirect_cut"
    title = _("Redirect a cut")
    told = _("Train {train}: {wagons} redirected. Track: {track}. Way asked for: {method}.")
    directs = True

    track: Annotated[SortingTrackName | None, Ask(_("To track"), "select", sorting_tracks, narrow=True)] = None
    method: Annotated[Method | None, Ask(_("How, if not as planned"), "select", fixed(METHOD_NAMES), narrow=True)] = (
        None
    )
    wagons: AskNumbers

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        """For the cut that begins with the wagon `first`, or for all that is left of the train `breakup`."""
        if whole := desk.get(Breakup, given.get("breakup", "")):
            return {"wagons": " ".join(keys(bowl.waiting(desk, whole)))}
        first = given.get("first", "")
        breakup = bowl.breakup_with(desk, first)
        for cut in bowl.cuts_of(desk, breakup) if breakup else ():
            if first in cut.numbers:
                return {"wagons": " ".join(cut.numbers), "track": cut.track}
        return {}

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("The plan is then made anew. A wagon never goes with less care than its rules ask.")]

    def _breakup(self, desk: Desk) -> Breakup:
        breakup = bowl.breakup_with(desk, self.wagons[0])
        own = set(keys(bowl.waiting(desk, breakup))) if breakup else set()
        strangers = [number for number in self.wagons if number not in own]
        if breakup is None or strangers:
            raise Refusal(reasons.NOT_IN_A_TRAIN(wagon=strangers[0]))
        return breakup

    def check(self, desk: Desk) -> list[Finding]:
        self._breakup(desk)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        breakup = self._breakup(desk)
        tracks = breakup.tracks | (dict.fromkeys(self.wagons, self.track) if self.track else {})
        chosen = breakup.methods | (dict.fromkeys(self.wagons, self.method) if self.method else {})
        desk.put(replace(breakup, tracks=tracks, methods={key: way for key, way in chosen.items() if way != "hump"}))
        for number in self.wagons:
            desk.mention(Wagon.kind, number)
        return {
            "train": breakup.train,
            "wagons": span_of([desk.need(Wagon, number) for number in dict.fromkeys(self.wagons)]),
            "track": self.track or _("as before"),
            "method": METHOD_NAMES[self.method] if self.method else _("as before"),
        }


class SetDestination(HumpCommand):
    command = "set_destination"
    title = _("Set a destination's track")
    told = _("Wagons for “{name}” go to track: {track}.")
    directs = True

    name: Annotated[Name, Field(max_length=60), Ask(_("Destination"))]
    track: Annotated[
        SortingTrackName | None, Ask(_("Track"), "select", sorting_tracks, _("Leave empty to remove the destination."))
    ] = None

    def check(self, desk: Desk) -> list[Finding]:
        if desk.book.find_track(self.name):
            raise InputError({"name": [say(_("“{name}” is a track's name."), name=self.name)]})
        if not self.track:
            desk.need(Destination, bowl.destination_key(self.name))
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        row = Destination(key=bowl.destination_key(self.name), name=self.name, track=self.track or "")
        if self.track:
            desk.put(row)
        else:
            desk.drop(row)
        return {"name": self.name, "track": self.track or _("none")}


class EndBreakup(HumpCommand):
    command = "end_breakup"
    title = _("End a break-up early")
    told = _("The break-up of train {train} was ended, with wagons left on track {track}: {count}. {reason}")
    topic = "hump"
    directs = True

    breakup: AskTrain
    reason: AskReason

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("The wagons that have not gone stay on record where they are.")]

    def check(self, desk: Desk) -> Iterator[Finding]:
        breakup = desk.need(Breakup, self.breakup)
        if breakup.state == "finished":
            yield reasons.NOT_WAITING(train=breakup.train)
        elif breakup.state == "pushing":
            yield reasons.STILL_PUSHING(train=breakup.train)

    def apply(self, desk: Desk) -> dict[str, Any]:
        breakup = desk.need(Breakup, self.breakup)
        count = len(bowl.waiting(desk, breakup))
        changes.finish(desk, breakup)
        return {"train": breakup.train, "track": breakup.track, "count": count, "reason": self.reason}
