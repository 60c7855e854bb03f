"""Pages that belong to no one station."""

from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from stations.access import Seat, use_own_language
from stations.models import Membership, User
from stations.navigation import pages_for

THEMES = ("", "day", "night")


@login_required
def home(request: HttpRequest) -> HttpResponse:
    use_own_language(request)
    memberships = Membership.objects.filter(user=request.user.pk).select_related("station", "user")
    places = []
    for membership in memberships.order_by("-station__live", "station__id"):
        seat = Seat(membership.station, membership.actor)
        if pages := pages_for(seat):
            places.append({"seat": seat, "role": membership.get_role_display(), "url": seat.url(pages[0].url_name)})
    return render(request, "stations/home.html", {"places": places})


@require_POST
def preferences(request: HttpRequest) -> HttpResponse:
    back = request.POST.get("next", "")
    response = redirect(back if back.startswith("/") and url_has_allowed_host_and_scheme(back, None) else "home")
    chosen = {}
    if request.POST.get("language") in dict(settings.LANGUAGES):
        chosen["language"] = request.POST["language"]
        response.set_cookie(settings.LANGUAGE_COOKIE_NAME, chosen["language"], max_age=365 * 86400, samesite="Lax")
    if request.POST.get("theme") in THEMES:
        chosen["theme"] = request.POST["theme"]
    if chosen and request.user.is_authenticated:
        User.objects.filter(pk=request.user.pk).update(**chosen)
    return response
