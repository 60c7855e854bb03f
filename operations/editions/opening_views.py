"""Opening another station: one to train at from a file, or a live one from the rulebook in force here."""

import re

from django.conf import settings
from django.db import IntegrityError, transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _

from operations.editions import uploads
from stations.access import Seat, station_view
from stations.desk import COMMANDS, MANAGERS, SYSTEM, Role
from stations.door import execute
from stations.input_errors import InputError
from stations.models import Station
from stations.opening import check_addresses, create_station
from stations.store import source_of


def _slug_errors(slug: str) -> list[str]:
    if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,39}", slug):
        return [_("Use up to 40 small Latin letters, digits and hyphens.")]
    return [_("Another station has this short name.")] if Station.objects.filter(slug=slug).exists() else []


def _open(request: HttpRequest, slug: str, source: str, addresses: dict[str, str] | None = None) -> list[str]:
    """Whoever opens a station is its first manager. Returns what is wrong with the short name."""
    if errors := _slug_errors(slug):
        return errors
    try:
        with transaction.atomic():
            station = create_station(slug, source, live=addresses is not None, addresses=addresses)
            execute(
                station, SYSTEM, COMMANDS["give_role"], {"username": request.user.get_username(), "role": Role.MANAGER}
            )
    except IntegrityError:
        # A second press, or another manager, took the name meanwhile.
        if errors := _slug_errors(slug):
            return errors
        raise
    return []


@station_view(MANAGERS)
def new_station(request: HttpRequest, seat: Seat) -> HttpResponse:
    if request.method != "POST":
        return render(request, "editions/new_station.html", {"upload": uploads.Upload(uploads.minimal_example())})
    upload, slug, errors = uploads.uploaded(request), request.POST.get("short_name", "").strip(), []
    pressed = "open" in request.POST
    if pressed and uploads.was_shown(request, upload) and not (errors := _open(request, slug, upload.source)):
        return redirect("board", slug)
    context = {
        "upload": upload,
        "edited": pressed and not uploads.was_shown(request, upload),
        "short_name": slug or (slugify(upload.book.name)[:40] if upload.book else ""),
        "short_name_errors": errors,
    }
    return render(request, "editions/new_station.html", context)


@station_view(MANAGERS)
def go_live(request: HttpRequest, seat: Seat) -> HttpResponse:
    """The live station is a new one, so that no made-up wagon or practice entry is ever in its journal."""
    if seat.station.live:
        raise Http404
    book, errors, slug_errors = seat.book, {}, []
    slug = request.POST.get("short_name", f"{seat.station.slug[:35]}-live").strip()
    if request.method == "POST":
        addresses = uploads.typed_addresses(request, book.contact)
        try:
            check_addresses(book, addresses, book.addressees)
        except InputError as invalid:
            errors = invalid.errors
        unreviewed = "reviewed" not in request.POST
        source = source_of(seat.station)
        slug_errors = _slug_errors(slug) if errors or unreviewed else _open(request, slug, source, addresses)
        if not (errors or unreviewed or slug_errors):
            return redirect("station", slug)
    context = {
        "short_name": slug,
        "short_name_errors": slug_errors,
        "addresses": uploads.address_rows(request, book, book.contact, errors),
        "reviewed": "reviewed" in request.POST,
        "no_mail_server": not settings.MAIL_SERVER_IS_SET,
    }
    return render(request, "editions/go_live.html", context)
