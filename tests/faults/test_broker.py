import os
import signal

from celery import Celery
from redis import Redis

from tests.support.services import wait_for


def test_a_worker_that_holds_an_unacknowledged_call_when_redis_dies_works_again(new_site, redis):
    site = new_site(REDIS_URL=redis.url)
    site.prepare()
    worker = site.worker(concurrency=2)
    pool = worker.children()

    def call():
        with Celery(broker=redis.url, set_as_current=False) as app:
            return app.send_task("korraldaja.sweep").id

    def await_line(words):
        wait_for(lambda: words in worker.output() or "Unrecoverable" in worker.output(), words)
        assert "Unrecoverable" not in worker.output()

    # A call is acknowledged when a process of the pool takes it up.
    for child in pool:
        os.kill(child, signal.SIGSTOP)
    await_line(f"[{call()}] received")
    with Redis(host="127.0.0.1", port=redis.port) as broker:
        wait_for(lambda: broker.info()["blocked_clients"] and broker.pubsub_numpat(), "the worker to ask for more")
    redis.kill()
    await_line("Connection to broker lost")
    for child in pool:
        os.kill(child, signal.SIGCONT)
    redis.start()
    await_line(f"[{call()}] succeeded")
