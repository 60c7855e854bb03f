import hashlib
import secrets
import uuid
from typing import ClassVar

from django.contrib.auth.models import AbstractUser
from django.db import models

from stations.desk import ROLE_NAMES, Actor, Role
from stations.records import Hold
from stations.state import Record

ROLE_CHOICES = [(str(role), name) for role, name in ROLE_NAMES.items()]


def generated_password() -> str:
    return secrets.token_urlsafe(12)


class User(AbstractUser):
    # Empty means as the browser asks.
    language = models.CharField(max_length=5, blank=True)
    theme = models.CharField(max_length=5, blank=True)
    reset_mailed_at = models.DateTimeField(null=True, blank=True)

    @property
    def name(self) -> str:
        return self.get_full_name() or self.username

    @property
    def actor_id(self) -> str:
        return f"user:{self.username}"


class Heartbeat(models.Model):
    """The background worker's last sign of life, and since when a web server has been counting on one."""

    name = models.CharField(max_length=20, primary_key=True)
    seen_at = models.DateTimeField(null=True)
    expected_since = models.DateTimeField(null=True)


class Station(models.Model):
    slug = models.SlugField(max_length=40, unique=True)
    # Caches are keyed by this: unlike a row's id, it means the same in a restored database.
    uid = models.UUIDField(default=uuid.uuid4, unique=True)
    name = models.CharField(max_length=60)
    live = models.BooleanField(default=False)
    edition = models.PositiveIntegerField(default=1)
    # The journal's last entry. Its number is the version that open boards poll.
    head = models.PositiveBigIntegerField(default=0)
    head_hash = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return self.slug


class Edition(models.Model):
    station = models.ForeignKey(Station, models.PROTECT, related_name="editions")
    number = models.PositiveIntegerField()
    source = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["station", "number"], name="one_edition_a_number")]


class Membership(models.Model):
    station = models.ForeignKey(Station, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=12, choices=ROLE_CHOICES)
    party = models.CharField(max_length=30, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["station", "user"], name="one_role_a_station")]

    @property
    def actor(self) -> Actor:
        return Actor(self.user.actor_id, self.user.name, Role(self.role), self.party)


class Token(models.Model):
    """An API token. Only its hash is kept."""

    station = models.ForeignKey(Station, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=100)
    role = models.CharField(max_length=12, choices=ROLE_CHOICES)
    party = models.CharField(max_length=30, blank=True)
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    revoked_at = models.DateTimeField(null=True)

    @staticmethod
    def digest_of(secret: str) -> str:
        return hashlib.sha256(secret.encode()).hexdigest()

    @property
    def actor(self) -> Actor:
        return Actor(f"token:{self.pk}", self.name, Role(self.role), self.party)


class Entry(models.Model):
    """One line of the journal. A trigger refuses to change or delete it."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="entries", db_index=False)
    number = models.PositiveBigIntegerField()
    kind = models.CharField(max_length=40)
    refused = models.BooleanField()
    edition = models.PositiveIntegerField()
    actor = models.CharField(max_length=160)
    actor_name = models.CharField(max_length=310)
    actor_role = models.CharField(max_length=12)
    reported_by = models.CharField(max_length=200, blank=True)
    happened_at = models.DateTimeField()
    recorded_at = models.DateTimeField()
    request = models.JSONField()
    data = models.JSONField()
    findings = models.JSONField()
    changes = models.JSONField()
    correctable = models.BooleanField()
    corrects = models.PositiveBigIntegerField(null=True)
    # Hashes of the idempotency key with its actor, and of what was asked under it.
    key = models.CharField(max_length=32)
    fingerprint = models.CharField(max_length=32)
    previous_hash = models.CharField(max_length=64, blank=True)
    hash = models.CharField(max_length=64)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["station", "number"], name="one_entry_a_number"),
            models.UniqueConstraint(fields=["station", "key"], name="one_entry_a_key"),
            models.UniqueConstraint(
                fields=["station", "corrects"], condition=models.Q(corrects__isnull=False), name="corrected_once"
            ),
        ]
        indexes = [
            models.Index(fields=["station", "recorded_at"], name="entry_by_time"),
            models.Index(fields=["station", "kind", "number"], name="entry_by_kind"),
            models.Index(
                fields=["station", "happened_at"],
                condition=models.Q(happened_at__lt=models.F("recorded_at")),
                name="late_entry_by_time",
            ),
        ]

    @property
    def enacts(self) -> int | None:
        """The rulebook edition that it put in force, if any. It was itself made under the one before."""
        return self.data["edition"] if "rulebook_digest" in self.data else None


class Mention(models.Model):
    """Finds the entries about one thing, such as `wagon:74930801` or `run:12`."""

    station = models.ForeignKey(Station, models.PROTECT, db_index=False)
    subject = models.CharField(max_length=120)
    number = models.PositiveBigIntegerField()

    class Meta:
        indexes = [models.Index(fields=["station", "subject", "number"], name="mention_by_subject")]


class Checkpoint(models.Model):
    """The whole state after one entry, so that a replay need not start from the first."""

    station = models.ForeignKey(Station, models.PROTECT, db_index=False)
    number = models.PositiveBigIntegerField()
    state = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["station", "number"], name="one_checkpoint_an_entry")]


class StateRow(models.Model):
    """The table of one kind of record, with a column for each of its fields."""

    record: ClassVar[type[Record]]

    station = models.ForeignKey(Station, models.PROTECT, related_name="+", db_index=False)
    key = models.CharField(max_length=100)

    class Meta:
        abstract = True
        constraints: ClassVar[list[models.BaseConstraint]] = [
            models.UniqueConstraint(fields=["station", "key"], name="%(class)s_is_in_one_place")
        ]


class HoldRow(StateRow):
    record = Hold
    run = models.CharField(max_length=20)


class OtherRow(models.Model):
    """A record whose kind needs no constraint beyond its key, and so no table of its own."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="+", db_index=False)
    kind = models.CharField(max_length=40)
    key = models.CharField(max_length=100)
    data = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["station", "kind", "key"], name="one_record_a_key")]
