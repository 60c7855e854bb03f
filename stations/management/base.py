"""What the management commands share."""

from django.core.management.base import CommandError

from stations.desk import Role
from stations.models import Station
from stations.store import book_of


def station_named(slug: str) -> Station:
    station = Station.objects.filter(slug=slug).first()
    if station is None:
        known = ", ".join(Station.objects.values_list("slug", flat=True)) or "none"
        raise CommandError(f"There is no station {slug!r}. Stations: {known}.")
    return station


def party_for(station: Station, role: str, party: str | None) -> str:
    """The contact for whom an outsider acts: the one named, or the rulebook's first of that kind."""
    if role not in (Role.CARRIER, Role.RAILWAY):
        return ""
    known = [contact.id for contact in book_of(station).contacts_of(role)]
    if not known or (party and party not in known):
        raise CommandError(f"The rulebook names no such {role}. It has: {', '.join(known) or 'none'}.")
    return party or known[0]
