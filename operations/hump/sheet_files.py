"""Reads an uploaded weigh sheet into the text of the form, where the operator sees it before it is recorded."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from operations.carriers.list_reading import content_of, read_list
from operations.wagons.lists import ListRefused, write_csv
from stations.access import Seat, station_view
from stations.desk import DIRECTORS

ANSWER = "answer:"


@station_view(DIRECTORS)
def read_sheet(request: HttpRequest, seat: Seat) -> HttpResponse:
    sent = {name: request.POST.get(name, "") for name in request.POST}
    answers = {name.removeprefix(ANSWER): value for name, value in sent.items() if name.startswith(ANSWER)}
    context: dict[str, Any]
    content = b"".join(map(content_of, request.FILES.getlist("file")[:1]))
    try:
        listed = read_list(seat.desk(), content, "", answers, sent.get("painted_so", ""))
    except ListRefused as refused:
        asked = {question.id for question in refused.questions}
        context = {"refused": refused, "answers": [one for one in answers.items() if one[0] not in asked]}
    else:
        context = {"listed": listed, "text": write_csv(listed.wagons).decode("utf-8-sig")}
    return render(request, "hump/sheet_reading.html", context)
