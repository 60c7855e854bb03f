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


class Webhook(models.Model):
    """An address to which events are posted. The secret signs them, so it cannot be kept as a hash."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="webhooks")
    # The carrier whose events it gets. Empty: all of the station's.
    party = models.CharField(max_length=30, blank=True)
    url = models.CharField(max_length=500)
    secret = models.CharField(max_length=80)
    created_at = models.DateTimeField(auto_now_add=True)
    created_by = models.CharField(max_length=310)


class MailKind(models.TextChoices):
    MESSAGE = "message", _("Message")
    REPLY = "reply", _("Reply")
    BOUNCE = "bounce", _("Returned undelivered")
    AUTOMATIC = "automatic", _("Automatic message")
    UNREADABLE = "unreadable", _("Unreadable")


class Incoming(models.Model):
    """A message in a station's inbox. Whether it still waits is in the station's state."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="incoming", db_index=False)
    key = models.PositiveIntegerField()
    digest = models.CharField(max_length=64)
    kind = models.CharField(max_length=12, choices=MailKind.choices)
    sender = models.CharField(max_length=254, blank=True)
    sender_name = models.CharField(max_length=200, blank=True)
    subject = models.CharField(max_length=300, blank=True)
    body = models.TextField(blank=True)
    # Why it could not be read, packed.
    fault = models.JSONField(null=True)
    raw = models.BinaryField()
    filed_at = models.DateTimeField()
    # The copy of a notice that it answers or returns.
    answers = models.ForeignKey(Outgoing, models.PROTECT, null=True, related_name="answered_by")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["station", "key"], name="one_message_a_key"),
            models.UniqueConstraint(fields=["station", "digest"], name="filed_once"),
        ]


class Attachment(models.Model):
    """A file of a message, or the message's own text (with no name) where that lists wagons."""

    message = models.ForeignKey(Incoming, models.CASCADE, related_name="attachments")
    position = models.PositiveSmallIntegerField()
    name = models.CharField(max_length=200, blank=True)
    content = models.BinaryField()
    # What was read from it, by `notifications.inbox.filing.DRAFTERS`. Empty if it is no wagon list.
    draft = models.JSONField(null=True)
    # The delivery that the dispatcher made of it.
    accepted_as = models.CharField(max_length=20, blank=True)

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["message", "position"], name="one_attachment_a_position")]


class Mailbox(models.Model):
    """How far an IMAP folder has been read. Nothing on the server is changed, so people may read it too."""

    name = models.CharField(max_length=400, unique=True)
    uid_validity = models.PositiveBigIntegerField(default=0)
    last_uid = models.PositiveBigIntegerField(default=0)
    # While a worker has it, the time at which that worker counts as dead.
    next_look_at = models.DateTimeField()
    read_at = models.DateTimeField(null=True)
    error = models.TextField(blank=True)
