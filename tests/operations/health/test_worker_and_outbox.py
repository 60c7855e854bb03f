from dataclasses import replace

import pytest
import time_machine
from django.core.management import CommandError, call_command
from django.utils import timezone
from prometheus_client.parser import text_string_to_metric_families

from operations.alarms.registry import alarms_of
from operations.health.heartbeat import beat, expect_worker


@pytest.fixture
def clock(termoil):
    with time_machine.travel(timezone.now(), tick=False) as clock:
        yield clock


def metrics(client):
    families = text_string_to_metric_families(client.get("/metrics").text)
    return {(one.name, *one.labels.values()): one.value for family in families for one in family.samples}


def test_the_board_warns_after_a_minute_of_silence_and_not_in_a_replay(termoil, clock):
    beat()
    clock.shift(59)
    assert termoil.alarms() == []
    clock.shift(2)
    assert termoil.alarms() == ["worker_silent"]
    past = termoil.yard
    past.site = replace(past.site, past=True)
    assert alarms_of(past) == []
    beat()
    assert termoil.alarms() == []


def test_a_worker_that_never_started_is_missed_a_minute_after_the_server_did(termoil, clock, client):
    expect_worker()
    assert client.get("/healthz?strict").json()["status"] == "ok"
    clock.shift(61)
    assert termoil.alarms() == ["worker_silent"]
    assert client.get("/healthz").json()["worker"] == {"silent": True, "last_seen": None, "last_seen_seconds_ago": None}
    assert [client.get(path).status_code for path in ("/healthz", "/healthz?strict")] == [200, 503]
    with pytest.raises(CommandError, match="No worker has ever run"):
        call_command("check_worker")


def test_health_and_metrics_show_the_outbox_age_and_the_last_sign_of_life(termoil, clock, client):
    assert metrics(client)["korraldaja_outbox_oldest_age_seconds", "mail"] == 0
    for _ in range(2):
        termoil.do("order_warning", tracks="1", text="Rail broken")
        clock.shift(200)
    beat()
    seen = int(timezone.now().timestamp())
    clock.shift(7)
    health, figures = client.get("/healthz").json(), metrics(client)
    assert (health["status"], health["worker"]["last_seen_seconds_ago"]) == ("degraded", 7)
    assert health["outbox"]["mail"] == {"waiting": 2, "oldest_seconds": 407}
    assert figures["korraldaja_outbox_oldest_age_seconds", "mail"] == 407
    assert figures["korraldaja_outbox_waiting", "mail"] == 2
    assert figures["korraldaja_worker_last_seen_timestamp_seconds",] == seen
    assert figures["korraldaja_journal_entries_total",] == 3
