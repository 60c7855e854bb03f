"""Reads an uploaded weigh sheet into the text of the form, where the operator sees it before it is recorded."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from operations.wagons.inputs import Load, list_options
from operations.wagons.lists import MAX_BYTES, ListRefused, WagonList, read_file, write_csv
from stations.access import Seat, station_view
from stations.desk import DIRECTORS
from stations.rulebook import Rulebook

ANSWER = "answer:"


def read_upload(
    book: Rulebook, upload: Any, answers: Mapping[str, str], painted_so: str, load: Load = "unknown"
) -> WagonList:
    options = replace(list_options(book, load, painted_so), answers=answers)
    return read_file(upload.read(MAX_BYTES + 1) if upload else b"", options)


@station_view(DIRECTORS)
def read_sheet(request: HttpRequest, seat: Seat) -> HttpResponse:
    sent = {name: request.POST.get(name, "") for name in request.POST}
    answers = {name.removeprefix(ANSWER): value for name, value in sent.items() if name.startswith(ANSWER)}
    context: dict[str, Any]
    try:
        listed = read_upload(seat.book, request.FILES.get("file"), answers, sent.get("painted_so", ""))
    except ListRefused as refused:
        asked = {question.id for question in refused.questions}
        context = {"refused": refused, "answers": [one for one in answers.items() if one[0] not in asked]}
    else:
        context = {"listed": listed, "text": write_csv(listed.wagons).decode("utf-8-sig")}
    return render(request, "hump/sheet_reading.html", context)
