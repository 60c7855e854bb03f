from django.db import models
from django.utils.translation import gettext_lazy as _

from stations.models import Station
from stations.wording import Text


class Notice(models.Model):
    """A written notice, as issued."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="notices", db_index=False)
    key = models.PositiveIntegerField()
    entry = models.PositiveBigIntegerField()
    form = models.CharField(max_length=30)
    titles = models.JSONField()
    sender = models.CharField(max_length=30)
    month = models.CharField(max_length=7)
    number = models.PositiveIntegerField()
    subject = models.TextField()
    body = models.TextField()
    issued_at = models.DateTimeField()
    valid_until = models.DateTimeField(null=True)
    withdrawn_at = models.DateTimeField(null=True)
    acknowledged_at = models.DateTimeField(null=True)
    acknowledged_by = models.CharField(max_length=200, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["station", "key"], name="one_notice_a_key"),
            models.UniqueConstraint(
                fields=["station", "sender", "form", "month", "number"], name="one_notice_a_number"
            ),
        ]

    @property
    def title(self) -> Text:
        return Text(self.titles)


class Status(models.TextChoices):
    QUEUED = "queued", _("queued, not sent yet")
    DELAYED = "delayed", _("not sent yet, trying again")
    HANDED_OVER = "handed_over", _("handed to the mail server")
    MAILBOX = "mailbox", _("in the training mailbox only")
    NO_SERVER = "no_server", _("not sent: no mail server is set")
    FAILED = "failed", _("not sent: delivery failed")
    CANCELLED = "cancelled", _("not sent: withdrawn or expired first")


WAITING = (Status.QUEUED, Status.DELAYED)


class Outgoing(models.Model):
    """One message to one recipient: the queue of record."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="outgoing")
    channel = models.CharField(max_length=10, default="mail")
    notice = models.ForeignKey(Notice, models.PROTECT, null=True, related_name="copies")
    recipient = models.CharField(max_length=30)
    address = models.CharField(max_length=500)
    sender_address = models.CharField(max_length=254, blank=True)
    # What a channel that carries no notice sends.
    payload = models.JSONField(default=dict)
    message_id = models.CharField(max_length=320, unique=True)
    status = models.CharField(max_length=12, choices=Status.choices, default=Status.QUEUED)
    attempts = models.PositiveIntegerField(default=0)
    queued_at = models.DateTimeField()
    # Empty once there is nothing more to try. While a worker has it, the time at which that worker counts as dead.
    next_attempt_at = models.DateTimeField(null=True, db_index=True)
    finished_at = models.DateTimeField(null=True)
    error = models.TextField(blank=True)
