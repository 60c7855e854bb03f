"""The blanks of a train's phrases, and the lines shown beside its steps."""

from datetime import datetime

from django.utils.translation import gettext_lazy as _

from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.briefing import consist
from operations.protocols.engine import spoken
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import blanks, display
from operations.trains import failures, passage
from operations.trains import values as t
from operations.trains.authorities import FAR_SIGNAL, STOP_SWITCH, chosen_authority
from operations.trains.faults import fault_name
from operations.trains.orders import next_order_number
from operations.trains.records import Clearance
from operations.trains.routes import SHUNTER
from operations.trains.running import TAIL_SEEN
from operations.trains.sections import NEIGHBOUR
from operations.trains.signals import usable_signals
from operations.trains.station import KINDS, line_name, officer_title, signal_names
from operations.trains.timing import route_deadline
from operations.trains.waits import held_at
from operations.wagons.records import Locomotive
from operations.wagons.rules import is_dangerous
from stations.wording import say


def _clock(p: Progress, moment: datetime) -> str:
    return moment.astimezone(p.book.time_zone).strftime("%H:%M")


def _authority_wording(p: Progress) -> str | None:
    authority = chosen_authority(p, "entry") or chosen_authority(p, "exit")
    return spoken(p, authority.wording) if authority else None


blanks(
    train=lambda p: p[t.NUMBER],
    train_track=passage.track,
    origin=lambda p: line_name(p.book, p[t.FROM_LINE]),
    next_station=lambda p: line_name(p.book, p[t.TO_LINE]),
    entry_signal=lambda p: passage.line(p, "entry").entry_signal if p[t.FROM_LINE] else None,
    signals=lambda p: signal_names(usable_signals(p)),
    held_at=lambda p: signal_names(filter(None, [held_at(p)])),
    clock=lambda p: _clock(p, p.yard.now),
    officer=lambda p: f"{officer_title(p.yard)} {p.yard.actor.name}".strip(),
    neighbour=lambda p: p[NEIGHBOUR],
    order_number=lambda p: next_order_number(p.yard),
    authority=_authority_wording,
    cranked_switches=lambda p: list(failures.switches_to_crank(p)),
    shunters=passage.shunting_locomotives,
    shunting_tracks=lambda p: sorted({p.yard.need(Locomotive, one).track for one in passage.shunting_locomotives(p)}),
    shunter=lambda p: p[SHUNTER],
    stop_switch=lambda p: p[STOP_SWITCH],
    far_signal=lambda p: p[FAR_SIGNAL],
    tail_seen=lambda p: p[TAIL_SEEN],
    danger_classes=lambda p: sorted({one.danger_class or "?" for one in move.wagons(p) if is_dangerous(one)}),
)


@display
def train(p: Progress) -> list[str]:
    if not p[t.NUMBER]:
        return []
    stations = [line_name(p.book, p[t.FROM_LINE]), p.book.name, line_name(p.book, p[t.TO_LINE])]
    way = " → ".join(str(name) for name in stations if name)
    named = say(_("Train {train}, {kind}: {way}"), train=p[t.NUMBER], kind=KINDS[p[t.KIND]], way=way)
    clearance = p.yard.get(Clearance, p.run.key)
    if clearance and clearance.cancelled:
        return [named, say(_("Cancelled. Take back its signal or authority, or record here that the train used it."))]
    return [named, *(consist(p) if move.has_wagons(p) and not p[v.LEFT] else [])]


@display
def route_time(p: Progress) -> list[str]:
    deadline = route_deadline(p)
    if deadline is None:
        return []
    time = _clock(p, deadline.moment)
    return [say(_("Begin the route by {time}: {parts}."), time=time, parts=deadline.parts)]


@display
def route_faults(p: Progress) -> list[str]:
    faults = failures.route_faults(p, passage.ways(p))
    return [say(_("Failed: {fault}."), fault=fault_name(p.book, fault)) for fault in faults]
