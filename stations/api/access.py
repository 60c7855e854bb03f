"""The view that every station's API route builds on."""

from collections.abc import Collection
from typing import Any, ClassVar

from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from rest_framework.exceptions import NotAuthenticated, NotFound, PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from stations.access import Seat
from stations.api.limits import check_size
from stations.desk import STAFF, Role
from stations.models import Token
from stations.wording import say


class StationApi(APIView):
    roles: ClassVar[Collection[Role]] = STAFF
    seat: Seat

    def check_permissions(self, request: Request) -> None:
        token = request.auth
        if not isinstance(token, Token):
            raise NotAuthenticated(_("Send a token in the header “Authorization: Bearer …”."))
        if token.station.slug != self.kwargs["station"]:
            raise NotFound(say(_("This token belongs to the station “{station}”."), station=token.station.slug))
        if token.role not in self.roles:
            raise PermissionDenied(say(_("This is not open to the role “{role}”."), role=token.role))
        check_size(request)
        self.seat = Seat(token.station, token.actor)
        timezone.activate(self.seat.book.time_zone)

    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Response:
        timezone.deactivate()
        return super().finalize_response(request, response, *args, **kwargs)
