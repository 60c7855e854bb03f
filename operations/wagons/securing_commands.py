"""Shoes placed under standing wagons, or taken away, outside any protocol."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from brakeshoes.commands import AskShoes
from brakeshoes.norms import Need
from brakeshoes.records import Shoe
from brakeshoes.rules import SHOE_ELSEWHERE, Securing, by_end, offer, place_of, placing_findings
from operations.wagons import changes
from operations.wagons.facts import EvenShoes, OddShoes
from operations.wagons.inputs import AskGroup, occupied_tracks
from operations.wagons.records import Group, Wagon
from operations.wagons.standing import groups_of, securing, span_of, standing_groups, wagons_of
from stations.desk import Command, Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, Name, TrackName
from stations.rulebook import SIDES
from stations.rules import end_name, shares_rails
from stations.state import Draft, Snapshot
from stations.wording import say

LEAVES_SHORT = Reason("leaves_short", _("This leaves wagons on track {track} short of shoes."), caution=True)
STILL_SHORT = Reason("still_short", _("By the record, wagons on track {track} are not secured."), caution=True)
NOTHING_TO_CHECK = Reason("nothing_to_check", _("No wagons stand there without a locomotive."))


def norm_lines(yard: Snapshot, state: Securing) -> list[str]:
    """What each end needs and has, for whoever is about to secure."""
    if not isinstance(state.need, Need):
        return [state.need.message]
    template = _("{end}: needs {needed}, has {placed}")
    lines = [
        say(template, end=end_name(yard.book, state.track, side), needed=state.need.at(side), placed=state.placed(side))
        for side in SIDES
    ]
    return [*lines, say(_("Axles: {axles} ({clauses})"), axles=state.axles, clauses=state.need.clauses)]


def standing_line(yard: Snapshot, wagons: Sequence[Wagon]) -> str:
    """A group, with its shoes by number."""
    shoes, track = securing(yard, wagons).shoes, wagons[0].track
    return say(
        _("Track {track}: {wagons}, loaded: {loaded}; {shoes}."),
        track=track,
        wagons=span_of(wagons),
        loaded=sum(bool(wagon.particulars.loaded) for wagon in wagons),
        shoes=by_end(yard, track, [(side, [shoe.key for shoe in shoes if shoe.side == side]) for side in SIDES]),
    )


def secure(yard: Draft, wagons: Sequence[Wagon], odd: Sequence[str], even: Sequence[str]) -> list[object]:
    """Places the shoes, and says which went where."""
    changes.place_shoes(yard, wagons, "odd", odd)
    changes.place_shoes(yard, wagons, "even", even)
    return by_end(
        yard, wagons[0].track, [(side, shoes) for side, shoes in zip(SIDES, (odd, even), strict=True) if shoes]
    )


class PlaceShoes(Command):
    command = "place_shoes"
    title = _("Record shoes placed")
    told = _("Shoes placed under {wagons} on track {track}. {ends}.")
    topic = "shoes"

    group: AskGroup
    odd_shoes: OddShoes = ()
    even_shoes: EvenShoes = ()

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        group = desk.get(Group, given.get("group", ""))
        offered = offer(desk, securing(desk, wagons_of(desk, group))) if group else {}
        return {f"{side}_shoes": " ".join(numbers) for side, numbers in offered.items()}

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        group = desk.get(Group, given.get("group", ""))
        return norm_lines(desk, securing(desk, wagons_of(desk, group))) if group else []

    def check(self, desk: Desk) -> Iterator[Finding]:
        desk.need(Group, self.group)
        if not self.odd_shoes and not self.even_shoes:
            raise InputError({"odd_shoes": [gettext("Give the numbers of the shoes that were placed.")]})
        return placing_findings(desk, (*self.odd_shoes, *self.even_shoes))

    def apply(self, desk: Desk) -> dict[str, Any]:
        wagons = wagons_of(desk, desk.need(Group, self.group))
        ends = secure(desk, wagons, self.odd_shoes, self.even_shoes)
        return {"track": wagons[0].track, "wagons": span_of(wagons), "ends": ends}


class RemoveShoes(Command):
    command = "remove_shoes"
    title = _("Record shoes taken off")
    told = _("Taken off on track {tracks} and racked: {shoes}.")
    topic = "shoes"

    shoes: AskShoes

    def _removed(self, desk: Desk) -> list[Shoe]:
        return [desk.need(Shoe, number) for number in self.shoes]

    def check(self, desk: Desk) -> Iterator[Finding]:
        after = Draft(desk.tables, desk.book, desk.now)
        for shoe in self._removed(desk):
            after.put(shoe.racked())
            if shoe.place not in ("wagon", "track"):
                yield SHOE_ELSEWHERE(shoe=shoe.key, place=place_of(desk, shoe))
        for group in groups_of(desk, (desk.need(Wagon, shoe.wagon) for shoe in self._removed(desk) if shoe.wagon)):
            if not group.locomotive and not securing(after, wagons_of(after, group)).met:
                yield LEAVES_SHORT(track=group.track)

    def apply(self, desk: Desk) -> dict[str, Any]:
        removed = self._removed(desk)
        for shoe in removed:
            desk.put(shoe.racked())
        return {"shoes": self.shoes, "tracks": sorted({shoe.track for shoe in removed})}


class CheckSecuring(Command):
    command = "check_securing"
    title = _("Record the check of securing")
    told = _("{checked_by} checked the securing on track {tracks}, and found it as on record.")
    topic = "shoes"

    checked_by: Annotated[Name, Ask(_("Checked by"))]
    track: Annotated[
        TrackName | None, Ask(_("Track"), "select", occupied_tracks, _("Empty: all that are listed above."), leads=True)
    ] = None

    @staticmethod
    def _checked(desk: Desk, track: str | None) -> list[Group]:
        standing = [group for group, _securing in standing_groups(desk)]
        if track in desk.book.track:
            return [group for group in standing if shares_rails(desk.book, track, group.track)]
        return [group for group in standing if group.check_due] or standing

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        groups = [wagons_of(desk, group) for group in cls._checked(desk, given.get("track"))]
        otherwise = gettext("If anything was found otherwise, first record the shoes as they lie.")
        return [*(standing_line(desk, wagons) for wagons in groups), otherwise]

    def check(self, desk: Desk) -> list[Finding]:
        checked = self._checked(desk, self.track)
        short = [group.track for group in checked if not securing(desk, wagons_of(desk, group)).met]
        return [STILL_SHORT(track=track) for track in short] if checked else [NOTHING_TO_CHECK()]

    def apply(self, desk: Desk) -> dict[str, Any]:
        checked = [desk.put(replace(group, check_due=False)) for group in self._checked(desk, self.track)]
        return {"checked_by": self.checked_by, "tracks": list(dict.fromkeys(group.track for group in checked))}
