"""How much one token may ask for."""

import time

from django.core.cache import cache
from django.utils.translation import gettext_lazy as _
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.settings import api_settings
from rest_framework.throttling import BaseThrottle

from stations.desk import STAFF
from stations.models import Token

MINUTE = 60
# JSON is parsed in memory. An upload goes to a file, and its own reader names a lower limit.
MAX_JSON_BYTES = 8 * 2**20
MAX_UPLOAD_BYTES = 64 * 2**20


class TooLarge(APIException):
    status_code = 413
    default_detail = _("The request is too large.")


class LengthRequired(APIException):
    status_code = 411
    default_detail = _("Send the body with a Content-Length, not in chunks.")


def check_size(request: Request) -> None:
    # Django would read such a body as empty, and an amendment would then succeed with nothing changed.
    if "Transfer-Encoding" in request.headers and not request.META.get("CONTENT_LENGTH"):
        raise LengthRequired
    length = request.META.get("CONTENT_LENGTH") or "0"
    limit = MAX_UPLOAD_BYTES if request.content_type.startswith("multipart/") else MAX_JSON_BYTES
    if length.isdecimal() and int(length) > limit:
        raise TooLarge


class TokenRate(BaseThrottle):
    """One counter for each token and minute: unlike a list of times, its cost does not grow with the rate."""

    def allow_request(self, request: Request, view: object) -> bool:
        token = request.auth
        if not isinstance(token, Token):
            return True
        rate = str(api_settings.DEFAULT_THROTTLE_RATES["staff" if token.role in STAFF else "outsider"])
        key = f"rate:{token.digest}:{int(time.time()) // MINUTE}"
        cache.add(key, 0, 2 * MINUTE)
        return cache.incr(key) <= int(rate.removesuffix("/min"))

    def wait(self) -> float:
        return MINUTE - int(time.time()) % MINUTE
