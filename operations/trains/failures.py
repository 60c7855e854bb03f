"""What failed equipment means for one train's way."""

from collections.abc import Iterable, Sequence

from operations.protocols.progress import Progress
from operations.trains import values as t
from operations.trains.passage import joins_work_trains, legs, line_id, switches, track, ways
from operations.trains.records import EquipmentFault, Overrun
from stations.rulebook.trains import Way


def _holds_signal(p: Progress, way: Way, fault: EquipmentFault) -> bool:
    on_line = fault.line in ("", line_id(p, way))
    passed = [name for name, _side in legs(p, way)]
    match fault.equipment:
        case "entry_signal":
            return way == "entry" and on_line
        case "exit_signal":
            return way == "exit" and on_line and fault.track in ("", track(p))
        case "block" | "line_detection":
            return way == "exit" and on_line
        case "track_circuit":
            # The track that a train leaves shows occupied anyway.
            ahead = passed if way == "entry" else passed[1:]
            return fault.track in ahead if fault.track else bool(ahead)
        case "switch_circuit" | "switch_drive":
            return fault.switch in switches(p, way)
    return fault.equipment == "interlocking"


def faults_on(p: Progress, way: Way) -> list[EquipmentFault]:
    """Those that keep its signal at danger."""
    return [fault for fault in p.yard.all(EquipmentFault) if way in ways(p) and _holds_signal(p, way, fault)]


def stands_past_signal(p: Progress, way: Way) -> bool:
    overrun = p.yard.get(Overrun, p[t.NUMBER])
    return overrun is not None and overrun.stopped and (overrun.way, overrun.line) == (way, line_id(p, way))


def at_danger(p: Progress, way: Way) -> bool:
    return bool(faults_on(p, way)) or stands_past_signal(p, way) or (way == "entry" and joins_work_trains(p))


def faults_to_walk(p: Progress) -> Sequence[EquipmentFault]:
    """Those under which the panel cannot be trusted. A rulebook holds no track plan, so any switch's counts."""
    on_route = [fault for way in ways(p) for fault in faults_on(p, way)]
    return [
        fault
        for fault in p.yard.all(EquipmentFault)
        if fault.equipment in ("switch_circuit", "switch_drive", "interlocking")
        or (fault.equipment == "track_circuit" and fault in on_route)
    ]


def switches_to_crank(p: Progress) -> dict[str, str]:
    faults = p.yard.all(EquipmentFault)
    all_failed = any(fault.equipment == "interlocking" for fault in faults)
    failed = {fault.switch for fault in faults if fault.equipment == "switch_drive"}
    on_route = {switch: name for way in ways(p) for switch, name in switches(p, way).items()}
    return {switch: name for switch, name in on_route.items() if all_failed or switch in failed}


def has_failed(p: Progress, equipment: str, line: str = "") -> bool:
    return any(fault.equipment == equipment and fault.line in ("", line) for fault in p.yard.all(EquipmentFault))


def route_faults(p: Progress, of_ways: Iterable[Way]) -> list[EquipmentFault]:
    """All that bear on the route, each once."""
    return list(dict.fromkeys([*(fault for way in of_ways for fault in faults_on(p, way)), *faults_to_walk(p)]))
