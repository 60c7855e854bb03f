"""Wagons as a file that a spreadsheet opens and the reader takes back."""

from collections.abc import Iterable

from django.http import Http404, HttpResponse

from operations.carriers.shapes import sees, viewer_of
from operations.wagons.lists import write_csv, write_xlsx
from operations.wagons.particulars import Particulars
from operations.wagons.standing import wagons_on
from stations.desk import Desk
from stations.downloads import download

FORMATS = {
    "csv": ("text/csv; charset=utf-8", write_csv),
    "xlsx": ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", write_xlsx),
}


def list_file(wagons: Iterable[Particulars], name: str, extension: str) -> HttpResponse:
    if extension not in FORMATS:
        raise Http404
    content_type, write = FORMATS[extension]
    return download(write(wagons), f"{name}.{extension}", content_type)


def track_file(desk: Desk, track: str, extension: str) -> HttpResponse:
    """From the odd end."""
    found = desk.book.find_track(track)
    if found is None:
        raise Http404
    own = [wagon.particulars for wagon in wagons_on(desk, found.id) if sees(viewer_of(desk.actor), wagon.carrier)]
    return list_file(own, f"track-{found.id}", extension)
