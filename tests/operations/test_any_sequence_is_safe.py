"""Random shifts at Termoil, with every command, through the real door."""

from collections import Counter
from contextlib import suppress
from fractions import Fraction
from functools import partial
from math import ceil

import pytest
from django.db import transaction
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from brakeshoes.records import Shoe
from operations.alarms.registry import alarms_of
from operations.protocols.records import Run
from operations.wagons.records import Group, Locomotive, Wagon
from operations.wagons.standing import wagons_on
from stations.desk import COMMANDS, Role
from stations.door import duty_findings, may
from stations.forms import asked
from stations.input_errors import InputError
from stations.records import Wind
from stations.store import read_tables
from tests.support.annex_3 import ANNEX_3, LOADING_TRACKS
from tests.support.driver import Driver, live_station
from tests.support.scenes import engine_on
from tests.support.wagons import tanks

TRACKS = ["1A", "1", "3", "4", "6", "7a", "12", "13", "II"]
SIDES = ["odd", "even"]
# The steps at which something is moving in the odd throat, or has leave to.
CROSSING_THE_BOUNDARY = {
    "reception": {"crew_checks", "station_permission", "stop", "route", "arrival"},
    "dispatch": {"route_ready", "agree", "permit", "channel", "departure", "clear"},
    "passage_in": {"stop", "route", "clear"},
    "passage_out": {"clear"},
    "hand_on": {"clear"},
}
FIRST_ZONE, SECOND_ZONE = {"II", "1A", "1", "2", "3"}, {"I", "6", "7", "11", "12", "13", "14", "17", "18"}


def whole(track):
    return track.rstrip("ab")


def tracks_of(run):
    return {whole(run.values[name]) for name in ("source", "track", "line") if name in run.values}


def loose_and_unsecured(yard):
    """The wagons that could roll, worked out from the records and annex 3's formula alone."""
    found, wind = set(), yard.get(Wind, Wind.key)
    for group in (group for group in yard.all(Group) if not group.locomotive):
        wagons = {wagon.key: wagon.particulars for wagon in yard.all(Wagon) if wagon.group == group.key}
        track, axles = whole(group.track), sum(wagon.axles for wagon in wagons.values())
        gradient, capacity = ANNEX_3.get(track, ("0", 0))[:2]
        factor = Fraction(3, 2) if all(one.loaded for one in wagons.values()) and track not in LOADING_TRACKS else 4
        needed = Counter(SIDES)
        needed["odd" if track == "4" else "even"] = ceil(axles * (factor * Fraction(gradient) + 1) / 200)
        needed.update(side for side in SIDES * 2 if wind and wind.toward in (side, "both"))
        if axles > capacity or needed - Counter(
            shoe.side for shoe in yard.all(Shoe) if shoe.wagon in wagons and not shoe.ordered_off
        ):
            found |= {(key, group.track) for key in wagons}
    return found


def throat_parts(run):
    step, values = run.resume or run.step, run.values
    if step in CROSSING_THE_BOUNDARY.get(run.protocol, ()):
        return {("odd", "first"), ("odd", "second")}
    if (run.protocol, step) != ("shunting", "moved"):
        return set()
    side = values.get("side", "odd")
    legs = [(side, whole(values["source"])), (values.get("entry", side), whole(values["track"]))]
    legs = [("odd" if track == "II" else end, track) for end, track in legs]
    return {
        (end, zone)
        for end, track in legs
        for zone, other in (("first", SECOND_ZONE), ("second", FIRST_ZONE))
        if track not in other
    }


