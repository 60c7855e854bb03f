import threading

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from notifications.commands import ReportDelivery
from notifications.inbox import fetching
from notifications.inbox.parsing import read_letter
from notifications.inbox.records import WaitingMail
from notifications.models import Incoming, Mailbox, Notice, Outgoing, Status
from operations.alarms.registry import STATUSES
from operations.carriers.records import Delivery
from operations.wagons.lists import read_text, write_xlsx
from operations.wagons.particulars import weight_of
from operations.wagons.records import Wagon
from stations.desk import SYSTEM
from stations.door import execute
from stations.input_errors import InputError
from tests.support.carriers import SAMPLES, Api, Imap, Relay, letter, receive, self_signed, two_carriers
from tests.support.scenes import ENGINE, consented
from tests.support.wagons import numbers, sample_tanks

CUT_SHORT = b'From: a@b.test\r\nSubject: Half\r\nContent-Type: multipart/mixed; boundary="x"\r\n\r\n--x\r\n\r\nhalf a'


@pytest.fixture
def imap(tmp_path, settings):
    server = Imap(tmp_path)
    settings.IMAP_URL = server.url
    yield server
    server.kill()


def filed():
    return list(Incoming.objects.order_by("key").values_list("subject", "kind"))


def statuses(desk):
    return [one.text for source in STATUSES for one in source(desk.yard)]


def report(copy, action="failed"):
    return (
        "From: MAILER-DAEMON@mx.test\r\nTo: dispatcher@railway.test\r\nSubject: Undelivered\r\n"
        'Content-Type: multipart/report; report-type=delivery-status; boundary="b"\r\n\r\n'
        "--b\r\n\r\nSorry.\r\n--b\r\nContent-Type: message/delivery-status\r\n\r\nReporting-MTA: dns; mx.test\r\n\r\n"
        f"Final-Recipient: rfc822; {copy.address}\r\nAction: {action}\r\n\r\n"
        f"--b\r\nContent-Type: text/rfc822-headers\r\n\r\nMessage-ID: {copy.message_id}\r\n\r\n--b--\r\n"
    ).encode()


def test_an_xlsx_goes_from_a_real_imap_server_to_a_reception(desk, imap, client):
    listed = read_text(sample_tanks()).wagons
    imap.put(letter("Rong 3412", files={"vagunid.xlsx": write_xlsx(listed), "logo.png": b"\x89PNG\0\0"}))
    fetching.fetch_mail()
    assert (desk.yard.all(Delivery), desk.yard.all(Wagon)) == ((), ())
    assert "Unread mail: 1" in statuses(desk)

    client.force_login(desk.membership.user)
    assert "A draft announcement. Wagons: 24." in client.get("/s/live/inbox/1/").text
    shown = client.get("/s/live/inbox/1/lists/1/").context
    offered = {control.name: control.value for control in shown["form"].controls}
    assert (offered["carrier"], offered["reference"]) == ("carrier", "Rong 3412")
    assert client.post("/s/live/inbox/1/lists/1/", {**offered, "commit": shown["preview"].seal}).status_code == 302
    assert desk.yard.all(WaitingMail) == ()

    desk.walk(desk.begin("reception", delivery="1", locomotives=ENGINE, line="II"), reception_track="1A")
    assert sorted(desk.standing("1A")[0]) == sorted(wagon.number for wagon in listed)
    assert str(weight_of(wagon.particulars for wagon in desk.yard.all(Wagon))) == "1969.2"
    assert desk.journal_faults() == []


def test_each_message_is_filed_once_and_an_unreadable_one_blocks_no_other(desk, imap, client, monkeypatch):
    monkeypatch.setattr(fetching, "MAX_MEGABYTES", 1)
    good = letter("Good")
    imap.put(CUT_SHORT, letter("Huge", files={"a.bin": bytes(2**20)}), good, b"Received: again\r\n" + bytes(good))
    fetching.fetch_mail()
    fetching.fetch_mail()
    # As after the folder has been rebuilt.
    Mailbox.objects.update(uid_validity=1)
    fetching.fetch_mail()
    assert filed() == [("Half", "unreadable"), ("Huge", "unreadable"), ("Good", "message")]
    client.force_login(desk.membership.user)
    assert "It is damaged or cut short." in client.get("/s/live/inbox/1/").text
    assert client.get("/s/live/inbox/1.eml").content == CUT_SHORT
    with imap.session() as session:
        session.select("INBOX", readonly=True)
        assert session.search(None, "UNSEEN")[1] == [b"1 2 3 4"]


