from dataclasses import replace
from datetime import datetime

from stations.desk import Actor, Desk
from stations.models import Entry, Station
from stations.replay import tables_at
from stations.store import site_of


def desk_at(station: Station, actor: Actor, entry: Entry, now: datetime | None = None) -> Desk:
    """The station as it stood after an entry, under the edition of that time."""
    site = replace(site_of(station), edition=entry.enacts or entry.edition, head=entry.number, past=True)
    return Desk(tables_at(station, entry.number), site, actor, now or entry.recorded_at)
