"""Orders, movements, wagons, warnings and the event feed, as a carrier's system sees them."""

import json
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import time_machine

from notifications.models import Notice
from tests.support.carriers import Api
from tests.support.driver import cautions
from tests.support.scenes import ENGINE, engine_on
from tests.support.wagons import numbers, tanks


def test_a_carrier_answers_its_own_order_and_that_acknowledges_the_notice(desk, carrier, rival):
    desk.do("order_work", carrier="carrier", text="Move the tanks")
    (order,) = carrier.results("orders/", answered=False)
    assert rival.send(f"orders/{order['id']}/answer/", {"answer": "declined"}).status_code == 404
    assert Notice.objects.get().acknowledged_at is None
    answered = carrier.send(f"orders/{order['id']}/answer/", {"answer": "accepted"}, key="k")
    assert answered.json() == order | {"answer": "accepted", "status": "open"}
    assert Notice.objects.get().acknowledged_at is not None
    assert carrier.results("orders/", answered=False) == []
    desk.do("close_order", order=order["id"])
    assert carrier.send(f"orders/{order['id']}/answer/", {"answer": "accepted"}, key="k").status_code == 200
    assert carrier.get(f"orders/{order['id']}/").json() == answered.json() | {"status": "closed"}
    assert rival.get(f"orders/{order['id']}/").status_code == 404
    assert carrier.event_types() == ["order.placed", "order.changed", "order.closed"]


def test_moving_a_rivals_wagons_does_not_give_their_numbers_away(desk, carrier, rival):
    desk.stand("1A", tanks(3), carrier="rival")
    (theirs,) = desk.standing("1A")
    engine_on(desk, "1A", carrier="carrier")
    run = desk.begin("shunting", locomotive=ENGINE, source="1A", count=3, track="2")
    (mine,), (same,) = carrier.results("movements/"), rival.results("movements/")
    assert (mine["locomotive"], mine["wagons"], same["locomotive"], same["wagons"]) == (ENGINE, [], None, theirs)
    mailed = Notice.objects.get().body
    assert "Vagunid: " in mailed and ": 3\n" in mailed
    seen = mailed + json.dumps(carrier.results("orders/"))
    desk.walk(run)
    seen += json.dumps([carrier.results("events/"), carrier.results("wagons/")])
    assert "order.closed" in seen and "movement.finished" in seen
    assert [number for number in theirs if number in seen] == []
    (moved,) = rival.results("events/", type="wagons.moved")
    assert {(one["from_track"], one["to_track"]) for one in moved["data"]["wagons"]} == {("1A", "2")}


def test_a_collection_notice_numbers_the_carriers_own_wagons_and_counts_the_rest(desk):
    own, theirs = numbers(2)
    desk.do("report_wagons", track="12", wagons=own, carrier="carrier")
    assert cautions(desk.do("notify_ready", group=desk.group("12"), carrier="carrier")) == []
    desk.do("report_wagons", track="13", wagons=theirs, carrier="rival")
    desk.do("report_wagons", track="12", wagons=f"{own} {theirs}", carrier="carrier")
    sent = desk.do("notify_ready", group=desk.group("12"), carrier="carrier")
    assert [(one.code, one.values["wagons"]) for one in sent.findings] == [("numbers_withheld", [theirs])]
    mailed = Notice.objects.latest("key").body
    assert f"Vagunid: {own}, " in mailed and theirs not in mailed


def test_a_rivals_number_typed_into_a_work_order_is_withheld_and_the_dispatcher_is_told(desk, carrier):
    own, theirs = numbers(2)
    desk.stand("12", own, carrier="carrier")
    desk.stand("13", theirs, carrier="rival")
    sent = desk.do("order_work", carrier="carrier", text=f"Put {own} behind {theirs[:4]} {theirs[4:]}")
    assert cautions(sent) == ["numbers_withheld"]
    assert f"Put {own} behind ********\n" in Notice.objects.get().body
    assert cautions(desk.do("order_work", carrier="carrier", text=f"Move {own}, waybill 9{theirs}")) == []
    assert [one["text"] for one in carrier.results("orders/")] == [
        f"Put {own} behind ********",
        f"Move {own}, waybill 9{theirs}",
    ]


def test_an_order_for_later_tells_the_carriers_system_its_time(desk, carrier):
    desk.do("order_work", carrier="carrier", text="Move the tanks", time="2031-01-05T10:00Z")
    assert "05.01.2031 12:00" in carrier.results("orders/")[0]["text"]


