"""The station as it stood at any entry."""

from datetime import datetime, timedelta
from typing import Annotated, Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import STATUSES, alarms_of
from operations.board.drawing import draw_yard
from operations.journal.effects import effects_of
from operations.journal.past import desk_at
from operations.journal.period import INSTANT, EntryNumber
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from stations.access import Seat, is_partial, station_view
from stations.commands.wind import wind_line
from stations.inputs import Ask, Input, PastMoment
from stations.journal import entries_of, last_before, lines_of
from stations.models import Entry, Station
from stations.questions import ask
from stations.records import Duty

EARLIER_SHOWN = 6
# How far the slider reaches each way. Over the whole journal, one pixel would soon be days.
REACH = timedelta(hours=12)
REACH_AT_LEAST = 50


class Jump(Input):
    at: Annotated[PastMoment | None, Ask(_("Go to a time"), "time", help=_("14:30, or 20.12.2026 14:30"))] = None
    entry: Annotated[EntryNumber | None, Ask(_("Entry"), "hidden")] = None


def _scene(seat: Seat, entry: Entry, now: datetime | None) -> dict[str, Any]:
    desk = desk_at(seat.station, seat.actor, entry, now)
    recent = entries_of(seat.station).filter(number__range=(entry.number - EARLIER_SHOWN, entry.number))
    line, *earlier = lines_of(seat.station, recent)
    return {
        "entry": entry,
        "line": line,
        "earlier": earlier,
        "now": desk.now,
        "book": desk.book,
        "edition": desk.site.edition,
        "duty": desk.get(Duty, Duty.key),
        "runs": [Progress(desk, run) for run in desk.all(Run)],
        "effects": list(effects_of(entry.changes, desk)),
        # With no links: nothing can be done about the past.
        "alarms": alarms_of(desk),
        "statuses": [status for source in STATUSES for status in source(desk)],
        "yard": draw_yard(desk),
        "wind": wind_line(desk),
    }


def _slider_ends(station: Station, entry: Entry) -> list[Entry]:
    first = min(last_before(station, entry.recorded_at - REACH) + 1, entry.number - REACH_AT_LEAST)
    last = max(last_before(station, entry.recorded_at + REACH), entry.number + REACH_AT_LEAST)
    return [entries_of(station).get(number=number) for number in (max(first, 1), min(last, station.head))]


@station_view()
def replay(request: HttpRequest, seat: Seat) -> HttpResponse:
    station, present = seat.station, seat.desk()
    asked = ask(Jump, request.GET, present)
    jump = asked.question or Jump()
    # A typed minute takes in every entry that the journal shows with that minute.
    now = jump.at and min(jump.at + timedelta(minutes=1) - INSTANT, present.now)
    number = last_before(station, now + INSTANT) if now else jump.entry or station.head
    entry = Entry.objects.get(station=station, number=min(max(number, 1), station.head))
    scene = _scene(seat, entry, now if number else None)
    if is_partial(request):
        response = render(request, "journal/scene.html", scene)
    else:
        first, last = _slider_ends(station, entry)
        outside = {"too_early": number < 1, "too_far": number > station.head}
        response = render(
            request, "journal/replay.html", {**scene, **outside, "form": asked.form, "first": first, "last": last}
        )
    response["Vary"] = "HX-Request"
    return response
