"""Notices against a real SMTP server. The test plays the worker by calling the sweep's own function."""

import io
import re
from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from django.utils import timezone
from pypdf import PdfReader

from notifications.models import Notice, Outgoing
from notifications.outbox import deliver_due
from stations.opening import create_station
from stations.rulebook import shipped_rulebooks
from tests.support.driver import Driver
from tests.support.scenes import consented
from tests.support.services import free_port


@pytest.fixture
def mail(smtp, settings):
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", smtp.port
    return smtp


def later(**time):
    return time_machine.travel(timezone.now() + timedelta(**time))


def status():
    return Outgoing.objects.earliest("pk").status


def link_in(message):
    return re.search(r"/acknowledge/\S+", message.get_body().get_content())[0]


def warn(desk, text="loose rail"):
    return desk.do("order_warning", tracks="3", text=text)


def test_the_readiness_notice_has_each_statement_and_blank_as_text_and_as_pdf(termoil, mail):
    with time_machine.travel(datetime(2026, 7, 14, 1, 0, tzinfo=UTC), tick=False):
        consented(termoil)
        assert (status(), mail.messages) == ("queued", [])
        deliver_due()
    [message] = mail.messages
    assert (message["From"], message["To"], status()) == (
        "dispatcher@railway.test",
        "maardu@railway.test",
        "handed_over",
    )
    pdf = PdfReader(io.BytesIO(next(message.iter_attachments()).get_content())).pages[0].extract_text()
    blanks = [
        "Maardu jaamakorraldaja",
        "nr 1, kuupäev 14.07.2026",
        "alates 14.07.2026 04:00 kuni 14.07.2026 05:15",
        "nimel: mari",
        "Amet: Harutee dispetšer",
        "Allkiri",
    ]
    statements = [
        "korras",
        "ei laadita",
        "Gabariidis",
        "valgustus",
        "pidurkingad",
        "Väravad",
        "inimesi ega masinaid",
        "ülesõidukohad",
        "kooskõlastatud",
        "väravate ees",
    ]
    for text in (message.get_body().get_content(), pdf):
        for words in blanks + statements:
            assert words in " ".join(text.split())


def test_numbers_are_gapless_and_start_anew_with_tallinns_month(termoil):
    for minute in (58, 59, 60, 61):
        with time_machine.travel(datetime(2027, 1, 31, 21, tzinfo=UTC) + timedelta(minutes=minute)):
            warn(termoil)
            termoil.attempt("cancel_warning", warning="99", reason="refused, so it takes no number")
    assert list(Notice.objects.order_by("key").values_list("month", "number")) == [
        ("2027-01", 1),
        ("2027-01", 2),
        ("2027-02", 1),
        ("2027-02", 2),
    ]


def test_opening_the_link_changes_nothing_and_its_button_acknowledges(termoil, mail, client):
    consented(termoil)
    deliver_due()
    link, head = link_in(mail.messages[0]), termoil.yard.site.head
    assert "I have read this notice" in client.get(link).text
    assert client.post(link[:-3] + "xx/", {"name": "Kask"}).status_code == 404
    assert "This is needed" in client.post(link, {"name": " "}).text
    assert termoil.yard.site.head == head
    with later(minutes=6):
        assert termoil.alarms() == ["notice_unacknowledged"]
        client.post(link, {"name": "Kask"})
        assert (Notice.objects.get().acknowledged_by, termoil.alarms()) == ("Kask", [])


def test_with_no_mail_server_the_alarm_says_so_until_someone_is_telephoned(termoil, settings):
    settings.MAIL_SERVER_IS_SET = False
    consented(termoil)
    assert (status(), termoil.alarms()) == ("no_server", ["no_mail_server"])
    termoil.do("acknowledge_notice", notice=1, name="Kask")
    assert termoil.alarms() == []


def test_a_retry_waits_its_time_and_keeps_its_message_id(termoil, mail):
    mail.answers = ["451 Try again later"]
    consented(termoil)
    deliver_due()
    deliver_due()
    assert (len(mail.offered), status(), termoil.alarms()) == (1, "delayed", ["notice_not_sent"])
    with later(seconds=6):
        deliver_due()
    assert mail.offered[0]["Message-ID"] == mail.messages[0]["Message-ID"] == Outgoing.objects.get().message_id
    assert (status(), termoil.alarms()) == ("handed_over", [])


