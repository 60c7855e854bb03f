"""What goes on at the station, as far as it concerns the token."""

from typing import Annotated, get_args

from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, Field
from rest_framework.request import Request
from rest_framework.response import Response

from notifications.rules import warnings_in_force
from operations.carriers import following, shapes
from operations.carriers.event_shapes import EventDetail, EventType, event_detail
from operations.carriers.following import FOLLOWERS
from stations.api.access import StationApi
from stations.api.paging import ByKey, ByNumber, lists, page_of_items, page_of_rows, read_query
from stations.desk import Role
from stations.inputs import TrackName
from stations.rules import shares_rails
from stations.wording import say


class MovementsApi(StationApi):
    roles = FOLLOWERS

    @lists(shapes.MovementDetail, ByKey, "list_movements")
    def get(self, request: Request, station: str) -> Response:
        """Movements under way. A carrier sees those of its own locomotives and wagons."""
        desk = self.seat.desk()
        query = read_query(request, ByKey, desk)
        return page_of_items(request, query, following.movements_for(desk))


class WagonQuery(ByKey):
    number: str | None = None
    track: TrackName | None = None
    loaded: bool | None = None
    carrier: str | None = None


class WagonsApi(StationApi):
    roles = FOLLOWERS

    @lists(shapes.StandingWagon, WagonQuery, "list_wagons")
    def get(self, request: Request, station: str) -> Response:
        """Wagons at the station, by number."""
        desk = self.seat.desk()
        query = read_query(request, WagonQuery, desk)
        wagons = (
            shapes.standing_wagon(wagon)
            for wagon in following.wagons_for(desk)
            if query.number in (None, wagon.key)
            and query.carrier in (None, wagon.carrier)
            and query.loaded in (None, wagon.particulars.loaded)
            and (query.track is None or shares_rails(desk.book, query.track, wagon.track))
        )
        return page_of_items(request, query, wagons, "number")


class WarningsApi(StationApi):
    roles = FOLLOWERS | {Role.RAILWAY}

    @lists(shapes.WarningDetail, ByKey, "list_warnings")
    def get(self, request: Request, station: str) -> Response:
        """Warnings in force, and those still to begin."""
        desk = self.seat.desk()
        warnings = map(shapes.warning_detail, warnings_in_force(desk))
        return page_of_items(request, read_query(request, ByKey, desk), warnings)


def _known_type(beginning: str) -> str:
    types = get_args(EventType)
    if not any(one.startswith(beginning) for one in types):
        raise ValueError(say(_("“{value}” is none of {expected}."), value=beginning[:40], expected=types))
    return beginning


class EventQuery(ByNumber):
    type: Annotated[str, AfterValidator(_known_type)] = Field(
        "", description="A type, or its beginning: `wagons.departed`, `delivery.`."
    )


class EventsApi(StationApi):
    roles = FOLLOWERS

    @lists(EventDetail, EventQuery, "list_events")
    def get(self, request: Request, station: str) -> Response:
        """Everything that has happened, in order. Keep the `cursor`, ask with it again, and nothing is missed."""
        query = read_query(request, EventQuery, self.seat.desk())
        found = following.events_for(self.seat).filter(type__startswith=query.type)
        return page_of_rows(request, query, found, "number", lambda rows: (event_detail(one, station) for one in rows))
