"""Changes to the hump's state that commands and protocol steps share."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from brakeshoes.records import Shoe
from operations.hump import bowl
from operations.hump.planner import by_far_throat
from operations.hump.records import Breakup, Cause, Incident, PassedCut, RetarderTest, SortingTrack, TrialRun
from operations.hump.rules import closed_by
from operations.wagons import changes
from operations.wagons.records import Locomotive, Wagon
from operations.wagons.standing import coupled_to, wagons_on
from stations.desk import Desk
from stations.records import Wind
from stations.rulebook import Side
from stations.rulebook.hump import Method
from stations.state import Draft, Snapshot


def place(yard: Draft, numbers: Sequence[str], track: str, method: Method) -> None:
    """Stands the wagons on a sorting track as a group of their own: they count as coupled only once closed up."""
    if all(wagon.key in numbers for wagon in wagons_on(yard, track)):
        yard.put(replace(bowl.noted(yard, track), loose=True))
    side: Side = "odd" if by_far_throat(bowl.hump_of(yard), track, method) else "even"
    changes.set_down(yard, [yard.need(Wagon, number) for number in numbers], track, side)


def pass_cut(
    yard: Draft, breakup: Breakup, numbers: Sequence[str], track: str, method: Method, planned_track: str
) -> PassedCut:
    number = len(bowl.passed_cuts(yard, breakup)) + 1
    place(yard, numbers, track, method)
    return yard.put(
        PassedCut(
            key=f"{breakup.key}/{number}",
            breakup=breakup.key,
            number=number,
            wagons=tuple(numbers),
            track=track,
            planned_track=planned_track,
            method=method,
        )
    )


def stop(yard: Draft) -> Breakup | None:
    breakup = bowl.on_the_hump(yard)
    return breakup and yard.put(replace(breakup, state="stopped"))


def open_incident(yard: Draft, cause: Cause, track: str, **more: Any) -> Incident:
    """One that closes the way of the cut at the crest stops the pushing."""
    key = str(yard.next_number(Incident.kind))
    incident = yard.put(Incident(key=key, cause=cause, track=track, since=yard.now, **more))
    if breakup := bowl.on_the_hump(yard):
        at_crest = bowl.tracks_of(bowl.cuts_of(yard, breakup)[:1])
        if cause in ("stall", "unsafe") or {*at_crest} & {*closed_by(yard, incident)}:
            stop(yard)
    if cause == "departure":
        # The far throat's switches are set for the train now, and protect no empty track.
        for one in bowl.unfinished(yard):
            yard.put(replace(one, ready=()))
    return incident


def lay(yard: Draft, shoes: Iterable[str], track: str, side: Side, purpose: str) -> None:
    for number in shoes:
        yard.put(yard.need(Shoe, number).loose(track, side, purpose))


def rack(yard: Draft, shoes: Iterable[str]) -> None:
    for number in shoes:
        yard.put(yard.need(Shoe, number).racked())


def void_test(yard: Draft) -> None:
    if test := yard.get(RetarderTest, RetarderTest.key):
        yard.drop(test)


def finish(yard: Draft, breakup: Breakup) -> None:
    """The last finished train stays on record, so that a late report of its cuts can still be taken."""
    for older in (one for one in yard.all(Breakup) if one.state == "finished"):
        for cut in bowl.passed_cuts(yard, older):
            yard.drop(cut)
        yard.drop(older)
    yard.put(replace(breakup, state="finished", tracks={}, methods={}, ready=()))
    if breakup.state != "planned":
        void_test(yard)


def _set_going(before: Breakup | None, after: Breakup | None) -> bool:
    return bool(before and after and before.state != after.state == "pushing")


def tidy(desk: Desk) -> None:
    """Whichever command moved the wagons or the locomotive, the hump's own records follow."""
    if desk.book.hump is None:
        return
    if any(before is None for before, _after in desk.changed(Wind)):
        # The cut at the crest was called as rolling free, and no longer may.
        stop(desk)
    if desk.corrects and any(_set_going(before, after) for before, after in desk.changed(Breakup)):
        # The train has stood since, and only the order to resume moves it.
        stop(desk)
    for breakup in bowl.unfinished(desk):
        if not bowl.waiting(desk, breakup):
            finish(desk, breakup)
            locomotive = desk.get(Locomotive, breakup.locomotive)
            if locomotive and locomotive.track == breakup.track and not coupled_to(desk, locomotive.key):
                changes.stand_locomotive(desk, locomotive, desk.book.hump.crest, "even")
        elif (ready := tuple(track for track in breakup.ready if not wagons_on(desk, track))) != breakup.ready:
            desk.put(replace(breakup, ready=ready))
    for note in desk.all(SortingTrack):
        if note.key not in desk.book.track or not wagons_on(desk, note.key):
            desk.drop(note)
    for trial in (one for one in desk.all(TrialRun) if desk.get(Locomotive, one.key) is None):
        desk.drop(trial)
    for incident in (one for one in desk.all(Incident) if one.cause == "wrong_track"):
        if not any((wagon := desk.get(Wagon, key)) and wagon.track == incident.track for key in incident.wagons):
            desk.drop(incident)


def dangling(yard: Snapshot) -> Iterator[str]:
    yield from (f"cut {cut.key}" for cut in yard.all(PassedCut) if yard.get(Breakup, cut.breakup) is None)
    # The hump takes one train at a time, and a stop reaches only that one.
    yield from [f"breakup {one.key}" for one in bowl.unfinished(yard) if one.state != "planned"][1:]
