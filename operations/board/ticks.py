"""A board's signed pass for a few seconds of polling, so that the sign-in is not looked up every second."""

import time
import zlib
from dataclasses import dataclass

from django.conf import settings
from django.http import HttpRequest
from django.utils.crypto import constant_time_compare, salted_hmac

# Some alarms come with time alone, so an unchanged board asks for them this often.
TICK_SECONDS = 20


@dataclass(frozen=True)
class Tick:
    """All that a board's regions depend on, beside the station's state."""

    slug: str
    role: str
    language: str

    @property
    def period(self) -> int:
        """Changes at another second for each station, so that their boards do not all ask at once."""
        return (int(time.time()) + zlib.crc32(self.slug.encode())) // TICK_SECONDS

    def signed_for(self, request: HttpRequest) -> str:
        """Tied to the session's cookie, so that it is of no use in a log or after signing out."""
        session = request.COOKIES.get(settings.SESSION_COOKIE_NAME, "")
        text = f"{self.slug}/{self.role}/{self.language}/{self.period}/{session}"
        signature = salted_hmac("operations.board.tick", text, algorithm="sha256").hexdigest()[:24]
        return f"{self.role}.{self.language}.{signature}"


def valid_tick(request: HttpRequest, slug: str) -> Tick | None:
    sent = request.GET.get("tick", "")
    role, language, *_signature = f"{sent}..".split(".")
    tick = Tick(slug, role, language)
    return tick if constant_time_compare(sent, tick.signed_for(request)) else None
