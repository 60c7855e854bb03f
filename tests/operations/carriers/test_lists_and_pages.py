from datetime import UTC, datetime

import pytest
import time_machine
from django.core.files.uploadedfile import SimpleUploadedFile

from notifications.models import Notice
from operations.carriers.records import Delivery
from operations.wagons.lists import MAX_BYTES, read_file
from operations.wagons.standing import particulars, wagons_on
from stations.models import Entry
from tests.support.carriers import SAMPLES, Api, browser_of, codes
from tests.support.scenes import consented
from tests.support.wagons import numbers, sample_tanks

NEW = "/s/live/deliveries/new/"
MISPAINTED = "73040041"


def upload(content):
    return SimpleUploadedFile("list", (SAMPLES / content).read_bytes() if isinstance(content, str) else content)


def check(api, content, **more):
    return api.client.post(f"{api.base}wagon-lists/check/", {"file": upload(content), **more})


@pytest.mark.parametrize("name", ["tanks.csv", "tanks-excel-et.csv", "tanks.xls"])
def test_checking_a_list_gives_its_wagons_and_stores_nothing(carrier, name):
    before = Entry.objects.count()
    wagons = check(carrier, name).json()["wagons"]
    assert (len(wagons), sum(one["axles"] for one in wagons)) == (24, 96)
    assert sum(round(float(one["load_t"]) * 10) for one in wagons) == 13941
    assert (wagons[0]["loaded"], wagons[0]["danger_class"], Entry.objects.count()) == (True, "3", before)


def test_checking_a_bad_list_names_each_row(carrier):
    answer = check(carrier, "tanks-bad.csv")
    named = [(one["wagon"], one["code"]) for one in answer.json()["errors"]]
    assert (answer.status_code, named) == (422, [(2, "check_digit"), (5, "duplicate"), (6, "negative")])
    assert check(carrier, b"7" * (MAX_BYTES + 1)).json()["errors"][0]["code"] == "too_large"
    assert carrier.client.post(f"{carrier.base}wagon-lists/check/", {"a": "b"}).json()["errors"][0]["field"] == "file"


def test_an_ambiguous_list_gets_a_question_and_is_read_with_the_answer(carrier):
    content = f"Wagon;Weight\n{numbers(1)[0]};58".encode()
    (question,) = check(carrier, content).json()["questions"]
    assert "load_t" in question["choices"]
    assert "JSON object" in check(carrier, content, answers="load_t").json()["errors"][0]["message"]
    assert check(carrier, content, answers=f'{{"{question["id"]}": "load_t"}}').json()["wagons"][0]["load_t"] == "58.0"


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_downloads_read_back_as_the_same_wagons(desk, carrier, rival, extension):
    desk.stand("12", sample_tanks(), carrier="carrier")
    standing = tuple(particulars(wagons_on(desk.yard, "12")))
    page = browser_of(desk.station, "observer").get(f"/s/live/tracks/12/wagons.{extension}")
    assert read_file(page.content).wagons == standing
    assert (
        read_file(carrier.get(f"deliveries/{carrier.announce(sample_tanks())}/wagons.{extension}").content).wagons
        == standing
    )
    assert standing[0].number.encode() not in rival.get("tracks/12/wagons.csv").content


def test_a_clerk_previews_a_file_and_only_what_was_shown_is_announced(desk):
    clerk = browser_of(desk.station, "carrier", "carrier")
    shown = clerk.post(NEW, {"file": upload("tanks-excel-et.csv")})
    assert "Wagons: 24. Axles: 96. Length: 288 m. Gross weight, t: 1,969.2." in shown.text
    commit = {"commit": shown.context["preview"].seal, "reference": "R <1>"}
    assert clerk.post(NEW, {"pasted": numbers(1)[0], **commit}).status_code == 200
    late = clerk.post(NEW, {"file": upload("tanks-excel-et.csv"), "expected_at": "soon", **commit})
    assert "is not a time" in late.text and "R &lt;1&gt;" in late.text
    assert desk.yard.all(Delivery) == ()
    followed = clerk.post(NEW, {"file": upload("tanks-excel-et.csv"), **commit}, follow=True)
    assert "Delivery 1 announced" in followed.text
    assert [(one.carrier, len(one.wagons)) for one in desk.yard.all(Delivery)] == [("carrier", 24)]


