"""The Celery application: `celery -A config.celery worker` and `… beat`."""

import os

from celery import Celery
from celery.signals import worker_init

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

app = Celery("korraldaja")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks(["notifications"])


@worker_init.connect
def drop_unacknowledged_calls(**_details: object) -> None:
    """Kombu 5.7 hands them back even to a dead Redis, and the error leaves the worker running but deaf.

    Nothing is lost with them: a call only wakes the worker, and beat repeats it.
    """
    from kombu.transport.redis import Channel

    Channel.do_restore = False
