"""Who may open a station's pages."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.urls import reverse
from django.utils import timezone, translation

from stations.desk import DIRECTORS, MANAGERS, STAFF, Actor, Desk, Role
from stations.door import open_desk
from stations.models import Membership, Station, User
from stations.rulebook import Rulebook
from stations.store import book_of


@dataclass
class Seat:
    """One person at one station, for the length of a request."""

    station: Station
    actor: Actor

    @cached_property
    def book(self) -> Rulebook:
        return book_of(self.station)

    @property
    def is_staff(self) -> bool:
        return self.actor.role in STAFF

    @property
    def directs(self) -> bool:
        return self.actor.role in DIRECTORS

    @property
    def manages(self) -> bool:
        return self.actor.role in MANAGERS

    def desk(self) -> Desk:
        return open_desk(self.station, self.actor)

    def url(self, name: str, *args: object, **query: Any) -> str:
        return reverse(name, args=[self.station.slug, *args], query=query or None)


View = Callable[..., HttpResponseBase]


def is_partial(request: HttpRequest) -> bool:
    """Asked by a script of a page that is already open."""
    return "HX-Request" in request.headers


def use_own_language(request: HttpRequest) -> None:
    if isinstance(request.user, User) and request.user.language:
        translation.activate(request.user.language)


def station_view(roles: Collection[Role] = STAFF) -> Callable[[View], View]:
    """Passes the view a `Seat` in place of the slug. To a stranger the station does not exist."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, slug: str, **arguments: Any) -> HttpResponseBase:
            if not isinstance(request.user, User):
                # A sign-in page swapped into the board would throw away what was typed.
                return HttpResponse(status=401) if is_partial(request) else redirect_to_login(request.get_full_path())
            use_own_language(request)
            found = Membership.objects.select_related("station").filter(user=request.user, station__slug=slug)
            membership = next(iter(found), None)
            if membership is None:
                raise Http404
            if membership.role not in roles:
                raise PermissionDenied
            membership.user = request.user
            seat = Seat(membership.station, membership.actor)
            vars(request)["seat"] = seat
            with timezone.override(seat.book.time_zone):
                return view(request, seat, **arguments)

        return guarded

    return decorate
