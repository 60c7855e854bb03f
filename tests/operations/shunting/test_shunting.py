from datetime import timedelta

import pytest

from notifications.models import Notice
from operations.shunting.records import Order
from operations.wagons.records import Locomotive, Wagon
from stations.desk import Role
from stations.input_errors import InputError
from stations.records import Hold
from tests.support.driver import Driver, against, cautions
from tests.support.scenes import ENGINE, announce, consented, engine_on, yard_with
from tests.support.wagons import tanks


def shunt(desk, until=None, **values):
    return desk.walk(desk.begin("shunting", **values), until=until)


def at_plan(desk, **values):
    return against(desk.try_begin("shunting", **values))


@pytest.mark.parametrize(
    ("side", "moved", "left"), [("odd", slice(0, 2), slice(2, 5)), ("even", slice(3, 5), slice(0, 3))]
)
def test_wagons_move_from_either_end_in_their_order_and_both_parts_are_secured(termoil, side, moved, left):
    standing = yard_with(termoil, tanks(5))
    shunt(termoil, source="1A", side=side, count=2, track="1")
    assert (termoil.standing("1"), termoil.standing("1A")) == ([standing[moved]], [standing[left]])
    assert (termoil.alarms(), termoil.journal_faults()) == ([], [])


def test_a_group_is_split_on_its_own_track_and_joined_again(termoil):
    standing = yard_with(termoil, tanks(5))
    shunt(termoil, source="1A", count=2, track="1A")
    assert (termoil.standing("1A"), termoil.alarms()) == ([standing[:2], standing[2:]], [])
    shunt(termoil, source="1A", count=2, track="1A", join=True)
    assert (termoil.standing("1A"), termoil.alarms()) == ([standing], [])


def test_a_move_takes_wagons_across_several_groups(termoil):
    termoil.stand("1A", tanks(2))
    termoil.stand("1A", tanks(3))
    first, second = termoil.standing("1A")
    engine_on(termoil, "2")
    shunt(termoil, source="1A", count=3, track="1")
    assert (termoil.standing("1"), termoil.standing("1A")) == ([first + second[:1]], [second[1:]])
    assert termoil.alarms() == []


def test_a_joined_group_needs_the_norm_of_the_whole(termoil):
    termoil.stand("1", tanks(10))
    yard_with(termoil, tanks(2))
    run = shunt(termoil, source="1A", track="1", join=True, until="secure")
    termoil.step(run, even_shoes="")
    assert against(termoil.try_step(run)) == ["short_of_shoes"]


def test_what_cannot_be_joined_is_said_before_anything_moves(termoil):
    yard_with(termoil, tanks(2))
    assert at_plan(termoil, source="1A", track="1", join=True) == ["nothing_to_join"]
    termoil.stand("1", tanks(1))
    assert at_plan(termoil, source="1A", track="1", entry="even") == ["locomotive_between"]
    with pytest.raises(InputError, match="has only 2"):
        at_plan(termoil, source="1A", count=3, track="1")


def test_what_already_stands_on_the_track_counts_toward_its_length(termoil):
    termoil.stand("3", tanks(20))
    yard_with(termoil, tanks(10))
    assert at_plan(termoil, source="1A", track="3") == ["track_too_short"]
    assert at_plan(termoil, source="1A", count=9, track="3") == []


def test_wagons_go_where_they_may_not_stand_only_if_the_locomotive_stays(termoil):
    yard_with(termoil, tanks(2))
    assert at_plan(termoil, source="1A", track="II", entry="even") == ["standing_forbidden"]
    shunt(termoil, source="1A", track="II", entry="even", keep_coupled=True)
    assert (termoil.alarms(), termoil.refused("permit_uncoupling", locomotive=ENGINE)) == ([], ["standing_forbidden"])
    termoil.do("report_uncoupled", locomotive=ENGINE)
    assert termoil.alarms() == ["standing_forbidden"]


def test_a_track_cannot_be_entered_through_its_buffer_stop(termoil):
    yard_with(termoil, tanks(2))
    assert at_plan(termoil, source="1A", side="even", track="4", crossing=True) == ["dead_end"]
    outcome = termoil.try_begin("shunting", source="1A", side="even", track="4", entry="odd", crossing=True)
    assert (against(outcome), cautions(outcome)) == ([], ["locomotive_shut_in"])


@pytest.mark.parametrize(("track", "code"), [("12", "zone_crossing"), ("4", "outside_zones")])
def test_leaving_the_zone_needs_the_permission(termoil, track, code):
    yard_with(termoil, tanks(2))
    assert at_plan(termoil, source="1A", track=track) == [code]
    assert at_plan(termoil, source="1A", track=track, crossing=True) == []