def test_a_message_that_drops_the_connection_is_shown_as_unreadable_and_blocks_no_other(desk, imap, settings):
    imap.put(letter("Bad text", "POISON"), letter("POISON"), letter("Good"))
    with Relay(imap, drops=lambda answer: b"POISON" in answer) as relay:
        settings.IMAP_URL = relay.url
        fetching.fetch_mail()
        Mailbox.objects.update(last_uid=0)
        fetching.fetch_mail()
    assert filed() == [("Bad text", "unreadable"), ("UID 102", "unreadable"), ("Good", "message")]
    assert "would not hand it over" in Api(desk.station, "observer").results("inbox/")[0]["fault"]
    assert Mailbox.objects.get().error == ""


def test_a_passing_drop_or_an_outage_makes_no_message_unreadable(desk, imap, settings):
    imap.put(letter("First", "HICCUP"), letter("Second", "OUTAGE"))
    ahead, down = [b"HICCUP", b"OUTAGE"], threading.Event()

    def drops(answer):
        met = ahead.pop(0) if ahead and ahead[0] in answer else None
        if met == b"OUTAGE":
            down.set()
        return met or down.is_set()

    with Relay(imap, drops=drops) as relay:
        settings.IMAP_URL = relay.url
        fetching.fetch_mail()
        assert filed() == [("First", "message")]
        assert "Incoming mail cannot be fetched" in statuses(desk)
        down.clear()
        fetching.fetch_mail()
    assert filed() == [("First", "message"), ("Second", "message")]


def test_imaps_reads_only_from_a_server_whose_certificate_holds(desk, imap, tmp_path, settings, monkeypatch):
    imap.put(letter("Good"))
    certificate = self_signed(tmp_path)
    with Relay(imap, certificate) as relay:
        settings.IMAP_URL = relay.url
        fetching.fetch_mail()
        assert "CERTIFICATE_VERIFY_FAILED" in Mailbox.objects.get().error
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
        fetching.fetch_mail()
    assert filed() == [("Good", "message")]


def test_a_refused_sign_in_shows_on_the_board_without_the_password(desk, imap, settings):
    settings.IMAP_URL = imap.url.replace("p%40ss", "wrong-word")
    fetching.fetch_mail()
    assert "Incoming mail cannot be fetched" in statuses(desk)
    assert "wrong-word" not in str(list(Mailbox.objects.values()))
    settings.IMAP_URL = imap.url
    fetching.fetch_mail()
    assert statuses(desk) == []


def test_across_a_network_the_password_goes_only_to_a_trusted_server(desk, tmp_path, settings, monkeypatch):
    certificate = self_signed(tmp_path)
    server = Imap(tmp_path, certificate)
    settings.IMAP_URL = server.url
    monkeypatch.setattr("notifications.inbox.imap.LOOPBACK", ())
    try:
        fetching.fetch_mail()
        assert "CERTIFICATE_VERIFY_FAILED" in Mailbox.objects.get().error
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
        fetching.fetch_mail()
        assert Mailbox.objects.get().error == ""
    finally:
        server.kill()


def test_a_reply_acknowledges_only_once_the_dispatcher_accepts_it(desk, client):
    consented(desk, carrier="carrier")
    receive(letter("Re: teade", "Sain kätte.", In_Reply_To=Outgoing.objects.get().message_id))
    assert Notice.objects.get().acknowledged_at is None
    client.force_login(desk.membership.user)
    assert "not from the address that the notice went to" in client.get("/s/live/inbox/1/").text
    assert "Message 1 about Readiness notice 1" in client.get("/s/live/notices/1/").text
    client.post("/s/live/inbox/1/", {"deed": "accept_reply", "name": "Kask"})
    assert (Notice.objects.get().acknowledged_by, desk.yard.all(WaitingMail)) == ("Kask", ())


def test_an_out_of_office_answer_or_a_delay_report_is_neither_reply_nor_bounce(desk):
    consented(desk, carrier="carrier")
    copy = Outgoing.objects.get()
    receive(letter("Puhkusel", In_Reply_To=copy.message_id, Auto_Submitted="auto-replied"))
    receive(report(copy, "delayed"))
    assert [(one.kind, one.answers) for one in Incoming.objects.all()] == [("automatic", copy)] * 2
    assert desk.refused("accept_reply", message=1, name="Kask") == ["not_a_reply"]
    assert desk.refused("accept_bounce", message=2) == ["not_a_bounce"]


