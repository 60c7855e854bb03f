from collections.abc import Callable, Sequence
from datetime import date, datetime, time, timedelta
from typing import Any

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone, translation
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.trains import books
from operations.trains.sheet import equipment
from stations.access import Seat, station_view
from stations.models import Station
from stations.wording import show

MAX_DAYS = 62
Reader = Callable[[Station, datetime, datetime], Sequence[object]]


def _day_field(label: Any) -> forms.DateField:
    widget = forms.DateInput({"type": "date"})
    return forms.DateField(label=label, required=False, widget=widget, input_formats=["%Y-%m-%d", "%d.%m.%Y"])


class Period(forms.Form):
    first = _day_field(_("From"))
    last = _day_field(_("Until"))

    def clean(self) -> dict[str, Any]:
        last = self.cleaned_data.get("last") or self.cleaned_data.get("first") or timezone.localdate()
        first = self.cleaned_data.get("first") or last
        if not date(2000, 1, 1) <= first <= last < date(2200, 1, 1) or (last - first).days >= MAX_DAYS:
            message = gettext("Choose up to {days} days, the earlier one first.")
            raise forms.ValidationError(message.format(days=MAX_DAYS))
        return {"first": first, "last": last}


def _book(request: HttpRequest, seat: Seat, name: str, read: Reader, days: int = 1, **context: Any) -> HttpResponse:
    if seat.book.trains is None:
        raise Http404
    today = timezone.localdate()
    usual = {"first": (today - timedelta(days=days - 1)).isoformat(), "last": today.isoformat()}
    period = Period(request.GET or usual, label_suffix="")
    if period.is_valid():
        first, last = period.cleaned_data["first"], period.cleaned_data["last"]
        start, end = (datetime.combine(day, time(), seat.book.time_zone) for day in (first, last + timedelta(days=1)))
        context |= {"rows": read(seat.station, start, end), "first": first, "last": last}
    context |= {"period": period, "book": name}
    return render(request, f"trains/{name}.html", context, status=200 if period.is_valid() else 400)


@station_view()
def train_register(request: HttpRequest, seat: Seat) -> HttpResponse:
    return _book(request, seat, "register", books.register)


@station_view()
def order_book(request: HttpRequest, seat: Seat) -> HttpResponse:
    return _book(request, seat, "orders", lambda station, *days: books.notes_of(station, "orders", *days), days=7)


@station_view()
def fault_book(request: HttpRequest, seat: Seat) -> HttpResponse:
    return _book(request, seat, "faults", books.fault_notes, days=31, open_faults=list(equipment(seat.desk())))


@station_view()
def paper(request: HttpRequest, seat: Seat, number: int) -> HttpResponse:
    note = next(iter(books.paper(seat.station, str(number))), None)
    if note is None or not note.values["paper"]:
        raise Http404
    withdrawn = any(not one.line.struck_out_by for one in books.paper(seat.station, str(number), "withdrawn"))
    # The crew reads it in the station's language, whatever the user's.
    with translation.override(seat.book.language):
        form = show(note.values["form"])
        lines = [show(line) for line in (note.values["text"], *note.values.get("lines", ()))]
    return render(request, "trains/paper.html", {"note": note, "form": form, "lines": lines, "withdrawn": withdrawn})
