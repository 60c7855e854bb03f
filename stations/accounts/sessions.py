"""A sign-in lasts for as long as it is used, so that none runs out in the middle of a shift."""

import time
from collections.abc import Callable
from typing import Any

from django.contrib.auth import SESSION_KEY, user_logged_in
from django.contrib.sessions.backends.db import SessionStore
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse

Handler = Callable[[HttpRequest], HttpResponse]
_RENEWED = "renewed_at"
# Saving the session with every poll would turn each into a write.
_RENEW_EVERY_SECONDS = 3600


@receiver(user_logged_in)
def _begin(request: HttpRequest, **_details: Any) -> None:
    request.session[_RENEWED] = int(time.time())
    SessionStore.clear_expired()


def renew_while_in_use(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        session, now = request.session, int(time.time())
        if session.accessed and SESSION_KEY in session and now - session.get(_RENEWED, 0) > _RENEW_EVERY_SECONDS:
            session[_RENEWED] = now
        return response

    return middleware
