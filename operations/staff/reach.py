"""Whoever gives an account its password can sign in with it. That must open no station which they do not manage."""

from django.db.models import QuerySet

from stations.chain import digest
from stations.desk import Desk, Role
from stations.models import Entry, Membership, Mention, Station, User

# The subject under which an account's entries are filed.
ACCOUNT = "account"


def password_mark(hashed: str) -> str:
    """Tells whether a password has been changed since. Made from the salted hash, it gives nothing away."""
    return digest(hashed)[:16]


def _beyond_reach(desk: Desk) -> QuerySet[Station]:
    username = desk.actor.id.removeprefix("user:") if desk.actor.id.startswith("user:") else ""
    managed = Membership.objects.filter(role=Role.MANAGER, user__username=username)
    return Station.objects.exclude(pk=desk.site.id).exclude(pk__in=managed.values("station"))


def _mentions_elsewhere(desk: Desk, user: User) -> QuerySet[Mention]:
    return Mention.objects.filter(station__in=_beyond_reach(desk), subject=f"{ACCOUNT}:{user.pk}")


def may_reset(desk: Desk, user: User) -> bool:
    """Former stations count too: their journals hold the account's name, and it may get its role back."""
    elsewhere = Membership.objects.filter(user=user, station__in=_beyond_reach(desk))
    return not (user.is_superuser or user.is_staff or elsewhere.exists() or _mentions_elsewhere(desk, user).exists())


def issued_elsewhere(desk: Desk, user: User) -> bool:
    """Whether the password is still one that was given at a station which this manager does not manage."""
    if desk.actor.role == Role.SYSTEM:
        return False
    mentions = _mentions_elsewhere(desk, user).values_list("station", "number")
    entries = (Entry.objects.get(station=station, number=number) for station, number in mentions)
    return any(entry.data.get("password_mark") == password_mark(user.password) for entry in entries)
