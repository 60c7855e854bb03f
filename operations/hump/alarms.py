"""Where the protection that the hump's rules ask for is missing, and what is left to do."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import shoes_under
from operations.alarms.registry import STATUSES, Action, Alarm, Status, alarm_source, do
from operations.hump import bowl, rules
from operations.hump.fault_commands import equipment
from operations.hump.records import END_SHOES, PAIR_MOVED, PROTECTIVE, WIND, BrakemanCheck, BrakingFault, Incident
from operations.hump.sheet import STATES
from operations.hump.shoe_commands import lacking_wind_shoes
from operations.hump.steps.sending import held_for_sending
from operations.wagons.records import Group
from operations.wagons.standing import HELD_OTHERWISE, groups_on, keys, wagons_of, wagons_on
from stations.desk import Desk
from stations.findings import Reason
from stations.records import Duty, Wind
from stations.rulebook import SIDES, Side
from stations.state import Snapshot
from stations.wording import phrase, say

END_UNSECURED = Reason(
    "end_unsecured",
    _("Track {track}: no shoe is on record under the wagons at: {ends}."),
    _("Have them secured by the station's own norm, and record the numbers."),
)
HUMP_WIND_SHOES = Reason(
    "hump_wind_shoes",
    _("The wind would push wagons toward the hump. Tracks without their shoes against it ({count} each): {tracks}."),
    _("Have the brakeman lay them beside the shoe throwers, on the opposite rail."),
)
SHOES_SPENT = Reason("hump_shoes_spent", _("Shoes that are no longer needed lie on tracks {tracks}: {shoes}."))
PAIR_SHOES_MOVED = Reason("pair_shoes_moved", _("Track {track} is empty, and its pair shoes are not back in place."))
CLOSING_UP_DUE = Reason("closing_up_due", _("To be closed up before the shift ends: tracks {tracks}."))
BRAKING_FAULT = Reason("braking_fault", _("{equipment}: {fault}. Only shunting without kicking is allowed."))
BRAKEMAN_CHECK_DUE = Reason("brakeman_check_due", _("No handover of the brakemen is on record for this shift."))
BRAKEMAN_FOUND = Reason("brakeman_found", _("Not in order at the brakemen's handover: {lacking}."))


def _shod_ends(yard: Snapshot, group: Group) -> set[Side | None]:
    return {shoe.side for shoe in shoes_under(yard, keys(wagons_of(yard, group)))}


def holder(yard: Snapshot, group: Group) -> tuple[object, bool] | None:
    """Where the rulebook states a norm, it still governs wagons that no pair shoes hold."""
    hump, track = yard.book.hump, group.track
    if hump is None:
        return None
    if held_for_sending(yard, track):
        return phrase(_("held by the locomotive")), False
    if track in hump.bundle_of and bowl.laid(yard, track, *END_SHOES):
        words = _("single shoe") if bowl.on_single_shoe(yard, track) else _("pair shoes")
        return phrase(words), bool(list(rules.single_shoe_findings(yard, track)))
    if yard.book.norm(track):
        return None
    if track in hump.bundle_of:
        return phrase(_("NO PAIR SHOES")), True
    if track in hump.reception:
        shod = _shod_ends(yard, group) >= {*SIDES}
        return phrase(_("shoes at both ends") if shod else _("NOT SECURED")), not shod
    return None


HELD_OTHERWISE.append(holder)


def _standing(yard: Snapshot, track: str) -> list[Group]:
    """Those that neither a locomotive nor a norm answers for."""
    if yard.book.norm(track) or held_for_sending(yard, track):
        return []
    return [group for group in groups_on(yard, track) if not group.locomotive]


def _close_up(yard: Snapshot, track: str) -> Action | None:
    protocol = bowl.protocol_asking(yard, "hump_gathered_track")
    return Action(str(protocol.title), "begin", protocol.id, {"hump_gathered_track": track}) if protocol else None


@alarm_source
def unprotected_wagons(yard: Desk) -> Iterator[Alarm]:
    for track in bowl.sorting_tracks(yard):
        for finding in rules.pair_shoe_findings(yard, track) if _standing(yard, track) else ():
            yield Alarm(finding, action=do("lay_pair_shoes", track=track))
        for finding in rules.single_shoe_findings(yard, track):
            yield Alarm(finding, action=_close_up(yard, track))
        for finding in () if held_for_sending(yard, track) else rules.fence_findings(yard, track):
            yield Alarm(finding, action=do("lay_protective_shoes", track=track))
    for track in yard.book.hump.reception if yard.book.hump else ():
        for group in _standing(yard, track):
            if ends := [yard.book.side_name(side) for side in SIDES if side not in _shod_ends(yard, group)]:
                yield Alarm(END_UNSECURED(track=track, ends=ends), action=do("place_shoes", group=group.key))


@alarm_source
def incidents_and_faults(yard: Desk) -> Iterator[Alarm]:
    for incident in yard.all(Incident) if yard.book.hump else ():
        danger = incident.cause in ("shoe", "coupling", "stall", "unsafe")
        action = do("clear_hump_incident", incident=incident.key)
        yield Alarm(rules.incident_finding(yard, incident), danger=danger, action=action)
    for fault in yard.all(BrakingFault):
        finding = BRAKING_FAULT(equipment=equipment(fault), fault=fault.fault)
        yield Alarm(finding, danger=False, action=do("repair_braking_fault", fault=fault.key))


def _blows_toward_hump(yard: Snapshot) -> bool:
    wind = yard.get(Wind, Wind.key)
    return wind is not None and wind.toward != "odd"


@alarm_source
def wind_toward_the_hump(yard: Desk) -> Iterator[Alarm]:
    """The shoes are due once the humping has ended, which a stop may turn out to be."""
    breakup = bowl.on_the_hump(yard)
    pushing = breakup is not None and breakup.state == "pushing"
    if _blows_toward_hump(yard) and not pushing and (tracks := lacking_wind_shoes(yard)):
        finding = HUMP_WIND_SHOES(count=yard.book.securing.wind_shoes, tracks=tracks)
        yield Alarm(finding, danger=breakup is None, action=do("lay_wind_shoes"))


@alarm_source
def left_to_do(yard: Desk) -> Iterator[Alarm]:
    tracks = bowl.sorting_tracks(yard)
    spent = {}
    for track in tracks:
        purposes = [WIND] * (not _blows_toward_hump(yard)) + [PROTECTIVE] * (bowl.exposed(yard, track) is None)
        if shoes := bowl.laid(yard, track, *purposes):
            spent[track] = shoes
        if bowl.laid(yard, track, PAIR_MOVED) and not wagons_on(yard, track):
            yield Alarm(PAIR_SHOES_MOVED(track=track), danger=False, action=do("lay_pair_shoes", track=track))
    if shoes := [shoe for lying in spent.values() for shoe in lying]:
        yield Alarm(SHOES_SPENT(tracks=list(spent), shoes=shoes), danger=False, action=do("lift_shoes"))
    if not bowl.on_the_hump(yard) and (due := [track for track in tracks if bowl.needs_closing_up(yard, track)]):
        yield Alarm(CLOSING_UP_DUE(tracks=due), danger=False, action=_close_up(yard, due[0]))


@alarm_source
def brakemen(yard: Desk) -> Iterator[Alarm]:
    check, duty = yard.get(BrakemanCheck, BrakemanCheck.key), yard.get(Duty, Duty.key)
    if check and check.lacking:
        yield Alarm(BRAKEMAN_FOUND(lacking=check.lacking), danger=False, action=do("report_brakeman_check"))
    elif yard.book.hump and duty and duty.offered_to and (check is None or check.at < duty.since):
        yield Alarm(BRAKEMAN_CHECK_DUE(), danger=False, action=do("report_brakeman_check"))


def trains_before_the_hump(yard: Desk) -> Iterator[Status]:
    for one in bowl.unfinished(yard):
        text = say(
            _("Train {train} on track {track}: {state}"), train=one.train, track=one.track, state=STATES[one.state]
        )
        yield Status(text, action=Action(text, "hump_plan" if one.state == "planned" else "hump_pushing", one.key))


STATUSES.append(trains_before_the_hump)
