"""Shunting while its radio has failed."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements import values as v
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import condition, effect, rule
from operations.trains import failures
from operations.trains import values as t
from operations.trains.station import trains_of
from stations.findings import Finding, Reason

TOO_LONG_WITHOUT_RADIO = Reason(
    "too_long_without_radio",
    _("The shunting radio has failed: at most {limit} wagons may be moved here, and these are {count}."),
    _("Take fewer wagons."),
)
HAND_SIGNALS_UNAGREED = Reason(
    "hand_signals_unagreed",
    _("The shunting radio has failed, and hand signals have not been agreed."),
    _("Agree on hand signals first."),
)


@condition
def shunting_radio_failed(p: Progress) -> bool:
    return failures.has_failed(p, "shunting_radio")


@rule
def length_without_radio(p: Progress) -> Iterator[Finding]:
    if not shunting_radio_failed(p):
        return
    limits = trains_of(p.book).radio_failure
    on_siding = p[v.RAILWAY] or {*move.tracks(p)} & {*limits.siding_tracks}
    limit = (limits.siding_wagons if on_siding else None) or limits.station_wagons
    if limit and len(move.wagons(p)) > limit:
        yield TOO_LONG_WITHOUT_RADIO(limit=limit, count=len(move.wagons(p)))


@effect()
def agree_hand_signals(p: Progress) -> None:
    p[t.HAND_SIGNALS] = True


@rule
def signals_agreed(p: Progress) -> Iterator[Finding]:
    yield from length_without_radio(p)
    if shunting_radio_failed(p) and not p[t.HAND_SIGNALS]:
        yield HAND_SIGNALS_UNAGREED()