def test_a_refused_address_fails_visibly_and_can_be_mended(termoil, mail):
    mail.refused = {"maardu@railway.test"}
    warn(termoil)
    deliver_due()
    assert (status(), Outgoing.objects.get().error, termoil.alarms()) == (
        "failed",
        "550 No such mailbox",
        ["notice_not_sent"],
    )
    Driver(termoil.station, "chief", "manager").do("set_address", contact="maardu", email="new@railway.test")
    termoil.do("resend_notice", notice=1)
    deliver_due()
    assert (mail.messages[0]["To"], termoil.alarms()) == ("new@railway.test", [])


def test_a_server_that_is_down_is_tried_again_for_a_day(termoil, mail, settings):
    settings.EMAIL_PORT = free_port()
    warn(termoil)
    deliver_due()
    assert status() == "delayed"
    with later(hours=25):
        deliver_due()
    assert status() == "failed"


def test_an_expired_notice_still_in_the_queue_is_never_sent(termoil, mail):
    consented(termoil)
    with later(hours=2):
        deliver_due()
    assert (status(), mail.offered) == ("cancelled", [])


@pytest.mark.parametrize("ending", ["withdrawn", "cancelled", "arrived"])
def test_a_notice_that_no_longer_holds_is_never_sent(termoil, mail, ending):
    run = consented(termoil)
    if ending == "withdrawn":
        termoil.do("withdraw_notice", notice=1, reason="a lorry is on the crossing")
        assert termoil.alarms() == ["consent_withdrawn"]
    elif ending == "cancelled":
        termoil.do("cancel_protocol", run=run, reason="a lorry is on the crossing")
    else:
        termoil.walk(run, until="secure")
    deliver_due()
    assert (status(), mail.offered) == ("cancelled", [])


def test_whoever_got_a_notice_is_told_of_its_withdrawal_and_cannot_acknowledge_it(termoil, mail, client):
    run = consented(termoil)
    deliver_due()
    termoil.do("cancel_protocol", run=run, reason="auto on ülesõidul")
    deliver_due()
    original, withdrawal = mail.messages
    assert withdrawal["Subject"].strip() == f"TAGASI VÕETUD: {original['Subject']}"
    assert "auto on ülesõidul" in withdrawal.get_body().get_content()
    assert "has been withdrawn" in client.post(link_in(original), {"name": "Kask"}).text
    assert Notice.objects.get(key=1).acknowledged_at is None


def test_a_training_stations_mail_reaches_only_its_mailbox(db, mail, settings, client):
    settings.MAIL_SERVER_IS_SET = True
    trainee = Driver(create_station("training", shipped_rulebooks()["termoil"]))
    warn(trainee)
    deliver_due()
    client.force_login(trainee.membership.user)
    assert (status(), mail.offered) == ("mailbox", [])
    assert "loose rail" in client.get("/s/training/mailbox/").text


def test_a_warning_is_ordered_changed_and_cancelled_by_mail(termoil, mail):
    warn(termoil)
    deliver_due()
    assert termoil.refused("withdraw_notice", notice=1, reason="a slip") == ["states_a_warning"]
    termoil.do("change_warning", warning="1", tracks="3 25", text="loose rail", speed_kmh=5)
    deliver_due()
    termoil.do("cancel_warning", warning="1", reason="repaired")
    deliver_due()
    assert [message["Subject"].strip().split(",")[0] for message in mail.messages] == [
        "Hoiatuse 1 tellimus",
        "Hoiatuse 1 muudatus",
        "Hoiatuse 1 tühistamine",
    ]
    assert "Tee: 3, 25" in mail.messages[1].get_body().get_content()
    assert termoil.refused("cancel_warning", warning="1", reason="again") == ["not_there"]


def test_users_text_stays_text_in_mail_and_pages(termoil, mail, signed_in):
    warn(termoil, "Рельс {signer} <script>x</script>\r\nBcc: someone@railway.test")
    deliver_due()
    [message] = mail.messages
    assert message["Bcc"] is None
    assert "Рельс {signer} <script>" in message.get_body().get_content()
    assert "Рельс" in PdfReader(io.BytesIO(next(message.iter_attachments()).get_content())).pages[0].extract_text()
    for page in ("", "notices/", "notices/1/", "handover/"):
        assert "&lt;script&gt;x" in signed_in.get(f"/s/live/{page}").text


def test_a_warnings_delayed_order_never_arrives_after_its_change(termoil, mail):
    mail.answers = ["451 Try again later"]
    warn(termoil)
    deliver_due()
    termoil.do("change_warning", warning="1", tracks="3", text="loose rail", speed_kmh=5)
    with later(minutes=1):
        deliver_due()
    assert ["muudatus" in message["Subject"] for message in mail.messages] == [True]
