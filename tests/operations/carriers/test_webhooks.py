import json
from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone
from standardwebhooks import Webhook as Verifier
from standardwebhooks import WebhookVerificationError

from notifications import outbox, webhooks
from notifications.models import Outgoing, Status
from stations.opening import create_station
from stations.rulebook import shipped_rulebooks
from tests.support.carriers import Api, Receiver, add_webhook, self_signed
from tests.support.scenes import ENGINE
from tests.support.services import wait_for
from tests.support.wagons import numbers, sample_tanks, tanks


@pytest.fixture
def receiver():
    with Receiver() as server:
        yield server


@pytest.fixture
def hook(desk, receiver):
    return add_webhook(desk.station, "carrier", receiver.url)


def call(hook):
    webhooks.call_due(str(hook.pk))
    return list(webhooks.calls_of(hook.station).order_by("pk").values_list("status", flat=True))


def test_a_delivery_goes_from_its_announcement_to_a_signed_webhook_on_departure(desk, carrier, rival, receiver, hook):
    delivery = carrier.announce(sample_tanks(), locomotive="C30-M 1564")
    rival.announce(tanks(1))
    desk.walk(desk.begin("reception", delivery=str(delivery), line="II"), reception_track="1A")
    (arrived,) = desk.standing("1A")
    desk.do("report_locomotive", locomotive="C30-M 1564", track="1A", side="odd", carrier="carrier")
    desk.walk(desk.begin("dispatch", locomotive="C30-M 1564", source="1A", count=20))
    assert set(call(hook)) == {Status.HANDED_OVER}

    events = [Verifier(hook.secret).verify(body, headers) for _path, headers, body in receiver.calls]
    assert events == carrier.results("events/", limit=500)
    assert [one["type"] for one in events if not one["type"].startswith("movement.")] == [
        "delivery.announced",
        "delivery.receiving",
        "delivery.arrived",
        "wagons.arrived",
        "wagons.departed",
    ]
    (departure,) = (one for one in events if one["type"] == "wagons.departed")
    assert sorted(one["number"] for one in departure["data"]["wagons"]) == sorted(arrived[:20])
    assert sorted(carrier.get(f"deliveries/{delivery}/").json()["standing"]) == sorted(arrived[20:])
    _path, headers, body = receiver.calls[-1]
    with pytest.raises(WebhookVerificationError):
        Verifier(hook.secret).verify(body.replace(b"live", b"evil"), headers)


def test_a_failed_call_is_repeated_later_under_the_same_id(carrier, receiver, hook):
    receiver.answers = [503]
    carrier.announce(tanks(1))
    assert call(hook) == call(hook) == [Status.DELAYED]
    with time_machine.travel(timezone.now() + timedelta(seconds=6)):
        assert call(hook) == [Status.HANDED_OVER]
    first, second = (headers["webhook-id"] for _path, headers, _body in receiver.calls)
    assert first == second


@pytest.mark.parametrize("status", [302, 307])
def test_a_redirect_is_not_followed(carrier, receiver, hook, status):
    receiver.answers = [status]
    carrier.announce(tanks(1))
    assert call(hook) == [Status.FAILED]
    assert [path for path, _headers, _body in receiver.calls] == ["/hooks"]


def test_https_is_spoken_only_to_a_server_whose_certificate_holds(desk, carrier, tmp_path, monkeypatch):
    certificate = self_signed(tmp_path)
    with Receiver(certificate) as receiver:
        hook = add_webhook(desk.station, "carrier", receiver.url)
        carrier.announce(tanks(1))
        assert (call(hook), receiver.calls) == ([Status.DELAYED], [])
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
        Outgoing.objects.update(next_attempt_at=timezone.now())
        assert call(hook) == [Status.HANDED_OVER]


def test_a_removed_webhook_gets_nothing_more(carrier, receiver, hook):
    carrier.announce(tanks(1))
    key = str(hook.pk)
    webhooks.remove_webhook(hook)
    carrier.announce(tanks(1))
    webhooks.call_due(key)
    assert (receiver.calls, Outgoing.objects.get().status) == ([], Status.CANCELLED)


def test_a_training_station_calls_nobody(db, receiver):
    station = create_station("training", shipped_rulebooks()["termoil"])
    hook = add_webhook(station, "*", receiver.url)
    Api(station).announce(numbers(1))
    assert (call(hook), receiver.calls) == ([Status.MAILBOX], [])


def test_the_mail_job_leaves_webhooks_alone(carrier, receiver, hook):
    carrier.announce(tanks(1))
    outbox.deliver_due()
    assert (receiver.calls, Outgoing.objects.get().attempts) == ([], 0)


@pytest.mark.parametrize(
    "url", ["ftp://carrier.test/", "carrier.test", "https://a:b@carrier.test/", "http://[/", "http://a.test/\n"]
)
def test_an_address_that_is_no_plain_web_address_is_refused(url):
    with pytest.raises(ValueError):
        webhooks.checked_url(url)


def test_only_a_single_hosts_address_passes_the_check():
    """A question to a pure function: nothing is connected to."""
    assert webhooks.objection_to("127.0.0.1", "http") == ""
    assert all(webhooks.objection_to(address, "https") for address in ("fe80::1", "ff02::1", "::ffff:0.0.0.0"))


def test_a_hanging_webhook_and_a_hanging_mailbox_hold_up_neither_a_notice_nor_another_webhook(new_site, smtp):
    with Receiver() as hanging, Receiver() as sound, Receiver() as silent:
        hanging.open.clear()
        # A web server never greets, so to an IMAP client it is one that hangs.
        site = new_site(EMAIL_URL=smtp.url, IMAP_URL=f"imap://desk:word@127.0.0.1:{silent.server.server_port}")
        site.prepare(
            "from tests.support.carriers import add_webhook\n"
            f"for url in {[hanging.url, sound.url]!r}: add_webhook(station, 'carrier', url)\n"
            f"run = mari.begin('reception', locomotives={ENGINE!r}, wagons=tanks(2), line='II')\n"
            "mari.walk(run, until='crew_checks', reception_track='1A')"
        )
        site.serve()
        wait_for(lambda: smtp.messages and hanging.calls and len(sound.calls) >= 5, "the notice and the events")
        # Its five calls were queued before the notice, and each takes a whole timeout.
        assert len(hanging.calls) < 5
        assert "Valmisolekuteade" in smtp.messages[0]["Subject"]
        assert "mailbox could not be read" not in site.web.output()
        assert json.loads(hanging.calls[0][2]) == sound.events()[0]
