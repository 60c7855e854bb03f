"""The editions of a station's rulebook: reading them, comparing them and putting a new one in force."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from operations.board.submitting import Attempt, submit
from operations.editions import uploads
from operations.editions.commands import ActivateRulebook, missing_addresses
from operations.editions.comparison import compare
from operations.editions.json_schema import rulebook_schema
from stations.access import Seat, station_view
from stations.desk import MANAGERS
from stations.door import preview
from stations.downloads import download
from stations.models import Edition, Entry
from stations.opening import OpenStation
from stations.store import source_of

YAML = "application/yaml; charset=utf-8"


@station_view()
def editions(request: HttpRequest, seat: Seat) -> HttpResponse:
    kinds = (OpenStation.command, ActivateRulebook.command)
    context = {
        "entries": Entry.objects.filter(station=seat.station, kind__in=kinds, refused=False).order_by("-number"),
        "doubts": uploads.doubts_about(source_of(seat.station), seat.book),
    }
    return render(request, "editions/editions.html", context)


@station_view()
def download_edition(request: HttpRequest, seat: Seat, number: int) -> HttpResponse:
    edition = get_object_or_404(Edition, station=seat.station, number=number)
    return download(edition.source, f"{seat.station.slug}-{number}.yaml", YAML)


@station_view()
def changes(request: HttpRequest, seat: Seat, number: int) -> HttpResponse:
    if not 1 < number <= seat.station.edition:
        raise Http404
    old, new = Edition.objects.filter(station=seat.station, number__in=(number - 1, number)).order_by("number")
    return render(request, "editions/changes.html", {"number": number, "differences": compare(old.source, new.source)})


@station_view()
def schema(request: HttpRequest, seat: Seat) -> HttpResponse:
    return download(rulebook_schema(), "rulebook.schema.json", "application/schema+json; charset=utf-8")


@station_view()
def example(request: HttpRequest, seat: Seat) -> HttpResponse:
    return download(uploads.minimal_example(), "minimal.yaml", YAML)


def _review(request: HttpRequest, seat: Seat, upload: uploads.Upload, attempt: Attempt) -> dict[str, Any]:
    if upload.book is None:
        return {}
    desk = seat.desk()
    missing = missing_addresses(desk, upload.book)
    # The addresses are asked for below the findings, so their lack must not hide those.
    supposed = dict.fromkeys(missing, "supposed@address.test")
    data = {"source": upload.source, "replaces": desk.site.edition, "addresses": supposed}
    return {
        "differences": compare(source_of(seat.station), upload.source),
        "findings": attempt.findings or preview(desk, ActivateRulebook, data),
        "refused": attempt.outcome,
        "addresses": uploads.address_rows(request, upload.book, missing, attempt.errors),
        "errors": [cause for name, causes in attempt.errors.items() if name not in missing for cause in causes],
    }


@station_view(MANAGERS)
def new_edition(request: HttpRequest, seat: Seat) -> HttpResponse:
    if request.method != "POST":
        return render(request, "editions/new.html", {"upload": uploads.Upload(source_of(seat.station))})
    upload, attempt = uploads.uploaded(request), Attempt()
    pressed = "activate" in request.POST
    if pressed and upload.book and uploads.was_shown(request, upload):
        data = {
            "source": upload.source,
            "replaces": request.POST.get("replaces"),
            "note": request.POST.get("note", ""),
            "addresses": uploads.typed_addresses(request, upload.book.contact),
        }
        attempt = submit(request, seat, ActivateRulebook, data)
        if attempt.done:
            messages.success(request, _("Edition {edition} is in force.").format(edition=attempt.done.data["edition"]))
            return redirect(seat.url("editions"))
    context = {
        "upload": upload,
        "edited": pressed and not uploads.was_shown(request, upload),
        "note": request.POST.get("note", ""),
        **_review(request, seat, upload, attempt),
    }
    return render(request, "editions/new.html", context)
