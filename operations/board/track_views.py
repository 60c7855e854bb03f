"""One track, chosen on the drawing or by the search."""

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import rail_findings
from notifications.rules import warning_finding, warnings_on
from operations.board.screen import show_panel
from operations.wagons.standing import groups_on, span_of, wagons_of
from stations.access import Seat, station_view
from stations.desk import COMMANDS
from stations.door import gather
from stations.rulebook import BUFFER, SIDES
from stations.rules import route_findings, track_states
from stations.wording import say


@station_view()
def track_panel(request: HttpRequest, seat: Seat, name: str) -> HttpResponse:
    desk = seat.desk()
    if name not in desk.book.track:
        raise Http404
    track = desk.book.track[name]
    figures = say(
        _("Useful length, m: {length}. Speed, km/h: {speed}."),
        length=track.length_m or _("not stated"),
        speed=desk.book.whole(name).speed_kmh or _("not stated"),
    )
    findings = gather(
        desk,
        lambda: route_findings(desk, [(name, side) for side in SIDES if track.end(side) != BUFFER]),
        lambda: rail_findings(desk, name),
        lambda: map(warning_finding, warnings_on(desk, [name])),
    )
    names = ["report_wagons", "report_locomotive", "close_track", "restrict_track"]
    names += ["reopen_track"] if track_states(desk, name) else []
    context = {
        "track": track,
        "about": [figures, *(str(hazard.text) for hazard in desk.book.whole(name).hazards)],
        "findings": findings,
        "groups": [(group, span_of(wagons_of(desk, group))) for group in groups_on(desk, name)],
        "commands": [(COMMANDS[one].title, seat.url("command", one, track=name)) for one in names],
    }
    return show_panel(request, seat, desk, "operations/panels/track.html", request.path, **context)