def test_a_clerk_amends_and_cancels_on_the_page(desk, carrier):
    carrier.announce(sample_tanks(), note="old")
    clerk = browser_of(desk.station, "carrier", "carrier")
    seal = clerk.get("/s/live/deliveries/1/amend/").context["preview"].seal
    clerk.post("/s/live/deliveries/1/amend/", {"commit": seal, "note": "", "reference": "new"})
    assert [(one.note, one.reference, len(one.wagons)) for one in desk.yard.all(Delivery)] == [("", "new", 24)]
    clerk.post("/s/live/deliveries/1/", {"reason": "no locomotive"})
    assert desk.yard.all(Delivery) == ()


@pytest.mark.parametrize(("role", "party", "accepted"), [("dispatcher", "", 1), ("carrier", "carrier", 0)])
def test_a_painted_number_is_confirmed_on_the_page_by_a_dispatcher_only(desk, role, party, accepted):
    client, form = browser_of(desk.station, role, party), {"pasted": MISPAINTED, "carrier": "carrier"}
    asked = client.post(NEW, form)
    assert asked.text.count('name="painted"') == accepted
    form |= {"source": asked.context["preview"].source, "painted": MISPAINTED}
    client.post(NEW, {**form, "commit": client.post(NEW, form).context["preview"].seal})
    assert len(desk.yard.all(Delivery)) == accepted


def test_a_clerk_reads_each_wagon_of_a_collection_notice(desk):
    listed = numbers(3)
    desk.do("notify_ready", group=desk.stand("12", " ".join(listed), carrier="carrier"), carrier="carrier")
    page = browser_of(desk.station, "carrier", "carrier").get("/s/live/carrier/")
    assert f"Your wagons: {', '.join(listed)}" in page.text


def test_a_clerk_answers_an_order_on_the_page(desk):
    desk.do("order_work", carrier="carrier", text="Move the tanks")
    clerk = browser_of(desk.station, "carrier", "carrier")
    page = clerk.post("/s/live/carrier/", {"order": "1", "answer": "declined", "note": "no crew"}, follow=True)
    assert "You have declined it." in page.text
    assert desk.alarms(danger_only=False) == ["order_declined"]


READY = {"valid_from": "2031-01-31T10:00Z", "valid_until": "2031-02-02T10:00Z", "signer": "Mets", "position": "juht"}


def test_a_railways_form_goes_to_both_under_its_own_monthly_numbers(desk):
    owner, other = browser_of(desk.station, "railway", "abemi"), Api(desk.station, "railway", "exmet")
    consented(desk, carrier="carrier")
    assert "only once you confirm" in owner.post("/s/live/railway/", READY).text
    sender = Api(desk.station, "railway", "abemi")
    owner.post("/s/live/railway/", {**READY, "confirmed": "on"})
    owner.post("/s/live/railway/", {**READY, "confirmed": "on"})
    other.send("commands/send_railway_notice/", {**READY, "confirmed": True})
    # Half an hour into February in Tallinn, and still January in UTC.
    for moment in (datetime(2031, 1, 31, 21, 30, tzinfo=UTC), datetime(2031, 1, 31, 22, 30, tzinfo=UTC)):
        with time_machine.travel(moment):
            sender.send("commands/send_railway_notice/", {**READY, "confirmed": True})
    sent = list(Notice.objects.filter(form="railway_readiness").order_by("key"))
    assert [(one.sender, one.number) for one in sent] == [
        ("abemi", 1),
        ("abemi", 2),
        ("exmet", 1),
        ("abemi", 1),
        ("abemi", 1),
    ]
    assert {copy.address for copy in sent[0].copies.all()} == {"maardu@railway.test", "dispatcher@railway.test"}
    assert all(words in sent[0].body for words in ("31.01.2031 12:00", "02.02.2031 12:00", "Mets", "juht", "ABEMI"))
    assert "…" not in sent[0].body


def test_a_railways_notice_is_on_the_board_until_its_own_sender_withdraws_it(desk):
    owner, board = browser_of(desk.station, "railway", "abemi"), browser_of(desk.station, "observer")
    owner.post("/s/live/railway/", {**READY, "confirmed": "on"})
    other = Api(desk.station, "railway", "exmet")
    assert codes(other.send("commands/withdraw_railway_notice/", {"notice": 1, "reason": "x"})) == ["not_there"]
    assert "Readiness notice 1 from ABEMI" in board.get("/s/live/").text
    owner.post("/s/live/railway/1/", {"reason": "crane on the track"})
    assert "Readiness notice 1 from ABEMI" not in board.get("/s/live/").text
    issued = Notice.objects.get(key=1).entry
    replays = [board.get("/s/live/replay/", {"entry": entry}).text for entry in (issued - 1, issued)]
    assert ["Readiness notice 1 from ABEMI" in page for page in replays] == [False, True]
