"""Shoes that lie on a sorting track's rail on purpose."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, Literal

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from brakeshoes.commands import AskShoes
from brakeshoes.inputs import Shoes
from brakeshoes.records import Shoe
from brakeshoes.rules import SHOE_ELSEWHERE, place_of, placing_findings
from operations.hump import bowl, changes, reasons
from operations.hump.inputs import AskSortingTrack, HumpCommand, SortingTrackName, sorting_tracks
from operations.hump.records import END_SHOES, PAIR, PAIR_MOVED, PROTECTIVE, SINGLE, WIND
from operations.hump.rules import closures, incident_finding, shoe_findings, shoes_under_wagons
from operations.wagons import changes as wagon_changes
from operations.wagons.records import Wagon
from operations.wagons.standing import groups_on
from stations.desk import Desk
from stations.findings import Finding, Reason, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, fixed
from stations.state import Snapshot
from stations.wording import say

TAKEN_FROM = Reason("shoe_taken_from", _("Shoe {shoe} is on record on track {track} until now."), caution=True)

END_KINDS = {
    PAIR: _("Pair shoes at their marked place"),
    PAIR_MOVED: _("Pair shoes moved toward the fouling post, so that a long train fits"),
    SINGLE: _("Single shoes, for want of a pair"),
}


def laying_findings(yard: Snapshot, shoes: tuple[str, ...], track: str) -> Iterator[Finding]:
    yield from placing_findings(yard, shoes)
    for shoe in (yard.need(Shoe, number) for number in shoes):
        if shoe.purpose and shoe.track != track:
            yield TAKEN_FROM(shoe=shoe.key, track=shoe.track)


def shares(shoes: tuple[str, ...], tracks: list[str], each: int, field: str) -> dict[str, tuple[str, ...]]:
    """Deals the numbers out to the tracks, in the order of both."""
    if len(shoes) != each * len(tracks):
        cause = _("Give {each} for each track, in the order {tracks}. Needed: {needed}. Given: {given}.")
        raise InputError({field: [say(cause, each=each, tracks=tracks, needed=each * len(tracks), given=len(shoes))]})
    return {track: shoes[index * each : (index + 1) * each] for index, track in enumerate(tracks)}


def lacking_wind_shoes(yard: Snapshot) -> list[str]:
    needed = yard.book.securing.wind_shoes
    return [track for track in bowl.sorting_tracks(yard) if len(bowl.laid(yard, track, WIND)) < needed]


class LayPairShoes(HumpCommand):
    command = "lay_pair_shoes"
    title = _("Record pair shoes laid")
    told = _("Track {track}: {kind}: {shoes}.")
    topic = "hump"

    track: AskSortingTrack
    shoes: AskShoes
    kind: Annotated[Literal["pair", "pair_moved", "single"], Ask(_("What was laid"), "radio", fixed(END_KINDS))] = (
        "pair"
    )

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        lying = bowl.laid(desk, given.get("track", ""), *END_SHOES)
        return {"shoes": " ".join(lying or bowl.spare_shoes(desk, bowl.PAIR_SIZE, pair=True))}

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        track = given.get("track", "")
        bundle = bowl.hump_of(desk).bundle_of.get(track)
        text = _("Their place on track {track} is {distance} m from the fouling post.")
        return [say(text, track=track, distance=bundle.tracks[track])] if bundle else []

    def check(self, desk: Desk) -> Iterator[Finding]:
        return laying_findings(desk, self.shoes, self.track)

    def apply(self, desk: Desk) -> dict[str, Any]:
        changes.lay(desk, self.shoes, self.track, "odd", self.kind)
        return {"track": self.track, "kind": END_KINDS[self.kind], "shoes": self.shoes}


class LayProtectiveShoes(HumpCommand):
    command = "lay_protective_shoes"
    title = _("Record protective shoes laid")
    told = _("Track {track}: protective shoes {shoes} laid for wagon {wagon}.")
    topic = "hump"

    track: AskSortingTrack
    shoes: AskShoes

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        needed, lying = bowl.hump_of(desk).protection.shoes, bowl.laid(desk, given.get("track", ""), PROTECTIVE)
        return {"shoes": " ".join([*lying, *bowl.spare_shoes(desk, needed)][:needed])}

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        fence = bowl.hump_of(desk).protection
        return [say(reasons.UNFENCED.way_out, spacing=fence.spacing_m, distance=fence.distance_m)]

    def check(self, desk: Desk) -> Iterator[Finding]:
        return laying_findings(desk, self.shoes, self.track)

    def apply(self, desk: Desk) -> dict[str, Any]:
        bare, note = bowl.exposed(desk, self.track), bowl.noted(desk, self.track)
        if bare and note.fenced != bare.wagon:
            # Shoes laid for an earlier wagon now lie behind this one. They count for nothing, and must come off.
            changes.lay(desk, bowl.laid(desk, self.track, PROTECTIVE), self.track, "even", "")
            desk.put(replace(note, fenced=bare.wagon))
        changes.lay(desk, self.shoes, self.track, "even", PROTECTIVE)
        if bare:
            desk.mention(Wagon.kind, bare.wagon)
        return {"track": self.track, "shoes": self.shoes, "wagon": bare and bare.wagon}


class LayWindShoes(HumpCommand):
    command = "lay_wind_shoes"
    title = _("Record shoes laid against the wind")
    told = _("Shoes laid against the wind on tracks {tracks}: {shoes}.")
    topic = "hump"

    tracks: Annotated[tuple[SortingTrackName, ...], Field(min_length=1), Ask(_("Tracks"), "checklist", sorting_tracks)]
    shoes: Annotated[AskShoes, Ask(_("Shoe numbers, in the order of the tracks"))]

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        tracks = lacking_wind_shoes(desk)
        return {
            "tracks": tracks,
            "shoes": " ".join(bowl.spare_shoes(desk, desk.book.securing.wind_shoes * len(tracks))),
        }

    def _shares(self, desk: Desk) -> dict[str, tuple[str, ...]]:
        return shares(self.shoes, list(dict.fromkeys(self.tracks)), desk.book.securing.wind_shoes, "shoes")

    def check(self, desk: Desk) -> Iterator[Finding]:
        for track, shoes in self._shares(desk).items():
            yield from laying_findings(desk, shoes, track)

    def apply(self, desk: Desk) -> dict[str, Any]:
        for track, shoes in self._shares(desk).items():
            changes.lay(desk, shoes, track, "even", WIND)
        return self.model_dump()


class LiftShoes(HumpCommand):
    command = "lift_shoes"
    title = _("Record shoes taken off the rails")
    told = _("Taken off tracks {tracks} and put on the rack: {shoes}.")
    topic = "hump"

    shoes: AskShoes

    def check(self, desk: Desk) -> Iterator[Finding]:
        return lifting_findings(desk, self.shoes)

    def apply(self, desk: Desk) -> dict[str, Any]:
        tracks = list(dict.fromkeys(desk.need(Shoe, number).track for number in self.shoes))
        changes.rack(desk, self.shoes)
        return {"tracks": tracks, "shoes": self.shoes}


def lifting_findings(yard: Snapshot, shoes: tuple[str, ...], track: str = "") -> Iterator[Finding]:
    for shoe in (yard.need(Shoe, number) for number in shoes):
        if not shoe.track or track not in ("", shoe.track):
            yield SHOE_ELSEWHERE(shoe=shoe.key, place=place_of(yard, shoe))


class CoupleCover(HumpCommand):
    command = "couple_cover"
    title = _("Couple the gathered wagons to the protected one")
    told = _("Track {track}: wagons coupled behind wagon {wagon}: {cover}. Protective shoes taken off: {shoes}.")
    directs = True

    track: AskSortingTrack
    shoes: Annotated[Shoes, Ask(_("Protective shoes taken off"), help=_("Type the numbers that you heard."))] = ()

    def _exposed(self, desk: Desk) -> bowl.Exposed:
        bare = bowl.exposed(desk, self.track)
        if bare is None:
            raise Refusal(reasons.NOTHING_EXPOSED(track=self.track))
        return bare

    def check(self, desk: Desk) -> Iterator[Finding]:
        bare, needed = self._exposed(desk), bowl.hump_of(desk).protection.cover_wagons
        if bare.cover < needed:
            yield reasons.COVER_SHORT(track=self.track, cover=bare.cover, needed=needed)
        yield from (incident_finding(desk, incident) for incident in closures(desk, self.track))
        yield from lifting_findings(desk, self.shoes, self.track)
        lying = [*bowl.laid(desk, self.track, PROTECTIVE, WIND, ""), *shoes_under_wagons(desk, self.track)]
        yield from shoe_findings(self.track, [shoe for shoe in lying if shoe not in self.shoes])

    def apply(self, desk: Desk) -> dict[str, Any]:
        bare, groups = self._exposed(desk), groups_on(desk, self.track)
        first = [group.key for group in groups].index(desk.need(Wagon, bare.wagon).group)
        wagon_changes.join(desk, groups[first:])
        changes.rack(desk, self.shoes)
        desk.put(replace(bowl.noted(desk, self.track), fenced=""))
        return {"track": self.track, "wagon": bare.wagon, "cover": bare.cover, "shoes": self.shoes}
