"""The one page from which a shift goes on by paper."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from operations.journal.past import desk_at
from operations.journal.views import number_in
from operations.shifts.sheet import sheet_of
from operations.wagons.standing import groups_on, locomotives_on
from stations.access import Seat, station_view
from stations.desk import Desk
from stations.models import Entry
from stations.records import Address, Duty
from stations.state import Counter
from stations.wording import Text

BLANK_LINES = 30
# How many characters fit at each size of type. A line's unused end is counted as LINE_END characters.
SIZES = (("roomy", 4200), ("close", 7500), ("dense", 12_000))
LINE_END = 35


def next_notice_numbers(desk: Desk) -> list[tuple[Text, int]]:
    month = desk.now.astimezone(desk.book.time_zone).strftime("%Y-%m")
    return [
        (form.title, counter.value + 1 if counter else 1)
        for sender in desk.book.contacts_of("own")[:1]
        for name, form in desk.book.notices.items()
        for counter in [desk.get(Counter, f"notice/{sender.id}/{name}/{month}")]
    ]


def _telephones(desk: Desk) -> list[tuple[Text, str]]:
    """A live station takes no number from its rulebook."""
    typed = {address.key: address.phone for address in desk.all(Address)}
    numbers = ((one.name, typed.get(one.id) or ("" if desk.site.live else one.phone)) for one in desk.book.contacts)
    return [(name, number) for name, number in numbers if number]


def _free_tracks(desk: Desk) -> list[str]:
    whole = (track.id for track in desk.book.tracks if not track.part_of)
    return [track for track in whole if not groups_on(desk, track) and not locomotives_on(desk, track)]


@station_view()
def state_sheet(request: HttpRequest, seat: Seat) -> HttpResponse:
    number = number_in(request, "entry")
    desk = seat.desk()
    entry = get_object_or_404(Entry, station=seat.station, number=number or desk.site.head)
    if number:
        desk = desk_at(seat.station, seat.actor, entry)
    sheet = sheet_of(desk)
    length = sum(len(line) + LINE_END for _title, lines in sheet for line in lines)
    context = {
        "sheet": sheet,
        "size": next((name for name, fits in SIZES if length <= fits), "densest"),
        "entry": entry,
        "now": desk.now,
        "past": desk.site.past,
        "duty": desk.get(Duty, Duty.key),
        "free_tracks": _free_tracks(desk),
        "notice_numbers": next_notice_numbers(desk),
        "telephones": _telephones(desk),
        "blank_lines": range(BLANK_LINES),
    }
    return render(request, "journal/state_sheet.html", context)