def test_two_locomotives_move_at_once_each_in_its_own_zone_and_never_in_one_throat(termoil):
    one, other = engine_on(termoil, "1"), engine_on(termoil, "12", "TEM18 7")
    first = shunt(termoil, locomotive=one, track="2", until="moved")
    shunt(termoil, locomotive=other, track="13")
    assert at_plan(termoil, locomotive=other, track="3") == ["zone_crossing", "zone_taken"]
    second = shunt(termoil, locomotive=other, track="3", crossing=True, until="permit")
    assert against(termoil.try_step(second)) == ["throat_in_use"]
    termoil.walk(first)
    termoil.walk(second)


def test_a_third_locomotive_waits_its_turn(termoil):
    engine_on(termoil, "1")
    engine_on(termoil, "12", "TEM18 7")
    third = engine_on(termoil, "10", "TEM7 9")
    assert termoil.alarms() == at_plan(termoil, locomotive=ENGINE, track="2") == ["too_many_locomotives"]
    termoil.do("order_waiting", locomotive=third)
    assert termoil.alarms() == []
    assert "locomotive_waiting" in at_plan(termoil, locomotive=third, track="3", crossing=True)
    assert termoil.refused("end_waiting", locomotive=third) == ["too_many_locomotives"]
    termoil.do("order_waiting", locomotive=ENGINE)
    termoil.do("end_waiting", locomotive=third)


def test_a_locomotive_and_a_track_serve_one_protocol_at_a_time(termoil):
    yard_with(termoil, tanks(2))
    termoil.begin("shunting", source="1A", track="1")
    assert at_plan(termoil, locomotive=ENGINE, source="1A", track="2") == ["locomotive_busy", "track_reserved"]


def test_no_locomotive_is_sent_through_the_throat_while_a_consent_is_open(termoil):
    termoil.stand("12", tanks(2))
    run = shunt(termoil, locomotive=engine_on(termoil, "13", "TEM18 7"), source="12", track="14", until="approach")
    reception = consented(termoil)
    assert against(termoil.try_step(run)) == ["consent_open"]
    termoil.walk(reception)
    termoil.step(run)


def test_shunting_cannot_be_reported_stopped_while_a_move_is_under_way(termoil):
    run = shunt(termoil, locomotive=engine_on(termoil, "13", "TEM18 7"), track="14", until="moved")
    reception = announce(termoil, tanks(2))
    assert against(termoil.try_step(reception)) == ["throat_in_use"]
    termoil.walk(run)
    termoil.step(reception)


@pytest.mark.parametrize(
    ("report", "data", "code", "remedy"),
    [
        (
            "close_track",
            {"track": "1", "reason": "broken rail"},
            "track_closed",
            ("reopen_track", {"track": "1", "confirmed_by": "Kask"}),
        ),
        (
            "report_switch_fault",
            {"switch": "202", "defect": "gap"},
            "switch_out_of_use",
            ("repair_switch", {"switch": "202", "confirmed_by": "Kask"}),
        ),
        (
            "report_switch",
            {"switch": "202", "position": "2", "padlocked": True},
            "switch_padlocked",
            ("report_switch", {"switch": "202", "position": "1", "padlocked": True}),
        ),
        (
            "report_shoes",
            {"shoes": "9", "place": "track", "track": "1"},
            "shoe_on_track",
            ("remove_shoes", {"shoes": "9"}),
        ),
    ],
)
def test_what_blocks_a_route_blocks_only_the_routes_that_need_it(termoil, report, data, code, remedy):
    engine_on(termoil, "3")
    termoil.do(report, **data)
    assert at_plan(termoil, track="1") == [code]
    shunt(termoil, track="2")
    termoil.do(remedy[0], **remedy[1])
    assert at_plan(termoil, track="1") == []


def test_a_lesser_fault_or_a_restriction_does_not_reopen_anything(termoil):
    engine_on(termoil, "3")
    termoil.do("report_switch_fault", switch="202", defect="broken_rail")
    termoil.do("report_switch_fault", switch="202", fault="the lever is stiff")
    termoil.do("close_track", track="1", reason="broken rail")
    assert termoil.refused("restrict_track", track="1", speed_kmh=5, reason="tamping") == ["track_closed"]
    assert at_plan(termoil, track="1") == ["track_closed", "switch_out_of_use"]


