"""Shoes within a protocol: on before anything is uncoupled, and off before anything moves."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import Annotated

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from brakeshoes.inputs import Shoes
from brakeshoes.records import Shoe
from brakeshoes.rules import SHOE_ELSEWHERE, offer, place_of, placing_findings
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.taking import WAGONS_NOT_IN_PLACE, coupled_and_tested
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import condition, display, effect, rule, step_field
from operations.wagons import changes
from operations.wagons.records import Locomotive
from operations.wagons.securing_commands import norm_lines, secure
from operations.wagons.standing import securing
from stations.findings import Finding, Reason
from stations.inputs import Ask, Choice
from stations.rulebook import Side
from stations.rules import end_name
from stations.wording import phrase, show

SHOES_STILL_UNDER = Reason(
    "shoes_still_under",
    _("Still under the wagons on track {track}: {shoes}."),
    _("Have each taken off and reported by its number."),
)


def offered_shoes(p: Progress) -> dict[Side, list[str]]:
    wagons = move.to_secure(p)
    return offer(p.yard, securing(p.yard, wagons), move.locomotive_name(p)) if wagons else {"odd": [], "even": []}


def _end_label(side: Side) -> Ask:
    def label(p: Progress, _values: object) -> str:
        wagons = move.to_secure(p)
        end = show(end_name(p.book, wagons[0].track, side)) if wagons else p.book.side_name(side)
        return gettext("Placed, {end}").format(end=end)

    return Ask(_("Shoes placed"), relabel=label, narrow=True)


step_field(v.ODD_SHOES, Annotated[Shoes, _end_label("odd")], initial=lambda p: " ".join(offered_shoes(p)["odd"]))
step_field(v.EVEN_SHOES, Annotated[Shoes, _end_label("even")], initial=lambda p: " ".join(offered_shoes(p)["even"]))


def _lying(p: Progress) -> list[Choice]:
    shoes = move.shoes_to_remove(p)
    return [Choice(shoe.key, shoe.key, show(end_name(p.book, shoe.track, shoe.side or "odd"))) for shoe in shoes]


step_field(v.REMOVED, Annotated[Shoes, Ask(_("Tick each number as the crew reports it off"), "checklist", _lying)])
step_field(v.SHOES_KEPT, Annotated[bool, Ask(_("They stay on the locomotive"), "checkbox", rare=True)])


@display
def securing_norm(p: Progress) -> list[str]:
    wagons = move.to_secure(p)
    return norm_lines(p.yard, securing(p.yard, wagons)) if wagons else []


@condition
def short_of_shoes(p: Progress) -> bool:
    wagons = move.to_secure(p)
    return bool(wagons) and not securing(p.yard, wagons).met


@condition
def shoes_under(p: Progress) -> bool:
    return bool(move.shoes_to_remove(p))


@rule
def staying_secured(p: Progress) -> Iterator[Finding]:
    for _group, wagons in groupby(move.staying(p), lambda wagon: wagon.group):
        yield from securing(p.yard, list(wagons)).findings(p.yard)


@rule
def shoes_off(p: Progress) -> Iterator[Finding]:
    if lying := move.shoes_to_remove(p):
        yield SHOES_STILL_UNDER(track=lying[0].track, shoes=[shoe.key for shoe in lying])


def _can_place(p: Progress) -> Iterator[Finding]:
    numbers = (*p[v.ODD_SHOES], *p[v.EVEN_SHOES])
    if numbers and not move.to_secure(p):
        yield WAGONS_NOT_IN_PLACE(track=p[v.TRACK] if p[v.ARRIVED] else p[v.SOURCE])
    yield from placing_findings(p.yard, numbers)


@effect(_can_place)
def place_shoes(p: Progress) -> object:
    wagons = move.to_secure(p)
    placed = secure(p.yard, wagons, p[v.ODD_SHOES], p[v.EVEN_SHOES]) if wagons else []
    return placed or phrase(_("no shoes reported"))


@effect(coupled_and_tested)
def order_shoes_off(p: Progress) -> None:
    for shoe in move.shoes_to_remove(p):
        p.yard.put(replace(shoe, ordered_off=True))


def _can_remove(p: Progress) -> Iterator[Finding]:
    lying = move.shoes_to_remove(p)
    for shoe in (p.yard.need(Shoe, number) for number in p[v.REMOVED]):
        if shoe not in lying:
            yield SHOE_ELSEWHERE(shoe=shoe.key, place=place_of(p.yard, shoe))


@effect(_can_remove)
def remove_shoes(p: Progress) -> object:
    kept = p[v.SHOES_KEPT] and p.yard.get(Locomotive, p[v.LOCOMOTIVE])
    for shoe in (p.yard.need(Shoe, number) for number in p[v.REMOVED]):
        p.yard.put(shoe.carried(p[v.LOCOMOTIVE]) if kept else shoe.racked())
    return list(p[v.REMOVED]) or phrase(_("no shoes reported"))


def _may_part(p: Progress) -> Iterator[Finding]:
    """What stays is whatever the locomotive holds beyond the chosen wagons, as it is on record now."""
    yield from coupled_and_tested(p)
    for chosen, wagons in groupby(move.held(p), lambda wagon: wagon.key in p[v.TAKEN]):
        if not chosen:
            yield from securing(p.yard, list(wagons)).findings(p.yard)


@effect(_may_part)
def part(p: Progress) -> None:
    changes.part(p.yard, move.taken(p))


def _may_uncouple(p: Progress) -> Iterator[Finding]:
    """Also where the locomotive has already let go: the protocol must not end with the wagons loose."""
    for wagons in (move.held(p), move.to_secure(p)):
        if wagons:
            yield from securing(p.yard, wagons).findings(p.yard)


@effect(_may_uncouple)
def uncouple(p: Progress) -> None:
    changes.uncouple(p.yard, move.locomotive_name(p))
