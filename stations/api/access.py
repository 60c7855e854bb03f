"""The view that every station's API route builds on."""

from collections.abc import Collection
from typing import Any, ClassVar

from django.utils import timezone
from rest_framework.exceptions import NotAuthenticated, NotFound, PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from stations.access import Seat
from stations.api.limits import check_size
from stations.desk import STAFF, Role
from stations.models import Token


class StationApi(APIView):
    roles: ClassVar[Collection[Role]] = STAFF
    seat: Seat

    def check_permissions(self, request: Request) -> None:
        token = request.auth
        if not isinstance(token, Token):
            raise NotAuthenticated
        if token.station.slug != self.kwargs["station"]:
            raise NotFound
        if token.role not in self.roles:
            raise PermissionDenied
        check_size(request)
        self.seat = Seat(token.station, token.actor)
        timezone.activate(self.seat.book.time_zone)

    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Response:
        timezone.deactivate()
        return super().finalize_response(request, response, *args, **kwargs)