def test_the_work_list_shows_the_speed_the_crossings_and_the_tight_places(termoil, signed_in):
    standing = yard_with(termoil, tanks(2))
    termoil.do("restrict_track", track="1A", speed_kmh=3, reason="tamping")
    run = termoil.begin("shunting", source="1A", track="4", crossing=True)
    page = signed_in.get(f"/s/live/runs/{run}/work-list/").text
    for words in ("Speed at most 3 km/h", "PK 14+97.09", "PK 15+11.33", "2200 mm", "TO-1, TO-2", *standing):
        assert words in page


def test_the_front_holds_38_tanks_on_track_4(termoil):
    yard_with(termoil, tanks(39), track="12")
    assert at_plan(termoil, source="12", track="4", crossing=True) == ["front_full"]
    assert at_plan(termoil, source="12", count=38, track="4", crossing=True) == []


def test_a_move_at_the_front_needs_the_operators_confirmations_anew_after_unloading(termoil):
    front = termoil.stand("6", tanks(2))
    yard_with(termoil, tanks(2), track="12")
    run = shunt(termoil, source="12", track="6", until="front")
    with pytest.raises(InputError, match="Not confirmed: 7"):
        termoil.try_step(run, confirmed=list("123456"))
    termoil.walk(run, until="permit")
    termoil.do("start_unloading", group=front)
    assert against(termoil.try_step(run)) == ["unloading", "front_unconfirmed"]
    termoil.do("finish_unloading", group=front)
    assert against(termoil.try_step(run)) == ["front_unconfirmed"]
    termoil.do("go_back", run=run, step="front")
    termoil.walk(run)
    assert len(termoil.standing("6")) == 2


def test_unloading_blocks_moves_and_collection_and_leaves_the_wagons_empty(termoil):
    [number] = yard_with(termoil, tanks(1), track="6")
    group = termoil.group("6")
    termoil.do("start_unloading", group=group)
    assert at_plan(termoil, source="6", track="12") == ["unloading"]
    assert termoil.refused("notify_ready", group=group, carrier="carrier") == ["unloading"]
    termoil.do("finish_unloading", group=group)
    goods = termoil.yard.need(Wagon, number).particulars
    assert (goods.loaded, goods.gross_t, at_plan(termoil, source="6", track="12")) == (False, 24, [])


def test_a_move_mails_its_work_order_unless_one_was_sent_before(termoil):
    standing = yard_with(termoil, tanks(2))
    shunt(termoil, source="1A", track="1")
    notice = termoil.station.notices.get()
    assert ", ".join(standing) in notice.body
    assert (notice.copies.get().address, termoil.yard.all(Order)) == ("carrier@railway.test", ())
    order = termoil.do("order_work", carrier="carrier", text="Back to 1A").data["order"]
    shunt(termoil, source="1", track="1A", work_order=order)
    assert termoil.station.notices.count() == 2


def test_a_collection_notice_is_open_until_its_wagons_have_left(termoil):
    yard_with(termoil, tanks(2))
    order = termoil.do("notify_ready", group=termoil.group("1A"), carrier="carrier").data["order"]
    assert Driver(termoil.station, "rival", Role.CARRIER, "other").refused(
        "answer_order", order=order, answer="declined"
    ) == ["not_there"]
    Driver(termoil.station, "clerk", Role.CARRIER, "carrier").do("answer_order", order=order, answer="declined")
    assert "order_declined" in termoil.alarms(danger_only=False)
    termoil.walk(termoil.begin("dispatch", source="1A"))
    assert termoil.yard.all(Order) == ()


def test_wagons_for_a_connected_railway_are_not_sorted_and_are_handed_on_whole(termoil):
    termoil.walk(announce(termoil, tanks(4), track="1", bound_for="exmet"))
    assert at_plan(termoil, source="1", count=2, track="2") == ["no_sorting"]
    termoil.walk(termoil.begin("hand_on", source="1", railway="exmet"))
    assert (termoil.standing("1"), termoil.yard.all(Locomotive), termoil.alarms()) == ([], (), [])


@pytest.mark.parametrize("protocol", ["passage_in", "passage_out"])
def test_a_passage_needs_its_way_clear_and_leaves_nothing_on_the_siding(termoil, protocol):
    passing = {"railway": "exmet", "locomotives": ENGINE, "wagons": tanks(3), "line": "II"}
    termoil.do("report_switch_fault", switch="202A", defect="gap")
    assert against(termoil.try_begin(protocol, **passing)) == ["switch_out_of_use"]
    termoil.do("repair_switch", switch="202A", confirmed_by="Kask")
    termoil.walk(termoil.begin(protocol, **passing))
    assert termoil.yard.all(Wagon) == ()
    termoil.stand("1A", tanks(1))
    assert against(termoil.try_begin(protocol, **passing)) == ["track_occupied"]


