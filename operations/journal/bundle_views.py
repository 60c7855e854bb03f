from datetime import timedelta

from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import render

from operations.journal.bundle import Bundle
from operations.journal.bundle_texts import FILES
from operations.journal.period import Period, PeriodQuestion
from stations.access import Seat, station_view
from stations.downloads import streamed_download
from stations.forms import build_form
from stations.input_errors import InputError
from stations.questions import ask
from stations.times import write_time

USUAL_PERIOD = timedelta(hours=24)


@station_view()
def bundle(request: HttpRequest, seat: Seat) -> HttpResponseBase:
    desk = seat.desk()
    usual = {} if request.GET.get("until") else {"since": write_time(desk.now - USUAL_PERIOD, desk.book.time_zone)}
    asked = ask(PeriodQuestion, request.GET, desk, **usual)
    form = asked.form
    if asked.question and "download" in request.GET:
        try:
            made = Bundle(seat.station, seat.actor, Period.asked(asked.question, desk.now, USUAL_PERIOD))
            return streamed_download(made.chunks(), made.file_name, "application/zip")
        except InputError as empty:
            form = build_form(desk, {one.name: one.value for one in form.controls}, empty.errors, PeriodQuestion)
    return render(request, "journal/bundle.html", {"form": form, "files": FILES})
