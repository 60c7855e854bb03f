"""Fields that any movement can ask for."""

from collections.abc import Callable, Iterable
from datetime import timedelta
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from operations.movements import values as v
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import effect, step_field
from operations.wagons.facts import sole_carrier
from operations.wagons.records import Locomotive
from stations.inputs import Ask, Choice, Moment, Name, among, contacts
from stations.state import Snapshot
from stations.times import write_time
from stations.wording import phrase

USUAL_NOTICE = timedelta(minutes=15)


def on_yard(choices: Callable[[Snapshot], Iterable[Choice]]) -> Callable[[Progress], Iterable[Choice]]:
    return lambda p: choices(p.yard)


def lines(yard: Snapshot) -> list[Choice]:
    return [Choice(track.id, track.id) for track in yard.book.tracks if "connecting" in track.uses]


def _likely_line(p: Progress) -> str:
    """The one that serves the movement's zone, or else a zone where no locomotive works."""
    zone = {choice.value: p.book.track[choice.value].zone for choice in lines(p.yard)}
    if p[v.SOURCE]:
        fitting = [line for line in zone if zone[line] == p.book.whole(p[v.SOURCE]).zone]
    else:
        busy = {p.book.whole(one.track).zone for one in p.yard.all(Locomotive) if not one.waiting}
        fitting = [line for line in zone if zone[line] not in busy]
    return p[v.LINE] or next(iter([*fitting, *zone]), "")


def _likely_time(p: Progress) -> str:
    return write_time(p[v.TIME] or p.yard.now + USUAL_NOTICE, p.book.time_zone, p.yard.now)


step_field(
    v.LINE,
    Annotated[str, among(lines), Ask(_("Connecting track"), "select", on_yard(lines), narrow=True)],
    vital=True,
    initial=_likely_line,
)
step_field(v.TIME, Annotated[Moment, Ask(_("Agreed time"), "time", narrow=True)], required=True, initial=_likely_time)
step_field(
    v.CARRIER,
    Annotated[str, among(contacts("carrier")), Ask(_("Carrier"), "select", on_yard(contacts("carrier")), narrow=True)],
    initial=lambda p: p[v.CARRIER] or sole_carrier(p.book),
)
step_field(
    v.RAILWAY,
    Annotated[str, among(contacts("railway")), Ask(_("Connected railway"), "select", on_yard(contacts("railway")))],
    vital=True,
)
step_field(
    v.CROSSING,
    Annotated[bool, Ask(_("Zone permission: both crews are told"), "checkbox")],
    tell=lambda p: p[v.CROSSING] and phrase(_("zone permission given")),
)
step_field(v.PERSON, Annotated[Name, Ask(_("Name of who said it"))], required=True)
step_field(
    v.READ_BACK,
    Annotated[Name, Ask(_("Track number as read back"), help=_("Type what you heard."))],
    required=True,
)


@effect()
def note_person(p: Progress) -> object:
    return p[v.PERSON]
