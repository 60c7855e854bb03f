"""Choosing an announced delivery in a protocol, in place of typing its wagons."""

from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from notifications.rules import contact_name
from operations.carriers.inputs import as_text
from operations.carriers.records import Delivery
from operations.carriers.rules import waiting_deliveries
from operations.movements import values as v
from operations.movements.arriving import EMPTY_COUNT, LOADED_COUNT, PAINTED_SO, WAGON_TEXT
from operations.protocols.progress import Progress, Value
from operations.protocols.records import Run
from operations.protocols.vocabulary import step_field
from stations.input_errors import InputError
from stations.inputs import Ask, Choice
from stations.rulebook import CHECKS, Rulebook, Slip
from stations.state import Snapshot
from stations.times import write_time
from stations.wording import phrase, say

DELIVERY = Value(Delivery.kind, str, "")


def summary(yard: Snapshot, delivery: Delivery) -> str:
    parts = [
        str(contact_name(yard, delivery.carrier)),
        say(_("wagons: {count}"), count=len(delivery.wagons)),
        write_time(delivery.expected_at, yard.book.time_zone, yard.now) if delivery.expected_at else "",
        delivery.reference[:30],
    ]
    return " · ".join(filter(None, parts))


def _choosable(p: Progress) -> dict[str, Delivery]:
    """Those that wait, and the one that this run has already taken."""
    stored = p.yard.get(Run, p.run.key)
    own = p.yard.get(Delivery, stored.values.get(DELIVERY.name, "")) if stored else None
    return {one.key: one for one in (*filter(None, [own]), *waiting_deliveries(p.yard))}


def _choices(p: Progress) -> list[Choice]:
    return [Choice(key, key, summary(p.yard, one)) for key, one in _choosable(p).items()]


def _fills(p: Progress) -> dict[str, Any]:
    delivery = _choosable(p).get(p[DELIVERY])
    if delivery is None:
        return {}
    ahead = delivery.expected_at if delivery.expected_at and delivery.expected_at > p.yard.now else None
    known = {
        v.CARRIER.name: delivery.carrier,
        v.UNITS.name: delivery.locomotive,
        v.TIME.name: ahead and write_time(ahead, p.book.time_zone, p.yard.now),
    }
    cleared = dict.fromkeys(value.name for value in (WAGON_TEXT, LOADED_COUNT, EMPTY_COUNT))
    return cleared | {name: value for name, value in known.items() if value}


def _take_wagons(p: Progress) -> None:
    """Hands the list to the `wagons` field, which reads it next."""
    if not p[DELIVERY]:
        return
    delivery = _choosable(p).get(p[DELIVERY])
    if delivery is None:
        cause = gettext("This delivery no longer waits: it was cancelled, or another protocol has it.")
        raise InputError({DELIVERY.name: [cause]})
    listed = as_text(delivery.wagons)
    # On coming back to the step, the field already holds the delivery's own list.
    if p[WAGON_TEXT].split() not in ([], listed.split()) or p[LOADED_COUNT] or p[EMPTY_COUNT]:
        cause = gettext("Give either a delivery or the wagons, not both. If the consist differs, amend the delivery.")
        raise InputError({DELIVERY.name: [cause]})
    p[WAGON_TEXT] = listed
    p[PAINTED_SO] = ",".join(wagon.number for wagon in delivery.wagons)
    p[v.CARRIER] = delivery.carrier


step_field(
    DELIVERY,
    Annotated[str, Field(max_length=20), Ask(_("Announced delivery"), "select", _choices, leads=True)],
    settle=_take_wagons,
    fills=_fills,
    tell=lambda p: phrase(_("delivery {delivery}"), delivery=p[DELIVERY]) if p[DELIVERY] else None,
)


def receiving_protocol(book: Rulebook) -> str | None:
    return next((one.id for one in book.protocols if DELIVERY.name in one.steps[0].fields), None)


def _check_order(book: Rulebook) -> list[Slip]:
    return [
        (("protocols", row, "steps", index, "fields"), gettext("List “wagons” after “delivery”."))
        for row, protocol in enumerate(book.protocols)
        for index, step in enumerate(protocol.steps)
        if DELIVERY.name in step.fields and WAGON_TEXT.name not in step.fields[step.fields.index(DELIVERY.name) :]
    ]


CHECKS.append(_check_order)
