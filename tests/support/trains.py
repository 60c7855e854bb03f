"""Works trains through the real door."""

from operations.alarms.registry import STATUSES
from tests.support.driver import Driver, against, live_station
from tests.support.wagons import listing

# What a dispatcher types at the steps that ask for it.
TYPED = {
    "seen_complete": True,
    "neighbour": "Kask",
    "their_order": "17",
    "brake_use": "on",
    "work_area": "M1 to M9",
    "stop_switch": "1",
    "far_signal": "M4",
}


def wagons(*rows, count=0, **particulars):
    """Loaded wagons of 14 m with harmless goods, unless a row says otherwise."""
    return listing(*[{"length_m": 14, "danger_class": "", **row} for row in (*rows, *[particulars] * count)])


class Officer(Driver):
    @classmethod
    def at_station(cls, rulebook="", source=None):
        return cls(live_station(rulebook, source=source))

    def filled_in(self, progress, given):
        typed = {name: value for name, value in TYPED.items() if name in progress.step.fields}
        return super().filled_in(progress, typed | given)

    def stopped_by(self, run, **values):
        """The codes that stand against the next step."""
        return against(self.try_step(run, **values))

    def announce(self, train, until="accept", protocol="reception", **values):
        values.setdefault("train_kind", "freight" if {"wagons", "loaded_count"} & {*values} else "passenger")
        asked = self.yard.book.protocol[protocol].steps[0].fields
        run = self.begin(protocol, train=train, **{name: value for name, value in values.items() if name in asked})
        return self.walk(run, until, **values)

    def receive(self, train, **values):
        return self.announce(train, None, **values)

    def send(self, train, until=None, **values):
        return self.announce(train, until, "dispatch", **values)

    def make_up(self, track, listed, side="odd"):
        """Secured wagons, with a locomotive beside them."""
        self.stand(track, listed)
        self.do("report_locomotive", locomotive="TEM2 1 (17 m)", track=track, side=side)

    def fail(self, equipment, **where):
        self.do("report_equipment_fault", equipment=equipment, **where)

    def statuses(self):
        yard = self.yard
        return [status.text for source in STATUSES for status in source(yard)]
