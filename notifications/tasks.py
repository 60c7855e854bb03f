from celery import shared_task

from notifications import jobs


@shared_task(name="korraldaja.sweep")
def sweep() -> None:
    jobs.sweep()