class Shift(RuleBasedStateMachine):
    reached = Counter()

    def __init__(self):
        super().__init__()
        self.transaction = transaction.atomic()
        self.transaction.__enter__()
        self.desk = Driver(live_station(), role=Role.MANAGER)
        self.relief = Driver(self.desk.station, "jaan")

    def teardown(self):
        try:
            assert self.desk.journal_faults() == []
        finally:
            transaction.set_rollback(True)
            self.transaction.__exit__(None, None, None)

    @initialize(random=st.randoms(use_true_random=True))
    def opening_stock(self, random):
        self.random = random
        for track in ("1A", "6", "12"):
            self.desk.stand(track, tanks(random.randint(1, 14), load_t=random.choice([0, 56])))
        engine_on(self.desk, "1A")
        engine_on(self.desk, "12", "TEM18 7")

    def watched(self, give, *, is_permission):
        before = self.desk.yard
        with suppress(InputError):
            outcome = give()
            after = self.desk.yard
            if outcome.refused:
                assert outcome.entry.changes == []
                return None
            if is_permission:
                assert loose_and_unsecured(after) <= loose_and_unsecured(before)
            self.reached[outcome.entry.kind] += 1
            return outcome
        return None

    def some_shoes(self):
        return self.random.sample(
            self.desk.yard.all(Shoe)[:6] + self.desk.yard.all(Shoe)[50:66], self.random.randint(1, 2)
        )

    def value_for(self, name, ask, yard):
        pick, runs = self.random.choice, yard.all(Run)
        wagons = [wagon.key for wagon in yard.all(Wagon) if wagon.particulars.number] or ["74930801"]
        by_name = {
            "track": lambda: pick(TRACKS),
            "tracks": lambda: pick(TRACKS),
            "wagons": lambda: pick([tanks(2), pick(wagons)]),
            "locomotive": lambda: pick(["TEM2U 1201", "TEM18 7", "TEM7 9"]),
            "found": lambda: "47-50",
            "entry": lambda: yard.site.head - self.random.randint(0, 3),
            "seen": lambda: yard.site.head,
            "run": lambda: pick(runs).key if runs else "1",
            "notice": lambda: self.random.randint(1, 3),
            "email": lambda: "someone@railway.test",
        }
        if name.endswith("shoes"):
            return [shoe.key for shoe in self.some_shoes()]
        if name in by_name:
            return by_name[name]()
        if ask.choices:
            return pick([choice.value for choice in ask.choices(yard)] or ["1"])
        return {"checkbox": pick([True, False]), "number": self.random.randint(1, 5)}.get(ask.widget, "words")

    @rule()
    def give_some_commands(self):
        for _command in range(3):
            self.give_any_command()
            self.whatever_could_roll_has_an_alarm()

    def give_any_command(self):
        desk = self.random.choice([self.desk] * 9 + [self.relief])
        yard = desk.yard
        offered = [
            one for one in COMMANDS.values() if one.offered(yard.book) and may(desk.actor, one) and any(asked(one))
        ]
        command = self.random.choice([*offered, COMMANDS["end_wind"]])
        data = {
            name: self.value_for(name, ask, yard)
            for name, ask, required in asked(command)
            if required or name == "wagons" or (ask.widget != "time" and not ask.rare and self.random.random() < 0.4)
        }
        # A correction may say that a shoe was never placed, which is a fact like any other.
        permits = command.directs and command.command != "correct_entry"
        self.watched(lambda: desk.attempt(command.command, **data), is_permission=permits)
        if duty_findings(self.desk.yard):
            self.desk.do("take_over", reason="so that the protocols go on")

    @rule()
    def begin_a_protocol(self):
        pick, yard = self.random.choice, self.desk.yard
        protocol = pick([*yard.book.protocols, *yard.book.protocols[:3] * 2])
        source = pick([group.track for group in yard.all(Group)] or TRACKS)
        values = {
            "locomotives": f"TEM2U {self.random.randint(1, 99)}",
            "loaded_count": self.random.randint(0, 24),
            "locomotive": pick([one.key for one in yard.all(Locomotive)] or ["none"]),
            "source": source,
            "count": pick([0, 1, 2, 3, len(wagons_on(yard, source))]),
            "side": pick(SIDES),
            "track": pick(TRACKS),
            "join": self.random.random() < 0.2,
            "keep_coupled": self.random.random() < 0.1,
            "crossing": True,
            "weight_t": 900,
            "railway": "abemi",
        }
        asked_for = {name: value for name, value in values.items() if name in protocol.steps[0].fields}
        self.watched(lambda: self.desk.try_begin(protocol.id, **asked_for), is_permission=True)

    def try_the_step(self, key, **values):
        progress = self.desk.progress(key)
        yard, run, step = progress.yard, progress.run, progress.step
        values = {name: value for name, value in {"crossing": True, **values}.items() if name in step.fields}
        outcome = self.watched(lambda: self.desk.try_step(key, **values), is_permission=step.kind == "permission")
        if outcome and step.id == "permit" and run.values.get("source"):
            for shoe in yard.all(Shoe):
                assert shoe.wagon not in run.lists.get("taken", ())
                assert shoe.place not in ("track", "lost") or whole(shoe.track) not in tracks_of(run)
        return outcome

    def mishaps(self, run):
        """Reports aimed at this very movement, which chance alone would seldom hit."""
        yard, pick = self.desk.yard, self.random.choice
        spare = pick([shoe.key for shoe in yard.all(Shoe) if shoe.place == "rack"])
        lying = [shoe for shoe in yard.all(Shoe) if shoe.wagon and whole(shoe.track) in tracks_of(run)]
        yield "report_wind", {"toward": pick(SIDES)}
        yield "report_shoes", {"shoes": spare, "place": "track", "track": pick(sorted(tracks_of(run)))}
        if lying:
            yield "remove_shoes", {"shoes": pick(lying).key}
            yield "report_wagons", {"track": pick(TRACKS), "wagons": pick(lying).wagon}
        for group in (group for group in yard.all(Group) if group.locomotive):
            yield "place_shoes", {"group": group.key, "odd_shoes": spare}
            yield "report_uncoupled", {"locomotive": group.locomotive}

    def try_after_each_mishap(self, run):
        """Each is taken back afterwards, so that the protocol still gets to its end."""
        for command, data in self.mishaps(run):
            with transaction.atomic():
                self.watched(partial(self.desk.attempt, command, **data), is_permission=False)
                self.try_the_step(run.key)
                self.whatever_could_roll_has_an_alarm()
                self.each_shoe_and_wagon_is_in_one_place()
                transaction.set_rollback(True)

    def try_to_let_a_rival_in(self):
        with transaction.atomic():
            values = {"locomotives": "TEM2U 500", "railway": "abemi"}
            begun = self.desk.try_begin("passage_in", **values)
            while not begun.refused and self.desk.at(begun.data["run"]) and self.try_the_step(begun.data["run"]):
                self.no_two_movements_share_a_throat()
            transaction.set_rollback(True)

    def take_one_step(self, key):
        progress = self.desk.progress(key)
        run, step = progress.run, progress.step
        if step.id in ("part", "shoes_off", "permit", "uncouple") and tracks_of(run):
            self.try_after_each_mishap(run)
        careless = {"odd_shoes": "", "even_shoes": "", "removed_shoes": []} if self.random.random() < 0.15 else {}
        outcome = self.try_the_step(key, **careless)
        if outcome:
            self.reached[run.protocol, step.id] += 1
            if step.id in ("consent", "permit"):
                self.try_to_let_a_rival_in()
        elif ways_back := progress.ways_back or [None]:
            if (back := self.random.choice(ways_back)) and self.random.random() < 0.5:
                self.desk.do("go_back", run=key, step=back)
            else:
                stands = {"stands": self.random.choice(["outside", "II"])} if "set_off" in run.values else {}
                self.watched(
                    lambda: self.desk.attempt("cancel_protocol", run=key, reason="stuck", **stands), is_permission=True
                )
        return outcome

    @rule()
    def work_on_a_protocol(self):
        for _step in range(self.random.randint(1, 12)):
            runs = self.desk.yard.all(Run)
            if not runs:
                return self.begin_a_protocol()
            self.take_one_step(self.random.choice(runs).key)
            self.no_two_movements_share_a_throat()
        return None

    @invariant()
    def whatever_could_roll_has_an_alarm(self):
        yard = self.desk.yard
        alarmed = {alarm.finding.values.get("track") for alarm in alarms_of(yard) if alarm.danger and not alarm.heading}
        assert {track for _wagon, track in loose_and_unsecured(yard)} <= alarmed

    @invariant()
    def each_shoe_and_wagon_is_in_one_place(self):
        yard = self.desk.yard
        stored = read_tables(self.desk.station)
        assert all(stored.get(kind, {}) == table for kind, table in yard.tables.items())
        assert len({(wagon.group, wagon.position) for wagon in yard.all(Wagon)}) == len(yard.all(Wagon))
        assert {(wagon.group, wagon.track) for wagon in yard.all(Wagon)} == {
            (one.key, one.track) for one in yard.all(Group)
        }
        assert all(yard.need(Wagon, shoe.wagon).track == shoe.track for shoe in yard.all(Shoe) if shoe.place == "wagon")

    @invariant()
    def no_two_movements_share_a_throat(self):
        used = Counter(part for run in self.desk.yard.all(Run) for part in throat_parts(run))
        assert max(used.values(), default=1) == 1


@pytest.mark.sqlite_only
def test_no_sequence_of_commands_leaves_the_yard_unsafe_unnoticed(db):
    quick = settings(
        max_examples=8,
        stateful_step_count=60,
        derandomize=True,
        deadline=None,
        database=None,
        # A shift's own random choices cannot be shrunk, and trying would take minutes.
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(Shift, settings=quick)
    # Without these the run would prove nothing.
    for step in (("reception", "uncouple"), ("dispatch", "departure"), ("shunting", "part"), ("shunting", "uncouple")):
        assert Shift.reached[step], step
    assert Shift.reached["correct_entry"]
