"""One box finds a wagon by its last digits, a shoe, a track, a switch, a clause, a notice, a command or a page."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from django.utils.translation import gettext as _

from brakeshoes.records import Shoe
from brakeshoes.rules import place_of
from operations.board.screen import menus
from operations.handbook.clauses import all_explained
from operations.wagons.records import Locomotive, Wagon
from stations.access import Seat
from stations.desk import Desk
from stations.models import Mention
from stations.navigation import pages_for
from stations.wording import plain, say, show, show_time

MOST_OF_A_KIND = 8
NOTICES_SEARCHED = 300


@dataclass(frozen=True)
class Hit:
    kind: str
    label: str
    url: str
    note: str = ""
    in_panel: bool = False


def _matches(query: str, text: object) -> bool:
    return all(word in plain(text) for word in plain(query).split())


def _tracks(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    if track := desk.book.find_track(query.split()[-1]):
        yield Hit(_("Track"), track.id, seat.url("track", track.whole), str(track.purpose), in_panel=True)


def _shoes(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    prefix = desk.book.securing.shoe_prefix
    typed = re.fullmatch(r"\D{0,10}?0*(\d{1,5})", query)
    if typed and (shoe := desk.get(Shoe, f"{prefix}{typed[1]}")):
        yield Hit(_("Shoe"), shoe.key, seat.url("shoe", shoe.key), show(place_of(desk, shoe)))


def _wagons(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    digits = query.replace(" ", "")
    if not re.fullmatch(r"\??[0-9]{2,12}|\?[0-9]", digits):
        return
    for wagon in (wagon for wagon in desk.all(Wagon) if wagon.key.endswith(digits)):
        where = say(_("track {track}"), track=wagon.track)
        yield Hit(_("Wagon"), wagon.key, seat.url("group", wagon.group, wagon=wagon.key), where, in_panel=True)
    known = Mention.objects.filter(station=seat.station, subject=f"{Wagon.kind}:{digits}")
    if len(digits) >= 8 and desk.get(Wagon, digits) is None and known.exists():
        yield Hit(_("Wagon"), digits, seat.url("wagon", digits), _("no longer here"))


def _locomotives(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    for one in desk.all(Locomotive) if len(query) > 1 else ():
        if _matches(query, f"{_('Locomotive')} {one.key}"):
            url = seat.url("track", desk.book.whole(one.track).id)
            yield Hit(_("Locomotive"), one.key, url, say(_("track {track}"), track=one.track), in_panel=True)


def _switches(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    wanted = plain(query.split()[-1])
    for switch in (one.id for one in desk.book.switches if wanted in (plain(one.id), *plain(one.id).split("/"))):
        url = seat.url("command", "report_switch", switch=switch) if seat.directs else seat.url("infrastructure")
        yield Hit(_("Switch"), switch, url, in_panel=seat.directs)


def _clauses(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    if re.search(r"\d[.(]\d|§", query):
        for one in (one for one in all_explained(desk.book) if _matches(query, one.clause)):
            yield Hit(_("Clause"), one.clause, seat.url("clause", cited=one.clause))


def _actions(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    for protocol in desk.book.protocols if seat.directs else ():
        if _matches(query, protocol.title):
            yield Hit(_("Protocol"), str(protocol.title), seat.url("begin", protocol.id), in_panel=True)
    for topic, commands in menus(seat):
        for name, title in commands:
            if _matches(query, title):
                yield Hit(_("Command"), str(title), seat.url("command", name), str(topic), in_panel=True)


def _pages(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    for page in pages_for(seat):
        if _matches(query, page.title):
            yield Hit(_("Page"), str(page.title), seat.url(page.url_name))


def _notices(seat: Seat, desk: Desk, query: str) -> Iterator[Hit]:
    for notice in seat.station.notices.defer("body").order_by("-key")[:NOTICES_SEARCHED]:
        name = f"{notice.title} {notice.number}"
        if query == str(notice.number) or (
            not query.isdecimal() and _matches(query, f"{_('Notice')} {name} {notice.subject}")
        ):
            yield Hit(_("Notice"), name, seat.url("notice", notice.key), show_time(notice.issued_at))


def search(seat: Seat, query: str) -> list[Hit]:
    query, desk = " ".join(query.split())[:100], seat.desk()
    sources = (_tracks, _shoes, _wagons, _locomotives, _switches, _clauses, _actions, _pages, _notices) if query else ()
    hits = [hit for source in sources for hit in islice(source(seat, desk, query), MOST_OF_A_KIND)]
    # "Shoe 1" means the shoe, although there is a track 1 too.
    return sorted(hits, key=lambda hit: plain(hit.kind) not in plain(query).split())
