"""Background work. Celery or a thread in the server only decides when `sweep` runs; the database holds what is due."""

import logging
import threading
from collections.abc import Callable

from django.conf import settings
from django.db import close_old_connections, transaction

logger = logging.getLogger(__name__)

SWEEP_SECONDS = 5
# Each does whatever is due, and may run in several processes at once.
JOBS: list[Callable[[], object]] = []

_woken = threading.Event()


def sweep() -> None:
    for job in JOBS:
        close_old_connections()
        try:
            job()
        except Exception:
            logger.exception("A background job failed; the next sweep tries again")


def _wake_worker() -> None:
    from config.celery import app

    try:
        app.send_task("korraldaja.sweep", retry=False, ignore_result=True)
    except Exception as error:
        logger.warning("The broker did not take the call (%s); the periodic sweep will send the mail", error)


def _run_thread(work: Callable[[], None]) -> None:
    while True:
        _woken.wait(SWEEP_SECONDS if work is sweep else None)
        _woken.clear()
        work()


def wake() -> None:
    """Asks for a sweep once the transaction has committed."""
    transaction.on_commit(_woken.set)


def start_thread() -> None:
    """With a broker the thread only passes the call on, so that a dead Redis never holds up a dispatcher's click."""
    work = _wake_worker if settings.CELERY_BROKER_URL else sweep
    threading.Thread(target=_run_thread, args=[work], name="outbox", daemon=True).start()
