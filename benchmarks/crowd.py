"""Many stations at once, with the deployment's parts: web processes, a worker, beat, Redis and a mail server."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field
from random import Random

from benchmarks.clients import Board, Dispatcher, Failed
from benchmarks.stage import installation, set_scene, web_megabytes
from tests.support.services import Redis, Smtp

BOARDS_A_STATION = 4
WAGONS_A_STATION = 100
# Fifty stations then give twenty commands a second.
SECONDS_BETWEEN_COMMANDS = 2.5
WARM_UP_SECONDS = 8


@dataclass
class Figures:
    begins: float
    ends: float
    commands: list[float] = field(default_factory=list)
    polls: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    mails: int = 0
    megabytes: float = 0


def _watch(board, figures, offset):
    """As the page does: a pause of one second after each answer."""
    time.sleep(offset)
    while (asked := time.monotonic()) < figures.ends:
        try:
            seconds = board.poll().seconds
            if asked >= figures.begins:
                figures.polls.append(seconds * 1000)
        except Failed as error:
            figures.errors.append(str(error))
        time.sleep(1)


def _direct(dispatcher, figures, offset):
    """By the clock, and timed from when each was due, so that a slow server cannot hide by being asked less."""
    due = figures.begins - WARM_UP_SECONDS + offset
    while due < figures.ends and time.monotonic() < figures.ends + 60:
        time.sleep(max(0, due - time.monotonic()))
        try:
            dispatcher.step_on_the_page()
        except Failed as error:
            figures.errors.append(str(error))
            return
        if due >= figures.begins:
            figures.commands.append((time.monotonic() - due) * 1000)
        due += SECONDS_BETWEEN_COMMANDS


def _spread_out(site, seats):
    """Each station starts at another step of the round."""
    dispatchers = [Dispatcher(site.port, seat) for seat in seats]
    for index, dispatcher in enumerate(dispatchers):
        for _ in range(index % len(seats[0]["steps"])):
            dispatcher.step_on_the_page()
        dispatcher.link.close()
    return dispatchers


def _run(site, seats, seconds):
    dispatchers, chance = _spread_out(site, seats), Random(1)
    boards = [Board(site.port, seat) for seat in seats for _ in range(BOARDS_A_STATION)]
    begins = time.monotonic() + WARM_UP_SECONDS
    figures = Figures(begins, begins + seconds)
    with ThreadPoolExecutor(len(boards) + len(dispatchers)) as pool:
        running = [pool.submit(_watch, board, figures, chance.uniform(0, 4)) for board in boards]
        running += [
            pool.submit(_direct, one, figures, chance.uniform(0, SECONDS_BETWEEN_COMMANDS)) for one in dispatchers
        ]
        for one in running:
            one.result()
    return figures


def measure(postgres, stations, seconds):
    with ExitStack() as stack:
        smtp = Smtp()
        stack.callback(smtp.controller.stop)
        site = stack.enter_context(installation(postgres, EMAIL_URL=smtp.url, WEB_CONCURRENCY="2"))
        redis = Redis(site.folder)
        site.processes.append(redis)
        site.environment["REDIS_URL"] = redis.url
        seats = set_scene(site, f"many_stations({stations}, {WAGONS_A_STATION})")
        site.worker()
        site.beat()
        figures = _run(site.serve(), seats, seconds)
        figures.mails, figures.megabytes = len(smtp.messages), web_megabytes(site)
        return figures
