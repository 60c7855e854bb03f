"""The one screen: the regions that follow the station's state, and the panel beside them."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from operations.alarms.registry import STATUSES, Action, alarms_of
from operations.board.drawing import draw_yard
from operations.board.first_steps import first_steps
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from stations.access import Seat, is_partial
from stations.commands.wind import wind_line
from stations.desk import COMMANDS, TOPICS, Desk
from stations.door import may
from stations.journal import latest_lines
from stations.records import Duty
from stations.wording import Words

TAIL_LENGTH = 6


def _link(seat: Seat, action: Action | None) -> dict[str, Any] | None:
    if action is None or (action.url_name == "command" and not may(seat.actor, COMMANDS[action.argument or ""])):
        return None
    url = seat.url(action.url_name, *filter(None, [action.argument]), **action.query)
    return {"label": action.label, "url": url, "in_panel": action.url_name in ("command", "run", "begin")}


def alarm_region(seat: Seat, desk: Desk) -> dict[str, Any]:
    return {
        "alarms": [(alarm, _link(seat, alarm.action)) for alarm in alarms_of(desk)],
        "statuses": [(status, _link(seat, status.action)) for source in STATUSES for status in source(desk)],
    }


def regions(seat: Seat, desk: Desk) -> dict[str, Any]:
    return {
        **alarm_region(seat, desk),
        "version": desk.site.head,
        "yard": draw_yard(desk, seat.url("board")),
        "wind": wind_line(desk),
        "runs": [Progress(desk, run) for run in desk.all(Run)],
        "duty": desk.get(Duty, Duty.key),
        "lines": latest_lines(seat.station, desk.site.head, TAIL_LENGTH),
    }


def menus(seat: Seat) -> list[tuple[Words, list[tuple[str, Words]]]]:
    offered = [one for one in COMMANDS.values() if one.offered(seat.book) and may(seat.actor, one)]
    listed = [
        (title, [(one.command, one.title) for one in offered if one.topic == topic]) for topic, title in TOPICS.items()
    ]
    return [(title, commands) for title, commands in listed if commands]


def show_idle(request: HttpRequest, seat: Seat, desk: Desk, **context: Any) -> HttpResponse:
    template = "operations/panels/idle.html"
    return show_panel(request, seat, desk, template, seat.url("board"), **first_steps(seat, desk), **context)


def show_panel(request: HttpRequest, seat: Seat, desk: Desk, template: str, url: str, **context: Any) -> HttpResponse:
    """Every panel has an address of its own, at which the whole board opens with it."""
    if is_partial(request):
        response = render(request, template, {"url": url, **context})
        response["HX-Replace-Url"] = url
    elif request.method == "POST" and "recorded" in context:
        return redirect(url)
    else:
        whole = {
            **regions(seat, desk),
            "menus": menus(seat),
            "rare_protocols": [one for one in desk.book.protocols if one.rare],
            "panel": template,
            "url": url,
            **context,
        }
        response = render(request, "operations/board.html", whole)
    response["Cache-Control"] = "no-store"
    return response
