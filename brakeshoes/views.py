from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from brakeshoes.norms import Need
from brakeshoes.question import NormQuestion
from brakeshoes.records import Shoe
from brakeshoes.rules import by_end, place_of, securing_of
from stations.access import Seat, station_view
from stations.journal import entries_about, lines_of
from stations.questions import ask

HISTORY_LENGTH = 200


@station_view()
def shoes(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk = seat.desk()
    stock = desk.all(Shoe)
    racks = [
        (rack, [shoe for shoe in stock if shoe.place == "rack" and shoe.rack == rack.id])
        for rack in desk.book.securing.racks
    ]
    places: dict[str, tuple[object, list[Shoe]]] = {}
    for shoe in (shoe for shoe in stock if shoe.place != "rack"):
        place = place_of(desk, shoe)
        places.setdefault(repr(place), (place, []))[1].append(shoe)
    return render(request, "brakeshoes/shoes.html", {"racks": racks, "places": places.values()})


@station_view()
def shoe(request: HttpRequest, seat: Seat, number: str) -> HttpResponse:
    desk = seat.desk()
    found = desk.get(Shoe, number)
    if found is None:
        raise Http404
    lines = lines_of(seat.station, entries_about(seat.station, Shoe.kind, number, limit=HISTORY_LENGTH))
    return render(request, "brakeshoes/shoe.html", {"shoe": found, "place": place_of(desk, found), "lines": lines})


@station_view()
def calculator(request: HttpRequest, seat: Seat) -> HttpResponse:
    desk = seat.desk()
    asked = ask(NormQuestion, request.GET, desk)
    context: dict[str, Any] = {}
    if question := asked.question:
        securing = securing_of(desk, question.track, question.axles, loaded=question.load == "loaded")
        need = securing.need
        if isinstance(need, Need):
            ends = by_end(desk, question.track, ((side, need.at(side)) for side in need.sides))
            context = {"need": need, "ends": ends, "windy": need != securing.calm_need}
        else:
            context = {"findings": [desk.book.cited(need)]}
    return render(request, "brakeshoes/calculator.html", {"form": asked.form, **context})