def test_a_locomotive_at_a_buffer_stop_gets_out_only_by_pushing_all_the_wagons(termoil):
    termoil.stand("4", tanks(2))
    engine_on(termoil, "4", side="even")
    assert "dead_end" in at_plan(termoil, track="1", crossing=True)
    assert at_plan(termoil, source="4", side="even", count=1, track="1", crossing=True) == ["wagons_in_the_way"]
    shunt(termoil, source="4", side="even", track="1", crossing=True)


def test_a_tracks_far_part_is_reached_only_through_a_free_near_one(termoil):
    termoil.stand("7a", tanks(1))
    yard_with(termoil, tanks(2), track="12")
    assert at_plan(termoil, source="12", track="7b") == ["track_occupied"]
    assert at_plan(termoil, source="12", side="even", track="7b") == []


@pytest.mark.parametrize(("start", "end", "side"), [("19", "20", "even"), ("I", "14", "odd")])
def test_a_move_from_a_stub_or_a_connecting_track_holds_the_throat_that_it_lies_in(termoil, start, end, side):
    engine_on(termoil, start)
    leaving = {"side": "even", "entry": "even"} if start == "I" else {}
    shunt(termoil, track=end, crossing=True, until="moved", **leaving)
    other = engine_on(termoil, "18", "TEM18 7")
    run = shunt(termoil, locomotive=other, track="17", side=side, crossing=True, until="permit")
    assert against(termoil.try_step(run)) == ["throat_in_use"]


def test_wagons_found_where_a_move_is_heading_raise_an_alarm(termoil):
    yard_with(termoil, tanks(20))
    shunt(termoil, source="1A", track="3", until="moved")
    termoil.stand("3", tanks(20))
    assert termoil.alarms() == ["track_too_short"]


def test_wagons_are_not_unloaded_on_a_locomotives_brakes_alone(termoil):
    yard_with(termoil, tanks(2), track="12")
    shunt(termoil, source="12", track="6", keep_coupled=True)
    termoil.do("start_unloading", group=termoil.group("6"))
    assert termoil.alarms() == ["short_of_shoes"] * 2


def test_a_late_entry_orders_no_work(termoil):
    yard_with(termoil, tanks(2))
    plan = {"locomotive": ENGINE, "source": "1A", "track": "1"}
    termoil.do(
        "begin_protocol",
        protocol="shunting",
        values=plan,
        happened_at=(termoil.yard.now - timedelta(hours=5)).isoformat(),
    )
    assert termoil.station.notices.count() == 0


def test_a_collection_notice_that_is_no_longer_true_raises_an_alarm_until_withdrawn(termoil):
    group = termoil.stand("6", tanks(2))
    termoil.do("notify_ready", group=group, carrier="carrier")
    termoil.do("start_unloading", group=group)
    assert termoil.alarms() == ["unloading"]
    termoil.do("withdraw_notice", notice=1, reason="too early")
    assert (termoil.alarms(), termoil.yard.all(Order)) == ([], ())


def test_wagons_are_not_planned_from_a_buffer_end_that_the_locomotive_cannot_reach(termoil):
    yard_with(termoil, tanks(2), "5")
    assert at_plan(termoil, source="5", side="even", track="13", crossing=True) == ["dead_end"]
    engine_on(termoil, "5", side="even")
    assert at_plan(termoil, source="5", side="even", track="13", entry="odd", crossing=True) == []


def test_only_tracks_where_wagons_may_stand_are_offered_in_place_of_a_short_one(termoil):
    yard_with(termoil, tanks(5))
    [short] = [one for one in termoil.try_begin("shunting", source="1A", track="8").findings if "others" in one.values]
    assert {"12", "13"} <= {*short.values["others"]}
    assert not {"10", "I", "II"} & {*short.values["others"]}


def test_a_move_takes_another_track_with_a_new_order_and_its_front_confirmed(termoil):
    standing = yard_with(termoil, tanks(2), "12")
    run = shunt(termoil, until="permit", source="12", track="7")
    termoil.do("close_track", track="7", reason="broken rail")
    assert against(termoil.try_step(run)) == ["track_closed"]
    termoil.do("go_back", run=run, step="destination")
    termoil.step(run, track="6")
    [order] = termoil.yard.all(Order)
    assert "6" in order.text.split()
    assert Notice.objects.get(key=1).withdrawn_at
    assert against(termoil.try_step(termoil.walk(run, until="permit"))) == ["front_unconfirmed"]
    termoil.do("go_back", run=run, step="front")
    termoil.walk(run)
    assert (termoil.standing("6"), termoil.alarms(), termoil.yard.all(Hold)) == ([standing], [], ())