def test_the_staff_can_narrow_orders_and_wagons_to_one_carrier(desk):
    for party, track in (("carrier", "12"), ("rival", "13")):
        desk.do("report_wagons", track=track, wagons=tanks(1), carrier=party)
        desk.do("order_work", carrier=party, text="Wait")
    observer = Api(desk.station, "observer")
    for path in ("orders/", "wagons/"):
        assert [one["carrier"] for one in observer.results(path, carrier="rival")] == ["rival"]


def test_warnings_reach_every_carrier(desk, carrier, rival):
    desk.do("order_warning", tracks="1A", text="loose rail", speed_kmh=5)
    assert [(one["tracks"], one["speed_kmh"]) for one in rival.results("warnings/")] == [(["1A"], 5)]
    desk.do("cancel_warning", warning="1", reason="mended")
    assert carrier.results("warnings/") == []
    assert carrier.event_types() == rival.event_types() == ["warning.issued", "warning.cancelled"]


def test_paging_skips_nothing_when_a_wagon_leaves_between_pages(desk, carrier):
    listed = numbers(5)
    desk.stand("12", " ".join(listed), carrier="carrier")
    desk.stand("13", tanks(1), carrier="carrier")
    first = carrier.get("wagons/", limit=2, track="12").json()
    desk.do("report_wagons_gone", wagons=listed[0], reason="taken")
    second = carrier.client.get(first["next"]).json()
    last = carrier.client.get(second["next"]).json()
    assert [one["number"] for page in (first, second, last) for one in page["results"]] == listed
    assert last["next"] is None


def test_a_mistyped_filter_is_an_error_and_not_an_unfiltered_list(carrier):
    assert carrier.get("wagons/", trak="12").json()["errors"] == [
        {"field": "trak", "message": "There is no such field."}
    ]


def test_the_feed_resumes_from_its_cursor(carrier):
    carrier.announce(tanks(1))
    cursor = carrier.get("events/").json()["cursor"]
    assert carrier.get("events/", cursor=cursor).json() == {"results": [], "cursor": cursor, "next": None}
    later = carrier.announce(tanks(1))
    assert [event["data"]["id"] for event in carrier.results("events/", cursor=cursor)] == [later]


def test_a_token_past_its_rate_is_told_when_to_come_back(desk, carrier, rival, settings):
    settings.REST_FRAMEWORK = settings.REST_FRAMEWORK | {
        "DEFAULT_THROTTLE_RATES": {"outsider": "2/min", "staff": "9/min"}
    }
    minute = int(time.time()) // 60 * 60
    with time_machine.travel(minute + 45, tick=False) as clock:
        *allowed, refused = (carrier.get("wagons/") for _ in range(3))
        assert [one.status_code for one in allowed] == [200, 200]
        assert (refused.status_code, refused["Retry-After"], refused.json()["status"]) == (429, "15", 429)
        assert rival.get("wagons/").status_code == 200
        dispatcher = Api(desk.station, "dispatcher")
        assert {dispatcher.get("wagons/").status_code for _ in range(3)} == {200}
        clock.shift(15)
        assert carrier.get("wagons/").status_code == 200


def test_the_feed_misses_nothing_while_several_systems_write(new_site, postgres):
    """On PostgreSQL, where transactions really overlap."""
    site = new_site(WEB_CONCURRENCY="2", API_RATE_LIMIT="1000000", DATABASE_URL=postgres.new_database())
    token = site.prepare("print(issue_token(station, 'carrier', 'feed', 'carrier'))")
    site.serve()

    def call(path, body=None):
        headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
        data = json.dumps(body).encode() if body else None
        asked = urllib.request.Request(f"{site.url}/api/v1/stations/live/{path}", data, headers)
        with urllib.request.urlopen(asked, timeout=120) as answer:
            return json.load(answer)

    seen, cursor = [], 0
    with ThreadPoolExecutor(6) as pool:
        writes = [pool.submit(call, "deliveries/", {"wagons": [number]}) for number in numbers(48)]
        while True:
            finished = all(write.done() for write in writes)
            page = call(f"events/?cursor={cursor}&limit=5")
            seen, cursor = seen + [event["data"]["id"] for event in page["results"]], page["cursor"]
            if finished and not page["next"]:
                break
    assert seen == sorted(write.result()["id"] for write in writes) == list(range(1, 49))
