import subprocess
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from tests.support.services import wait_for
from tests.support.wagons import tanks

PAST_THE_LEASE = 200


def kill_web_at(rig, lever):
    # A server killed while it sends mail is the case of the worker's tests.
    wait_for(lambda: not rig.rows("SELECT 1 FROM notifications_outgoing WHERE status = 'queued'"), "the outbox")
    (rig.data / lever).touch()
    with ThreadPoolExecutor(1) as pool:
        ordering = pool.submit(rig.order)
        wait_for((rig.data / "stalled").exists, "the command to reach the lever")
        rig.kill("web")
    (rig.data / lever).unlink()
    (rig.data / "stalled").unlink()
    rig.start("web")
    return ordering.result()


def test_a_command_killed_before_its_commit_leaves_nothing_and_one_killed_after_it_is_not_repeated(either):
    before = kill_web_at(either, "stall-before-commit")
    assert either.unanswered == [before]
    assert before not in either.times_journalled()
    assert either.fates(before) == {}
    either.retry_unanswered()

    after = kill_web_at(either, "stall-after-commit")
    assert either.unanswered == [after]
    assert after in either.times_journalled()
    either.retry_unanswered()
    either.wind_on(PAST_THE_LEASE)
    either.audit(twice=[after])


def at_once(count, act):
    gate = Barrier(count)
    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(lambda index: (gate.wait(), act(index))[1], range(count)))


def test_twenty_clients_race_at_one_station(either):
    at_once(20, lambda _index: either.order())
    at_once(20, lambda _index: either.order("one-order-pressed-twenty-times"))
    assert either.unanswered == []

    lists = [tanks(1) for _ in range(20)]
    assert all(at_once(20, lambda index: either.mari.do("report_wagons", track="2", wagons=lists[index])))
    groups = [key for (key,) in either.rows("SELECT key FROM operations_grouprow WHERE track = '2'")]
    took_the_shoe = at_once(20, lambda index: either.mari.do("place_shoes", group=groups[index], odd_shoes="7"))
    assert took_the_shoe.count(True) == 1
    assert either.rows("SELECT count(*) FROM stations_entry WHERE kind = 'place_shoes' AND refused") == [(19,)]
    either.audit()


def test_web_processes_killed_under_load_lose_no_confirmed_command(deployed):
    with deployed.under_load():
        deployed.kill("web")
    deployed.start("web")
    deployed.retry_unanswered()
    deployed.audit()


def kill_worker_at(rig, answer):
    rig.smtp.answers.append(answer)
    text = rig.order()
    wait_for(lambda: rig.mails(text, offered=True), "the worker to reach the mail server")
    rig.kill("worker")
    assert rig.fates(text) == {"maardu": "queued"}
    return text


def test_a_worker_killed_before_the_mail_server_accepts_is_missed_and_its_notice_arrives_once(deployed):
    text = kill_worker_at(deployed, deployed.smtp.HANG)
    deployed.wind_on(PAST_THE_LEASE)
    health = deployed.health().json()
    assert (health["status"], health["worker"]["silent"]) == ("degraded", True)
    assert health["outbox"]["mail"]["oldest_seconds"] >= PAST_THE_LEASE
    assert "worker_silent" in deployed.alarms()
    assert not deployed.site.is_healthy("worker")

    deployed.start("worker")
    deployed.audit()
    assert len(deployed.mails(text)) == 1
    assert "worker_silent" not in deployed.alarms()


def test_a_worker_killed_after_the_mail_server_accepts_sends_it_twice_under_one_message_id(deployed):
    text = kill_worker_at(deployed, deployed.smtp.ACCEPT_AND_HANG)
    deployed.wind_on(PAST_THE_LEASE)
    deployed.start("worker")
    deployed.audit(twice=[text])
    assert len(deployed.mails(text)) == 2


def test_redis_flushed_and_restarted_loses_no_notice_and_holds_up_no_command(deployed):
    redis = deployed.site.redis
    with deployed.under_load():
        subprocess.run(["redis-cli", "-p", str(redis.port), "flushall"], check=True, capture_output=True)
    deployed.await_fate(deployed.order(), maardu="handed_over")

    redis.kill()
    unannounced = [deployed.order() for _ in range(3)]
    assert deployed.unanswered == []
    redis.start()
    deployed.audit()
    assert [len(deployed.mails(text)) for text in unannounced] == [1, 1, 1]


def test_postgresql_crashing_under_load_loses_no_confirmed_command(deployed, postgres):
    try:
        with deployed.under_load():
            postgres.stop()
        assert deployed.health().status_code == 503
        assert deployed.order() in deployed.unanswered
    finally:
        postgres.start()
    deployed.retry_unanswered()
    # A worker may have been between the mail server's answer and the database.
    claimed = "SELECT 1 FROM notifications_outgoing WHERE status = 'queued' AND attempts = 0"
    wait_for(lambda: not deployed.rows(claimed), "each message to be tried")
    deployed.wind_on(PAST_THE_LEASE)
    deployed.audit(twice=deployed.confirmed)
    assert deployed.health().status_code == 200


def test_one_refused_recipient_of_two_fails_alone_and_visibly(deployed):
    deployed.mari.slug = "pair"
    deployed.smtp.refused.add("maardu@railway.test")
    text = deployed.order()
    deployed.await_fate(text, maardu="failed", carrier="handed_over")
    assert "550 No such mailbox" in deployed.mari.get("poll/").text
    deployed.audit()