def test_a_bounce_is_shown_at_once_and_fails_the_copy_when_accepted(desk):
    desk.do("order_work", carrier="carrier", text="Move the tanks")
    copy = Outgoing.objects.get()
    execute(desk.station, SYSTEM, ReportDelivery, {"message": copy.pk, "status": "handed_over"})
    receive(report(copy))
    assert (desk.alarms(danger_only=False), Outgoing.objects.get().status) == (["notice_bounced"], Status.HANDED_OVER)
    desk.do("accept_bounce", message=1)
    assert (desk.alarms(danger_only=False), Outgoing.objects.get().status) == (["notice_not_sent"], Status.FAILED)
    desk.do("resend_notice", notice=1)
    assert Outgoing.objects.get().status == Status.QUEUED


def test_a_table_in_an_html_message_becomes_a_draft(desk):
    first, second = numbers(2)
    rows = f"<tr><td><p>{first}</p></td><td>58,4</td></tr><tr><td>{second}</td><td>0</td></tr>"
    body = f"<style>p{{}}</style><p>Tere!</p><table><tr><th>Vaguni nr</th><th>Kauba kaal</th></tr>{rows}</table>"
    receive(letter(body=body, subtype="html"))
    desk.do("accept_mailed_list", message=1, attachment=0, carrier="carrier")
    assert [(one.number, one.loaded) for one in desk.yard.all(Delivery)[0].wagons] == [(first, True), (second, False)]


def test_a_message_waits_until_each_of_its_lists_is_accepted_and_a_bad_one_needs_mending(desk):
    receive(letter(files={"good.csv": sample_tanks().encode(), "bad.csv": (SAMPLES / "tanks-bad.csv").read_bytes()}))
    accept = {"message": 1, "carrier": "carrier"}
    desk.do("accept_mailed_list", attachment=1, **accept)
    assert desk.refused("accept_mailed_list", attachment=1, **accept) == ["list_accepted"]
    (waiting,) = Api(desk.station, "observer").results("inbox/", waiting=True)
    assert [(one["wagon_count"], one["delivery"]) for one in waiting["attachments"]] == [(24, 1), (0, None)]
    with pytest.raises(InputError, match="Give the wagons"):
        desk.do("accept_mailed_list", attachment=2, **accept)
    desk.do("accept_mailed_list", attachment=2, wagons=numbers(1), **accept)
    assert desk.yard.all(WaitingMail) == ()


def test_mail_goes_to_the_station_that_it_is_addressed_to(desk):
    other = two_carriers("other", "jaan")
    Api(other.station, "manager").send("commands/set_address/", {"contact": "dispatcher", "email": "desk@other.test"})
    receive(letter("Theirs", To="Desk <DESK@other.test>"))
    receive(letter("Nobody's", To="somebody@else.test", From="x@else.test"))
    assert set(Incoming.objects.values_list("subject", "station__slug")) == {("Theirs", "other"), ("Nobody's", "live")}


def test_a_senders_markup_and_files_stay_inert(desk, client):
    receive(letter("<script>a</script>", "<img src=x>", files={'a"b.html': b"<script>a</script>"}))
    client.force_login(desk.membership.user)
    assert not any(
        tag in client.get(f"/s/live/inbox/{page}").text for page in ("", "1/") for tag in ("<script>a", "<img")
    )
    download = client.get("/s/live/inbox/1/files/1/")
    assert (download["Content-Type"], download["Content-Disposition"][:10]) == (
        "application/octet-stream",
        "attachment",
    )


def test_headers_in_raw_utf8_and_encoded_words_are_read():
    raw = (
        "From: =?utf-8?q?J=C3=BCri?= <J@a.test>\nSubject: Вагоны\nContent-Type: text/plain; charset=cp1257\n\n".encode()
    )
    read = read_letter(raw + "Tühi".encode("cp1257"))
    assert (read.sender_name, read.sender, read.subject, read.body) == ("Jüri", "j@a.test", "Вагоны", "Tühi")


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.integers(0, 500), st.integers(0, 40), st.binary(max_size=30))
def test_any_damage_gives_a_letter_that_a_database_can_hold(start, length, noise):
    raw = bytes(letter("Tere õhtust", files={"ü.csv": b"1"}, Message_ID="<1@railway.test>"))
    read = read_letter(raw[:start] + noise + raw[start + length :])
    texts = [read.sender, read.sender_name, read.subject, read.body, *read.references, *dict(read.files)]
    assert b"\0" not in "".join(texts).encode()
