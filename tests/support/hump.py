"""A hump operator at a live, empty Ülemiste."""

from operations.hump import bowl
from operations.hump.records import Breakup, Incident
from tests.support.driver import Driver, against, live_station
from tests.support.environment import ROOT
from tests.support.wagons import listing

SAMPLE = ROOT / "tests/operations/wagons/lists/files/hump.csv"
LOCOMOTIVE = "ČME3 4512"
GAS = {"danger_class": "2.1"}


def to(track, count=1, **particulars):
    return [{"danger_class": "", "destination": track, **particulars}] * count


class HumpDriver(Driver):
    @classmethod
    def at_ulemiste(cls, source=None):
        operator = cls(live_station("ulemiste", source=source))
        operator.do("report_locomotive", locomotive=LOCOMOTIVE, track="Mägi", side="even")
        return operator

    def take_sheet(self, *runs, text=None, track="1V"):
        text = text or listing(*[wagon for run in runs for wagon in run])
        first = 4 * int(track[0]) - 3
        shoes = {"odd_shoes": f"{first} {first + 1}", "even_shoes": f"{first + 2} {first + 3}"}
        self.train = self.do("take_weigh_sheet", train="2412", track=track, wagons=text, **shoes).data["breakup"]
        return self.train

    def prepare(self, until=None, **values):
        run = self.begin("before_pushing", hump_train=self.train, hump_locomotive=LOCOMOTIVE)
        usual = {"hump_odd_shoes": "1 2", "hump_even_shoes": "3 4", "hump_pressure": "6"}
        return self.walk(run, until, **usual | values)

    def push(self, *runs, text=None):
        self.take_sheet(*runs, text=text)
        self.prepare()

    def gather(self, track, *runs):
        """Wagons that stand closed up on the pair shoes."""
        self.lay_pair(track)
        self.do("report_wagons", track=track, wagons=listing(*[wagon for run in runs for wagon in run]))

    def lay_pair(self, track, **more):
        shoes = bowl.spare_shoes(self.yard, 2, pair=True)
        self.do("lay_pair_shoes", track=track, shoes=shoes, **more)
        return shoes

    @property
    def breakup(self):
        return self.yard.need(Breakup, self.train)

    @property
    def cuts(self):
        return bowl.cuts_of(self.yard, self.breakup)

    @property
    def plan(self):
        return [(cut.track, len(cut.wagons), cut.method) for cut in self.cuts]

    def try_cut(self):
        """The codes that stand against the cut at the crest. With none, it has gone."""
        cut = self.cuts[0]
        return against(self.attempt("confirm_cut", wagons=cut.numbers, track=cut.track, method=cut.method))

    def cut(self, how_many=1):
        for _ in range(how_many):
            assert self.try_cut() == []

    def try_resume(self):
        return self.refused("resume_pushing", signal="yellow")

    def incident(self, cause):
        return next(one.key for one in self.yard.all(Incident) if one.cause == cause)

    def sizes(self, track):
        return [len(group) for group in self.standing(track)]
