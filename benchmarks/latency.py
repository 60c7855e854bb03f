"""One client at a time: the floor, a step, the board, a poll, the journal and a replay, on a short and a long journal.

The requests are interleaved, so that whatever else slows the machine slows each of them alike.
"""

from collections import defaultdict
from random import Random
from statistics import mean, median

from benchmarks.clients import Board, Dispatcher
from stations.replay import CHECKPOINT_EVERY

FLOOR = "The floor"
API_STEP = "A protocol step through the API"
PAGE_STEP = "The same step with its page fragment"
POLL = "A poll with nothing new"
BOARD = "Drawing the 900-wagon board after a change"
JOURNAL = "A journal page"
REPLAY = "A replay"
TARGETS = {FLOOR: None, API_STEP: 3, PAGE_STEP: 6, POLL: 1, BOARD: 12, JOURNAL: None, REPLAY: None}


class Timings:
    def __init__(self, site, seat):
        self.dispatcher, self.board, self.head = Dispatcher(site.port, seat), Board(site.port, seat), seat["head"]
        self.samples = defaultdict(lambda: defaultdict(list))

    def note(self, work, case, answer):
        self.samples[work][case].append(answer.seconds * 1000)

    def milliseconds(self, work):
        """Each case's median, so that noise is dropped; then their mean, so that the heavy steps count."""
        return mean(map(median, self.samples[work].values()))

    def slowest(self, work):
        return max((median(times), case) for case, times in self.samples[work].items())

    def on_the_page(self, case):
        self.note(FLOOR, "", self.dispatcher.floor())
        self.note(PAGE_STEP, case, self.dispatcher.step_on_the_page())
        drawn = self.board.poll()
        assert "data-version" in drawn.text
        self.note(BOARD, case, drawn)
        if (quiet := self.board.poll()).status == 204:
            self.note(POLL, "", quiet)

    def through_the_api(self, case):
        self.note(FLOOR, "", self.dispatcher.floor())
        self.note(API_STEP, case, self.dispatcher.step_through_the_api())

    def looking_back(self, share, past_checkpoint):
        number = int((self.head // CHECKPOINT_EVERY - 2) * share + 1) * CHECKPOINT_EVERY + past_checkpoint
        self.note(JOURNAL, "latest", self.board.page("journal/"))
        self.note(JOURNAL, "older", self.board.page(f"journal/?before={number}"))
        self.note(REPLAY, past_checkpoint, self.board.page(f"replay/?entry={number}"))


def _round(journals, cases, chance):
    for as_token, take in ((True, Timings.through_the_api), (False, Timings.on_the_page)):
        for journal in journals:
            journal.dispatcher.take_duty(as_token=as_token)
        for case in cases:
            for journal in chance.sample(journals, len(journals)):
                take(journal, case)
    for past_checkpoint in range(25, CHECKPOINT_EVERY, 50):
        share = chance.random()
        for journal in chance.sample(journals, len(journals)):
            journal.looking_back(share, past_checkpoint)


def measure(sites_and_seats, rounds):
    journals, chance = [Timings(*one) for one in sites_and_seats], Random(1)
    cases = [f"{step['protocol']}/{step['step']}" for step in sites_and_seats[0][1]["steps"]]
    _round(journals, cases, chance)
    for journal in journals:
        journal.samples.clear()
    for _ in range(rounds):
        _round(journals, cases, chance)
    return journals
