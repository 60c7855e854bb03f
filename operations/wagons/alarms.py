from collections.abc import Iterator
from decimal import Decimal

from django.utils.translation import gettext_lazy as _

from brakeshoes.records import Shoe
from brakeshoes.rules import missing_finding, stray_finding, stray_shoes
from operations.alarms.registry import Alarm, alarm_source, do
from operations.wagons.records import Group
from operations.wagons.rules import unguarded
from operations.wagons.standing import securing, standing_groups, wagons_of
from stations.desk import Desk
from stations.findings import Reason

GUARD_MISSING = Reason(
    "guard_missing",
    _("Track {track}: flammable wagons ({count}) have stood over {hours} hours with no guard on record."),
    _("Have the carrier post a guard, and record it."),
)
TRACK_OVERFULL = Reason(
    "track_overfull",
    _("Track {track} takes {limit} m, and {length} m of wagons are on record there."),
    _("They may foul the next track. Have it checked, and move some."),
)
CHECK_DUE = Reason("check_due", _("The securing on track {tracks} has not been checked since the shunting."))


@alarm_source
def unsecured_groups(yard: Desk) -> Iterator[Alarm]:
    # While wagons are loaded or emptied, a locomotive is no substitute for their shoes.
    working = [group for group in yard.all(Group) if group.locomotive and group.unloading_since]
    for group, state in (*standing_groups(yard), *((one, securing(yard, wagons_of(yard, one))) for one in working)):
        for finding in state.findings(yard):
            yield Alarm(finding, action=do("place_shoes", group=group.key) if "missing" in finding.values else None)


@alarm_source
def shoes_astray(yard: Desk) -> Iterator[Alarm]:
    lost: dict[tuple[str, str], list[Shoe]] = {}
    for shoe in stray_shoes(yard):
        if shoe.place == "lost":
            lost.setdefault((shoe.track, "" if shoe.track else shoe.rack), []).append(shoe)
        elif not shoe.purpose:
            yield Alarm(stray_finding(yard, shoe), action=do("report_shoes", shoes=shoe.key))
    for shoes in lost.values():
        # Several are seldom found together, so their numbers are not filled in.
        given = {"shoes": shoes[0].key} if len(shoes) == 1 else {}
        yield Alarm(missing_finding(yard, shoes), action=do("report_shoes", **given))


@alarm_source
def overfull_tracks(yard: Desk) -> Iterator[Alarm]:
    lengths: dict[str, Decimal] = {}
    for group in yard.all(Group):
        for track in {group.track, yard.book.whole(group.track).id}:
            lengths[track] = lengths.get(track, 0) + wagons_of(yard, group).length_m
    for track, length in sorted(lengths.items()):
        if (limit := yard.book.track[track].length_m) and length > limit:
            yield Alarm(TRACK_OVERFULL(track=track, limit=limit, length=length))


@alarm_source
def unguarded_wagons(yard: Desk) -> Iterator[Alarm]:
    tracks = [wagon.track for wagon in unguarded(yard)]
    for track in sorted(set(tracks)):
        finding = GUARD_MISSING(track=track, count=tracks.count(track), hours=yard.book.wagons.guard_after_hours)
        yield Alarm(finding, action=do("record_guard", track=yard.book.whole(track).id))


@alarm_source
def unchecked_securing(yard: Desk) -> Iterator[Alarm]:
    """Only where the rulebook cites a clause that asks for the check."""
    tracks = list(dict.fromkeys(group.track for group in yard.all(Group) if group.check_due and not group.locomotive))
    if tracks and CHECK_DUE.code in yard.book.cites:
        yield Alarm(CHECK_DUE(tracks=tracks), danger=False, action=do("check_securing"))
