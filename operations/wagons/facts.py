"""Reports of where wagons really are, and of what they are."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import BeforeValidator, Field

from brakeshoes.inputs import Shoes
from brakeshoes.rules import placing_findings, shoes_under
from operations.wagons import changes
from operations.wagons.inputs import (
    AskGroup,
    AskLoad,
    EmptyCount,
    LoadedCount,
    PaintedSo,
    WagonText,
    occupied_tracks,
    typed_wagons,
)
from operations.wagons.particulars import Particulars, completed
from operations.wagons.records import Approval, Group, Wagon
from operations.wagons.standing import keys, span_of, wagons_of, wagons_on
from stations.desk import Command, Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, Name, TrackName, among, contacts, sides, tracks
from stations.rulebook import SIDES, Rulebook, Side
from stations.rules import end_name, shares_rails
from stations.state import Draft, Snapshot
from stations.wording import say

RECORDED_ELSEWHERE = Reason("recorded_elsewhere", _("On record on track {track} until now: {wagons}."), caution=True)
WAGON_ALREADY_HERE = Reason(
    "wagon_already_here",
    _("Wagon {wagon} is on record as standing on track {track}."),
    _("Check the number. If the wagon has left, record that first."),
)
COUNT_DIFFERS = Reason(
    "count_differs",
    _("The list has {listed} wagons and the group has {standing}."),
    _("Correct the list, or first record the wagons found or gone."),
)
SHOE_NOT_COUNTED = Reason(
    "shoe_not_counted",
    _("{cause} The wagons are recorded without it."),
    _("Ask for the number again, and record the shoe by itself."),
    caution=True,
)
NO_WAGONS = Reason("no_wagons", _("No wagons are on record on track {track}."))

# Each carries new wagon numbers, by the old, into records that name wagons.
RENUMBERED: list[Callable[[Desk, Mapping[str, str]], None]] = []


def _numbers(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    return re.findall(r"[^\s,;]+", re.sub(r"\b(\d{4}) (\d{4})\b", r"\1\2", value))


Numbers = Annotated[tuple[Annotated[str, Field(max_length=20)], ...], Field(min_length=1), BeforeValidator(_numbers)]
AskNumbers = Annotated[Numbers, Ask(_("Wagon numbers"), "lines")]


def _at_end(side: Side) -> Callable[[Desk, Mapping[str, Any]], str]:
    """Names the end as the alarms and the radio do, once the form says which track it is."""

    def label(desk: Desk, values: Mapping[str, Any]) -> str:
        group = desk.get(Group, values.get("group", ""))
        end = end_name(desk.book, group.track, side) if group else desk.book.side_name(side)
        return say(_("Shoes, {side}"), side=end)

    return label


OddShoes = Annotated[Shoes, Ask(_("Shoes at the left end"), narrow=True, relabel=_at_end("odd"))]
EvenShoes = Annotated[Shoes, Ask(_("Shoes at the right end"), narrow=True, relabel=_at_end("even"))]


def disputed_shoes(yard: Snapshot, known: Iterable[Wagon], shoes: Sequence[str]) -> dict[str, Finding]:
    """One misheard number must not leave an occupied track free on the record."""
    own = {shoe.key for shoe in shoes_under(yard, keys(known))}
    against = placing_findings(yard, [shoe for shoe in shoes if shoe not in own or shoes.count(shoe) > 1])
    return {finding.values["shoe"]: SHOE_NOT_COUNTED(cause=finding.packed) for finding in against}


def place_undisputed(yard: Draft, wagons: Sequence[Wagon], odd: Sequence[str], even: Sequence[str]) -> list[str]:
    disputed = disputed_shoes(yard, wagons, (*odd, *even))
    for side, shoes in zip(SIDES, (odd, even), strict=True):
        changes.place_shoes(yard, wagons, side, [shoe for shoe in shoes if shoe not in disputed])
    return [shoe for shoe in (*odd, *even) if shoe not in disputed]


class ReportWagons(Command):
    command = "report_wagons"
    title = _("Record wagons found on a track")
    told = _("Found on track {track}: {wagons}. Shoes reported under them: {shoes}.")
    topic = "wagons"

    track: Annotated[TrackName, Ask(_("Track"), "select", tracks, narrow=True)]
    side: Annotated[Side, Ask(_("Outermost on the side"), "select", sides, narrow=True)] = "even"
    wagons: WagonText = ""
    loaded_count: LoadedCount = 0
    empty_count: EmptyCount = 0
    load: AskLoad = "unknown"
    odd_shoes: OddShoes = ()
    even_shoes: EvenShoes = ()
    carrier: Annotated[
        Annotated[str, among(contacts("carrier"))] | None, Ask(_("Carrier"), "select", contacts("carrier"), rare=True)
    ] = None
    painted_so: PaintedSo = ""

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [
            gettext("Also for the opening stock, and for wagons moved without an order. List them from left to right.")
        ]

    def _listed(self, desk: Desk) -> tuple[Particulars, ...]:
        # A wagon that is already on record was accepted once, whatever its check digit.
        accepted = f"{self.painted_so},{','.join(wagon.key for wagon in desk.all(Wagon))}"
        listed = typed_wagons(desk.book, self.wagons, self.loaded_count, self.empty_count, self.load, accepted)
        if not listed:
            raise InputError({"wagons": [gettext("Give the wagons, or their count.")]})
        return listed

    def check(self, desk: Desk) -> Iterator[Finding]:
        known = [wagon for one in self._listed(desk) if (wagon := desk.get(Wagon, one.number))]
        for track in dict.fromkeys(
            wagon.track for wagon in known if not shares_rails(desk.book, self.track, wagon.track)
        ):
            yield RECORDED_ELSEWHERE(track=track, wagons=[wagon.key for wagon in known if wagon.track == track])
        yield from disputed_shoes(desk, known, (*self.odd_shoes, *self.even_shoes)).values()

    def apply(self, desk: Desk) -> dict[str, Any]:
        carrier = self.carrier or sole_carrier(desk.book)
        found = [desk.get(Wagon, new.key) or new for new in changes.newcomers(desk, self._listed(desk), carrier)]
        wagons = wagons_of(desk, changes.set_down(desk, found, self.track, self.side))
        shoes = place_undisputed(desk, wagons, self.odd_shoes, self.even_shoes)
        return {"track": self.track, "wagons": span_of(wagons), "shoes": shoes}


def sole_carrier(book: Rulebook) -> str:
    carriers = book.contacts_of("carrier")
    return carriers[0].id if len(carriers) == 1 else ""


class ReportWagonsGone(Command):
    command = "report_wagons_gone"
    title = _("Record wagons as gone")
    told = _("No longer at the station: {wagons}. {reason}")
    topic = "wagons"

    wagons: AskNumbers
    reason: Annotated[Name, Ask(_("What happened"))]

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        group = desk.get(Group, given.get("group", ""))
        return {"wagons": " ".join(wagon.key for wagon in wagons_of(desk, group))} if group else {}

    def _gone(self, desk: Desk) -> list[Wagon]:
        return [desk.need(Wagon, number) for number in dict.fromkeys(self.wagons)]

    def check(self, desk: Desk) -> list[Finding]:
        self._gone(desk)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        changes.take_away(desk, self._gone(desk))
        return self.model_dump()


class IdentifyWagons(Command):
    command = "identify_wagons"
    title = _("Record a group's numbers and loads")
    told = _("Track {track}: the list of {wagons} was recorded.")
    topic = "wagons"

    group: AskGroup
    wagons: WagonText
    load: AskLoad = "unknown"
    painted_so: PaintedSo = ""

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("List every wagon of the group, from left to right.")]

    def _listed(self, desk: Desk) -> tuple[Particulars, ...]:
        return typed_wagons(desk.book, self.wagons, load=self.load, painted_so=self.painted_so)

    def check(self, desk: Desk) -> Iterator[Finding]:
        group, listed = desk.need(Group, self.group), self._listed(desk)
        if len(listed) != len(wagons_of(desk, group)):
            yield COUNT_DIFFERS(listed=len(listed), standing=len(wagons_of(desk, group)))
        for one in listed:
            if (wagon := desk.get(Wagon, one.number)) and wagon.group != group.key:
                yield WAGON_ALREADY_HERE(wagon=wagon.key, track=wagon.track)

    def apply(self, desk: Desk) -> dict[str, Any]:
        group = desk.need(Group, self.group)
        pairs = list(zip(wagons_of(desk, group), self._listed(desk), strict=True))
        before = {old.key: old.particulars for old, _listed in pairs}
        new_keys = {old.key: listed.number for old, listed in pairs}
        for shoe in shoes_under(desk, new_keys):
            desk.put(replace(shoe, wagon=new_keys[shoe.wagon]))
        for old, _listed in pairs:
            desk.drop(old)
        for old, listed in pairs:
            known = before.get(listed.number, old.particulars)
            desk.put(replace(old, key=listed.number, particulars=completed(listed, known)))
        for follow in RENUMBERED:
            follow(desk, new_keys)
        return {"track": group.track, "wagons": span_of(wagons_of(desk, group))}


class RecordGuard(Command):
    command = "record_guard"
    title = _("Record a guard for wagons")
    told = _("The wagons on track {track} are guarded by {guard}.")
    topic = "wagons"

    track: Annotated[TrackName, Ask(_("Track"), "select", occupied_tracks)]
    guard: Annotated[Name, Ask(_("Guarded by"))]

    def check(self, desk: Desk) -> list[Finding]:
        return [] if wagons_on(desk, self.track) else [NO_WAGONS(track=self.track)]

    def apply(self, desk: Desk) -> dict[str, Any]:
        for wagon in wagons_on(desk, self.track):
            desk.put(replace(wagon, guard=self.guard))
        return self.model_dump()


class ApproveLoads(Command):
    command = "approve_loads"
    title = _("Record a written approval of loads")
    told = _("Written approval {document} covers {wagons}.")
    topic = "wagons"

    wagons: AskNumbers
    document: Annotated[Name, Ask(_("The document, and who signed it"))]

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return bool(book.wagons.approval_marks)

    def apply(self, desk: Desk) -> dict[str, Any]:
        for number in self.wagons:
            desk.put(Approval(key=number, document=self.document))
            desk.mention(Wagon.kind, number)
        return self.model_dump()
