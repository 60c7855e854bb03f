"""The pages in a station's menu. Each app adds its own, in its `pages` module."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest

from stations.access import Seat
from stations.desk import STAFF, Role
from stations.wording import Words


@dataclass(frozen=True)
class Page:
    url_name: str
    title: Words
    # Pages from 100 on are listed under "More".
    order: int
    roles: Collection[Role] = STAFF
    when: Callable[[Seat], bool] = lambda _seat: True


PAGES: list[Page] = []
MORE_FROM = 100


def pages_for(seat: Seat) -> list[Page]:
    return sorted((page for page in PAGES if seat.actor.role in page.roles and page.when(seat)), key=lambda p: p.order)


def context(request: HttpRequest) -> dict[str, Any]:
    seat: Seat | None = getattr(request, "seat", None)
    if seat is None:
        return {}

    def menu() -> dict[str, list[tuple[str, Words]]]:
        links: dict[str, list[tuple[str, Words]]] = {"main": [], "more": []}
        for page in pages_for(seat):
            links["main" if page.order < MORE_FROM else "more"].append((seat.url(page.url_name), page.title))
        return links

    return {"seat": seat, "slug": seat.station.slug, "menu": menu}
