from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from operations.search.finding import search
from stations.access import Seat, station_view


@station_view()
def results(request: HttpRequest, seat: Seat) -> HttpResponse:
    query = request.GET.get("q", "").strip()
    return render(request, "operations/search_results.html", {"query": query, "hits": search(seat, query)})
