"""One group of wagons, chosen on the drawing, and what can be done with it."""

from collections.abc import Iterator

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from operations.board.drawing import group_status
from operations.board.screen import show_idle, show_panel
from operations.wagons.records import Group, Wagon
from operations.wagons.securing_commands import norm_lines
from operations.wagons.standing import securing, span_of, wagons_of, wagons_on
from stations.access import Seat, station_view
from stations.desk import COMMANDS, Desk
from stations.rulebook import SIDES
from stations.rules import end_name
from stations.wording import say


def _moves(seat: Seat, desk: Desk, ends: dict[str, Wagon]) -> Iterator[tuple[str, str]]:
    """Each protocol that takes standing wagons, for all the wagons from a side up to the chosen one."""
    for protocol in (protocol for protocol in desk.book.protocols if not protocol.rare):
        fields = protocol.steps[0].fields
        for side in (SIDES if "side" in fields else [protocol.side]) if "source" in fields else ():
            track = desk.book.whole(ends[side].track).id
            count = wagons_on(desk, track, side).index(ends[side]) + 1
            label = say(
                _("{protocol}: {count} from the {end}"),
                protocol=protocol.title,
                count=count,
                end=end_name(desk.book, track, side),
            )
            yield label, seat.url("begin", protocol.id, source=track, side=side, count=count)


def _commands(seat: Seat, desk: Desk, group: Group) -> Iterator[tuple[object, str]]:
    names = ["place_shoes", "identify_wagons", "notify_ready", "report_wagons_gone"]
    if "loading" in desk.book.whole(group.track).uses:
        names.insert(0, "finish_unloading" if group.unloading_since else "start_unloading")
    for command in (COMMANDS[name] for name in names):
        if command.offered(desk.book):
            yield command.title, seat.url("command", command.command, group=group.key)
    if group.locomotive:
        yield COMMANDS["permit_uncoupling"].title, seat.url("command", "permit_uncoupling", locomotive=group.locomotive)


@station_view()
def group_panel(request: HttpRequest, seat: Seat, key: str) -> HttpResponse:
    desk = seat.desk()
    group = desk.get(Group, key)
    if group is None:
        return show_idle(request, seat, desk)
    wagons = wagons_of(desk, group)
    chosen = next((wagon for wagon in wagons if wagon.key == request.GET.get("wagon")), None)
    state = securing(desk, wagons)
    context = {
        "group": group,
        "wagons": wagons,
        "span": span_of(wagons),
        "chosen": chosen,
        "status": group_status(desk, group, state),
        "about": norm_lines(desk, state),
        "moves": list(_moves(seat, desk, {"odd": chosen or wagons[-1], "even": chosen or wagons[0]})),
        "commands": list(_commands(seat, desk, group)),
    }
    return show_panel(request, seat, desk, "operations/panels/group.html", request.get_full_path(), **context)
