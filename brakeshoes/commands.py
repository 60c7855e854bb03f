"""Keeping the stock of shoes. Placing them under wagons belongs to `operations`, which knows the wagons."""

from collections.abc import Iterator, Mapping
from itertools import count
from typing import Annotated, Any, Literal

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from brakeshoes.inputs import NewShoes, RackId, Shoes, SomeShoes, racks
from brakeshoes.records import Shoe
from brakeshoes.rules import SHOE_ELSEWHERE, SHOE_UNFIT, place_of, rack_name
from stations.desk import OPENING, Command, Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, AskReason, Line, Name, TrackName, fixed, tracks
from stations.rulebook import Rulebook

STOCK_MISSING = Reason("stock_missing", _("On record for this rack and not found: {shoes}."), caution=True)
STOCK_EXTRA = Reason("stock_extra", _("Shoe {shoe} was found here, and is on record as {place}."), caution=True)
SHOE_EXISTS = Reason(
    "shoe_exists", _("Shoe {shoe} is already on record, {place}."), _("Give the new one another number.")
)

AskShoes = Annotated[SomeShoes, Ask(_("Shoe numbers"), help=_("Such as 3 4 5, or 3-5."))]
AskRack = Annotated[RackId, Ask(_("Rack"), "select", racks)]


def stock_racks(desk: Desk) -> None:
    numbers = count(1)
    for rack in desk.book.securing.racks:
        for _shoe in range(rack.shoes):
            desk.put(Shoe(key=f"{desk.book.securing.shoe_prefix}{next(numbers)}", rack=rack.id))


OPENING.append(stock_racks)


class ShoeCommand(Command):
    topic = "shoes"

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return bool(book.securing.racks)


PLACES = {
    "rack": _("On a rack, in good order"),
    "track": _("Lying on a track"),
    "damaged": _("Damaged, and taken out of use"),
    "lost": _("Not to be found"),
}


class ReportShoes(ShoeCommand):
    command = "report_shoes"
    title = _("Record a shoe found, lost or damaged")
    told = _("Reported {place}: {shoes}.")

    shoes: AskShoes
    place: Annotated[Literal["rack", "track", "damaged", "lost"], Ask(_("Where it is"), "radio", fixed(PLACES))]
    rack: Annotated[RackId | None, Ask(_("Rack, if not its own"), "select", racks)] = None
    track: Annotated[TrackName | None, Ask(_("Track, if it lies on one"), "select", tracks)] = None

    def check(self, desk: Desk) -> list[Finding]:
        if self.place == "track" and not self.track:
            raise InputError({"track": [gettext("This is needed.")]})
        return []

    def _moved(self, shoe: Shoe) -> Shoe:
        match self.place:
            case "rack":
                return shoe.racked(self.rack or "")
            case "track":
                return shoe.loose(self.track or "")
            case "lost":
                return shoe.lost()
        return shoe.withdrawn("damaged")

    def apply(self, desk: Desk) -> dict[str, Any]:
        moved = [desk.put(self._moved(desk.need(Shoe, number))) for number in self.shoes]
        places = [place_of(desk, shoe) for shoe in moved]
        return {"shoes": self.shoes, "place": [one for index, one in enumerate(places) if one not in places[:index]]}


class TakeStock(ShoeCommand):
    command = "take_stock"
    title = _("Take stock of a rack")
    told = _("Stock-take of “{rack}” by {counted_by}: {count} found. Missing: {missing}. Not expected: {extra}.")

    rack: AskRack
    found: Annotated[Shoes, Ask(_("Numbers found on it"), "lines", help=_("Such as 3 4 5, or 3-5."))] = ()
    none_found: Annotated[bool, Ask(_("The rack is empty"), "checkbox")] = False
    counted_by: Annotated[Name, Ask(_("Counted by"))]

    def _differences(self, desk: Desk) -> tuple[list[Shoe], list[Shoe]]:
        expected = [shoe for shoe in desk.all(Shoe) if shoe.place == "rack" and shoe.rack == self.rack]
        found = [desk.need(Shoe, number) for number in self.found]
        return [shoe for shoe in expected if shoe not in found], [shoe for shoe in found if shoe not in expected]

    def check(self, desk: Desk) -> Iterator[Finding]:
        if bool(self.found) == self.none_found:
            raise InputError({"found": [gettext("Either give the numbers, or tick that the rack is empty.")]})
        missing, extra = self._differences(desk)
        if missing:
            yield STOCK_MISSING(shoes=[shoe.key for shoe in missing])
        for shoe in extra:
            yield STOCK_EXTRA(shoe=shoe.key, place=place_of(desk, shoe))

    def apply(self, desk: Desk) -> dict[str, Any]:
        missing, extra = self._differences(desk)
        for shoe in missing:
            desk.put(shoe.lost())
        # Lying on a rack does not mend a shoe.
        for shoe in (shoe for shoe in extra if shoe.place not in ("damaged", "written_off")):
            desk.put(shoe.racked(self.rack))
        desk.mention("rack", self.rack)
        return {
            "rack": rack_name(desk, self.rack),
            "counted_by": self.counted_by,
            "count": len(self.found),
            "missing": [shoe.key for shoe in missing],
            "extra": [shoe.key for shoe in extra],
        }


class WriteOffShoes(ShoeCommand):
    command = "write_off_shoes"
    title = _("Write off shoes")
    told = _("Written off: {shoes}. {reason}")
    directs = True

    shoes: AskShoes
    reason: AskReason

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("Write off a lost shoe only after the track where it was last known has been searched.")]

    def check(self, desk: Desk) -> Iterator[Finding]:
        for shoe in (desk.need(Shoe, number) for number in self.shoes):
            if shoe.place in ("wagon", "track", "locomotive"):
                yield SHOE_ELSEWHERE(shoe=shoe.key, place=place_of(desk, shoe))
            elif shoe.place == "written_off":
                yield SHOE_UNFIT(shoe=shoe.key, place=place_of(desk, shoe))

    def apply(self, desk: Desk) -> dict[str, Any]:
        for number in self.shoes:
            desk.put(desk.need(Shoe, number).withdrawn("written_off"))
        return self.model_dump()


class AddShoes(ShoeCommand):
    command = "add_shoes"
    title = _("Add new shoes")
    told = _("New shoes on the rack “{rack}”: {shoes}. Note: {note}")

    shoes: Annotated[
        NewShoes, Field(min_length=1), Ask(_("Shoe numbers"), help=_("A written-off shoe's number may be used again."))
    ]
    rack: AskRack
    note: Annotated[Line, Ask(_("Note"))] = ""

    def check(self, desk: Desk) -> Iterator[Finding]:
        for number in self.shoes:
            if (shoe := desk.get(Shoe, number)) and shoe.place != "written_off":
                yield SHOE_EXISTS(shoe=number, place=place_of(desk, shoe))

    def apply(self, desk: Desk) -> dict[str, Any]:
        for number in self.shoes:
            desk.put(Shoe(key=number, rack=self.rack))
        return {"shoes": self.shoes, "rack": rack_name(desk, self.rack), "note": self.note}
