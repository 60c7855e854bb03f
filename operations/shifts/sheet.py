"""The state of a station in words: what a handover lists, and what a shift on paper starts from."""

from collections.abc import Iterator

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from brakeshoes.records import Shoe
from brakeshoes.rules import place_of, runs_of
from notifications.rules import contact_name, warning_finding, warnings_in_force
from operations.alarms.registry import alarms_of
from operations.protocols.holds import held_track
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.shifts.sections import section
from operations.shunting.records import Order
from operations.wagons.records import Locomotive, Wagon
from operations.wagons.rules import is_dangerous
from operations.wagons.securing_commands import standing_line
from operations.wagons.standing import groups_on, securing, wagons_of
from stations.commands.wind import wind_line
from stations.desk import Desk
from stations.records import Hold, SwitchState, TrackState
from stations.rules import SWITCH_FAULTY, SWITCH_OUT_OF_USE, TRACK_CLOSED, TRACK_SLOW, fault_name
from stations.wording import say, show


@section(_("Alarms"), 10, always=True)
def alarms(yard: Desk) -> Iterator[str]:
    for alarm in alarms_of(yard):
        if alarm.finding.code != "handover_offered":
            yield f"{show(alarm.heading)} {alarm.finding.message}" if alarm.heading else alarm.finding.message


@section(_("Unfinished protocols"), 20, always=True)
def protocols(yard: Desk) -> Iterator[str]:
    for progress in (Progress(yard, run) for run in yard.all(Run)):
        held = [track for hold in yard.all(Hold) if hold.run == progress.run.key and (track := held_track(hold))]
        yield say(
            _("{name}: next, “{step}”. Tracks reserved: {held}."),
            name=progress.name,
            step=progress.step.title,
            held=held,
        )


@section(_("Wagons and the shoes under them"), 30, always=True)
def wagons(yard: Desk) -> Iterator[str]:
    for group in (group for track in yard.book.tracks if not track.part_of for group in groups_on(yard, track.id)):
        standing = wagons_of(yard, group)
        line = standing_line(yard, standing)
        if doubted := [shoe.key for shoe in securing(yard, standing).shoes if shoe.ordered_off]:
            line += " " + say(_("Ordered off, and not yet reported: {shoes}."), shoes=doubted)
        if group.locomotive:
            line += " " + say(_("Coupled to {locomotive}."), locomotive=group.locomotive)
        yield f"{line} {gettext('Loading work is going on.')}" if group.unloading_since else line


@section(_("Dangerous goods"), 40, always=True)
def dangerous_goods(yard: Desk) -> Iterator[str]:
    found: dict[tuple[str, str], list[str]] = {}
    for wagon in (wagon for wagon in yard.all(Wagon) if is_dangerous(wagon.particulars)):
        found.setdefault((wagon.track, wagon.particulars.danger_class), []).append(wagon.key)
    for (track, danger_class), numbers in sorted(found.items()):
        ends = numbers if len(numbers) <= 6 else [*numbers[:3], "…"]
        template = _("Track {track}, class {danger_class}: {count} ({numbers})")
        yield say(template, track=track, danger_class=danger_class, count=len(numbers), numbers=ends)


@section(_("Locomotives"), 50)
def locomotives(yard: Desk) -> Iterator[str]:
    for one in yard.all(Locomotive):
        line = say(_("{locomotive} on track {track}"), locomotive=one.key, track=one.track)
        yield f"{line}, {say(_('waiting, turn {turn}'), turn=one.waiting)}" if one.waiting else line


@section(_("The other shoes"), 60, always=True)
def shoes(yard: Desk) -> Iterator[str]:
    places: dict[str, list[str]] = {}
    for shoe in (shoe for shoe in yard.all(Shoe) if shoe.place not in ("wagon", "written_off")):
        places.setdefault(show(place_of(yard, shoe)), []).append(shoe.key)
    for place, numbers in places.items():
        yield f"{place[:1].upper()}{place[1:]} ({len(numbers)}): {runs_of(numbers, yard.book.securing.shoe_prefix)}"


@section(_("Warnings and wind"), 70, always=True)
def warnings(yard: Desk) -> Iterator[str]:
    yield from (warning_finding(warning).message for warning in warnings_in_force(yard))
    yield from filter(None, [wind_line(yard)])


@section(_("Faults and closures"), 80, always=True)
def faults(yard: Desk) -> Iterator[str]:
    for switch in yard.all(SwitchState):
        if switch.fault:
            yield (SWITCH_OUT_OF_USE if switch.out_of_use else SWITCH_FAULTY)(
                switch=switch.key, fault=fault_name(switch)
            ).message
        if switch.padlocked:
            yield say(_("Switch {switch} is padlocked for track {track}."), switch=switch.key, track=switch.position)
    for track in yard.all(TrackState):
        yield (TRACK_CLOSED if track.closed else TRACK_SLOW)(
            track=track.key, speed=track.speed_kmh, reason=track.reason
        ).message


@section(_("Open orders"), 90)
def orders(yard: Desk) -> Iterator[str]:
    for order in yard.all(Order):
        yield f"{order.key}. {contact_name(yard, order.carrier)}: {order.text}"
