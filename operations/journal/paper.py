"""The one page from which a shift goes on by paper."""

from math import ceil

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext_lazy as _

from notifications.notices import series_of
from operations.carriers.railways import FORM as RAILWAYS_OWN_FORM
from operations.journal.past import desk_at
from operations.journal.views import number_in
from operations.shifts.sections import sheet_of
from operations.wagons.rules import is_free
from stations.access import Seat, station_view
from stations.desk import Desk
from stations.models import Entry
from stations.records import Address, Duty
from stations.wording import Text, Words

BLANK_LINES = 30
# The sizes of type in state_sheet.css, in points, and the room that the two columns of an A4 sheet have for the state.
SIZES = {"roomy": 9.5, "close": 8, "dense": 7, "densest": 6}
COLUMN_WIDTH_PT = 250
COLUMNS_HEIGHT_PT = 2 * 590
# Of a wide typeface, and with what wrapping leaves unused.
LETTER_WIDTH = 0.62
LINE_HEIGHT = 1.2
HEADING_LINES = 1.7

Sheet = list[tuple[Words, list[str]]]


def next_notice_numbers(desk: Desk) -> list[tuple[Text, int]]:
    return [
        (form.title, desk.coming_number(series_of(desk.book, sender.id, name, desk.now)))
        for sender in desk.book.contacts_of("own")[:1]
        for name, form in desk.book.notices.items()
        if name != RAILWAYS_OWN_FORM
    ]


def _telephones(desk: Desk) -> list[tuple[Text, str]]:
    """A live station takes its contacts' numbers from its operator, not from its rulebook."""
    typed = {address.key: address.phone for address in desk.all(Address)}
    numbers = ((one.name, typed.get(one.id) or ("" if desk.site.live else one.phone)) for one in desk.book.contacts)
    urgent = ((one.name, str(one.reach)) for one in desk.book.emergency)
    return [(name, number) for name, number in (*urgent, *numbers) if number]


def _free_tracks(desk: Desk) -> list[str]:
    return [track.id for track in desk.book.tracks if not track.part_of and is_free(desk, track.id)]


def _paper_sections(desk: Desk) -> Sheet:
    """What a handover on the screen does without."""
    sections: Sheet = [
        (_("Tracks with no wagons or locomotives on record"), [", ".join(_free_tracks(desk))]),
        (_("Next notice numbers this month"), [f"{form}: {number}" for form, number in next_notice_numbers(desk)]),
        (_("Whom to call"), [f"{name}: {number}" for name, number in _telephones(desk)]),
    ]
    return [(title, lines) for title, lines in sections if any(lines)]


def _type_size(sheet: Sheet) -> str:
    """The largest that fits. What does not fit even in the smallest runs on to a second page, and is never cut."""

    def height(points: float) -> float:
        letters = COLUMN_WIDTH_PT / (LETTER_WIDTH * points)
        wrapped = sum(ceil(len(line) / letters) for _title, lines in sheet for line in lines or ["–"])
        return (wrapped + HEADING_LINES * len(sheet)) * LINE_HEIGHT * points

    return next((name for name, points in SIZES.items() if height(points) <= COLUMNS_HEIGHT_PT), "densest")


@station_view()
def state_sheet(request: HttpRequest, seat: Seat) -> HttpResponse:
    number = number_in(request, "entry")
    desk = seat.desk()
    entry = get_object_or_404(Entry, station=seat.station, number=number or desk.site.head)
    if number:
        desk = desk_at(seat.station, seat.actor, entry)
    sheet = sheet_of(desk) + _paper_sections(desk)
    context = {
        "sheet": sheet,
        "size": _type_size(sheet),
        "entry": entry,
        "now": desk.now,
        "past": desk.site.past,
        "duty": desk.get(Duty, Duty.key),
        "blank_lines": range(BLANK_LINES),
    }
    return render(request, "journal/state_sheet.html", context)
