"""A train's way through the station, read from its run and the yard."""

from operations.movements import movement as move
from operations.movements import values as v
from operations.protocols.holds import holder, locomotive_place, rivals, throat_places
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.trains import values as t
from operations.trains.records import StandingTrain
from operations.trains.station import line_of, trains_of
from operations.wagons.records import Locomotive
from operations.wagons.rules import is_dangerous
from operations.wagons.standing import locomotives_on, wagons_on
from stations.desk import Desk
from stations.rulebook import SIDES, Rulebook
from stations.rulebook.procedures import Protocol, Step
from stations.rulebook.trains import Line, Way
from stations.rules import Leg
from stations.state import Snapshot


def train_runs(yard: Desk) -> list[Progress]:
    runs = (Progress(yard, run) for run in yard.all(Run)) if yard.book.trains else ()
    return [p for p in runs if p[t.NUMBER]]


def line_id(p: Progress, way: Way) -> str:
    return p[t.FROM_LINE] if way == "entry" else p[t.TO_LINE]


def line(p: Progress, way: Way) -> Line:
    return line_of(p.book, line_id(p, way))


def ways(p: Progress) -> list[Way]:
    """Entry for a reception, exit for a dispatch, and both for a train that runs through."""
    both: tuple[Way, Way] = ("entry", "exit")
    return [way for way in both if line_id(p, way)]


def runs_through(p: Progress) -> bool:
    return len(ways(p)) == 2


def has_moved(p: Progress) -> bool:
    """It has arrived, left or passed, and its route is behind it."""
    return p[v.ARRIVED] or p[v.LEFT]


def step_with(protocol: Protocol, effect: str) -> Step | None:
    return next((step for step in protocol.steps if effect in step.effects), None)


def track(p: Progress) -> str:
    return p[v.TRACK] or p[v.SOURCE]


def legs(p: Progress, way: Way) -> list[Leg]:
    """The train's own track, and those between it and the line."""
    if not track(p):
        return []
    side, own = line(p, way).side, trains_of(p.book).track.get(p.book.track[track(p)].whole)
    return [(name, side) for name in (track(p), *(own.via.get(side, ()) if own else ()))]


def all_legs(p: Progress) -> list[Leg]:
    return [leg for way in ways(p) for leg in legs(p, way)]


def tracks(p: Progress) -> list[str]:
    return list(dict.fromkeys(name for name, _side in all_legs(p)))


def throats(p: Progress) -> list[str]:
    return [place for way in ways(p) for place in throat_places(p.book, line(p, way).side)]


def every_throat(book: Rulebook) -> list[str]:
    return [place for side in SIDES for place in throat_places(book, side)]


def in_throats(p: Progress) -> list[Progress]:
    """The other protocols that hold any throat."""
    return rivals(p, every_throat(p.book))


def has_route(p: Progress) -> bool:
    return p[t.ROUTE_BEGUN] or bool(p[t.CREWS_STOPPED])


def route_key(p: Progress) -> str:
    return f"{p[t.NUMBER]}/{track(p)}"


def switches(p: Progress, way: Way) -> dict[str, str]:
    """Those known to be on the route, each with the track that it has to lead to."""
    known = {switch.id for switch in p.book.switches}
    bounds = {p.book.track[name].end(side): name for name, side in legs(p, way)}
    return {switch: name for switch, name in bounds.items() if switch in known}


def carries_dangerous(p: Progress) -> bool:
    return any(map(is_dangerous, move.wagons(p)))


def engaged_in(yard: Snapshot, locomotive: str) -> Run | None:
    return holder(yard, locomotive_place(locomotive))


def _only_waits(p: Progress, locomotive: str) -> bool:
    """A unit, or a train still whole, that no protocol has set to shunt."""
    train, run = p.yard.get(StandingTrain, locomotive), engaged_in(p.yard, locomotive)
    whole = train is not None and (train.train_kind == "passenger" or bool(train.wagons))
    return whole and (run is None or t.NUMBER.name in run.values)


def shunting_locomotives(p: Progress) -> list[str]:
    others = (one.key for one in p.yard.all(Locomotive) if one.key != move.locomotive_name(p))
    return [name for name in others if not _only_waits(p, name)]


def joins_work_trains(p: Progress) -> bool:
    """A work train, onto a track on which nothing but other work trains stands."""
    if p[t.KIND] != "work" or ways(p) != ["entry"] or not track(p) or not trains_of(p.book).work_trains_share_tracks:
        return False
    there = [p.yard.get(StandingTrain, one.key) for one in locomotives_on(p.yard, track(p))]
    theirs = {wagon for train in there if train for wagon in train.wagons}
    all_work = bool(there) and all(train and train.train_kind == "work" for train in there)
    return all_work and all(wagon.key in theirs for wagon in wagons_on(p.yard, track(p)))
