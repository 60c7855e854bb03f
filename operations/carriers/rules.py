"""What stands against an announcement, and what a carrier may know."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext_lazy as _

from operations.carriers.records import Delivery, PaintedNumber
from operations.protocols.records import Run
from operations.wagons.particulars import Particulars
from operations.wagons.records import Wagon
from operations.wagons.rules import admission_findings
from stations.findings import Finding, Reason
from stations.state import Snapshot

ALREADY_ANNOUNCED = Reason(
    "already_announced",
    _("Delivery {delivery} already has these wagons: {wagons}."),
    _("Amend or cancel that delivery first."),
)
STILL_AT_STATION = Reason("still_at_station", _("Still on record at the station: {wagons}."), caution=True)
DELIVERY_ENDED = Reason(
    "delivery_ended",
    _("Delivery {delivery} can no longer be changed. Its status: {status}."),
    _("Announce a new delivery for any wagons that are still to come."),
)
BEING_RECEIVED = Reason(
    "being_received",
    _("The reception of delivery {delivery} has begun."),
    _("Only the dispatcher can free it, by cancelling the reception or choosing other wagons for it."),
)


def reception_of(yard: Snapshot, delivery: str) -> Run | None:
    """Derived, so that a cancelled protocol frees its delivery by itself."""
    return next((run for run in yard.all(Run) if run.values.get(Delivery.kind) == delivery), None)


def waiting_deliveries(yard: Snapshot) -> list[Delivery]:
    waiting = (one for one in yard.all(Delivery) if reception_of(yard, one.key) is None)
    return sorted(waiting, key=lambda one: one.expected_at or one.announced_at)


def own_wagon(yard: Snapshot, number: str, carrier: str) -> Wagon | None:
    wagon = yard.get(Wagon, number)
    return wagon if wagon and wagon.carrier == carrier else None


def confirmed_numbers(yard: Snapshot, carrier: str) -> set[str]:
    """The carrier's numbers that a dispatcher has accepted before, whatever their check digit."""
    announced = {wagon.number for one in yard.all(Delivery) if one.carrier == carrier for wagon in one.wagons}
    return announced | {one.key for one in yard.all(PaintedNumber) if one.carrier == carrier}


def announcement_findings(
    yard: Snapshot, carrier: str, wagons: Sequence[Particulars], amended: str = ""
) -> Iterator[Finding]:
    """Looks at the carrier's own records only: a finding must not tell it where another's wagon is."""
    yield from admission_findings(yard, wagons)
    numbers = {wagon.number for wagon in wagons}
    for other in (one for one in yard.all(Delivery) if one.carrier == carrier and one.key != amended):
        if shared := [wagon.number for wagon in other.wagons if wagon.number in numbers]:
            yield ALREADY_ANNOUNCED(delivery=other.key, wagons=shared)
    if here := [wagon.number for wagon in wagons if own_wagon(yard, wagon.number, carrier)]:
        yield STILL_AT_STATION(wagons=here)


def has_arrived(yard: Snapshot, before: Snapshot, delivery: Delivery) -> bool:
    """Whether the step from `before` brought the last of its wagons, by a protocol or by a report from the ground."""
    numbers = [wagon.number for wagon in delivery.wagons]
    all_here = all(own_wagon(yard, number, delivery.carrier) for number in numbers)
    return all_here and any(before.get(Wagon, number) is None for number in numbers)
