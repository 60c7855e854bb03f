"""The searchable page of rules, and one clause's explanation."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.vary import vary_on_headers

from operations.handbook.clauses import all_explained, explain
from operations.handbook.national import national_rules
from stations.access import Seat, is_partial, station_view
from stations.desk import STAFF, Role
from stations.records import Address
from stations.store import book_of
from stations.wording import Text, plain

READERS = STAFF | {Role.CARRIER, Role.RAILWAY}


def _matcher(query: str) -> Callable[..., bool]:
    """Every word must be there, in any language: radio talk is not always in the language of the page."""
    words = plain(query).split()

    def matches(*parts: Text | str) -> bool:
        text = plain(" ".join(" ".join(part.values()) if isinstance(part, Text) else part for part in parts))
        return all(word in text for word in words)

    return matches


@station_view()
def rules(request: HttpRequest, seat: Seat) -> HttpResponse:
    query, national, desk = request.GET.get("q", "").strip()[:200], national_rules(), seat.desk()
    matches, book = _matcher(query), desk.book
    calls: list[tuple[Text, Text | str]] = [(one.name, one.reach) for one in (*national.emergency, *book.emergency)]
    for contact in book.contacts:
        typed = desk.get(Address, contact.id)
        if phone := (typed.phone if typed else "") or contact.phone:
            calls.append((contact.name, phone))
    signals = [
        (table.title, [one for one in table.signals if matches(table.title, one.clause, one.meaning, one.given)])
        for table in national.signals
    ]
    context = {
        "query": query,
        "calls": [call for call in calls if matches(*call)],
        "signals": [(title, found) for title, found in signals if found],
        "clauses": [one for one in all_explained(book) if matches(one.clause, *one.texts, *one.readings)],
    }
    return render(request, "handbook/rules.html", context)


@vary_on_headers("HX-Request")
@station_view(READERS)
def clause(request: HttpRequest, seat: Seat) -> HttpResponse:
    """An old journal entry may cite a clause that only an earlier edition explains."""
    cited = request.GET.get("cited", "")[:200]
    editions = range(seat.station.edition, 0, -1)
    found = ((edition, explain(book_of(seat.station, edition), cited)) for edition in editions)
    edition, explained = next((pair for pair in found if pair[1]), (None, None))
    context = {
        "cited": cited,
        "explained": explained,
        "earlier_edition": edition if edition != seat.station.edition else None,
        "is_staff": seat.actor.role in STAFF,
    }
    return render(request, f"handbook/{'dialog' if is_partial(request) else 'clause'}.html", context)
