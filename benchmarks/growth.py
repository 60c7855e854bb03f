"""Ten times the wagons in a list and in a hump plan."""

import json
from itertools import cycle
from statistics import median

from benchmarks.clients import Connection
from tests.support.wagons import listing

SORTING_TRACKS = [f"{bundle}{track}" for bundle in (1, 2) for track in range(1, 9)]
# The larger of each is about the most that is taken: a list's limit, and the bowl's capacity.
WORK = {"A wagon list": ("wagon-lists", 200), "A hump plan": ("hump-plans", 80)}


def _sheet(wagons):
    tracks = cycle(SORTING_TRACKS)
    return listing(*({"danger_class": "", "track": next(tracks)} for _ in range(wagons)))


def measure(site, seat, repeats):
    """For each work, the wagons, milliseconds and peak megabytes of the small and of the large."""
    link, figures = Connection(site.port, seat), {}
    for work, (route, small) in WORK.items():
        sheets = {wagons: _sheet(wagons) for wagons in (small, small * 10)}

        def check(sheet, route=route, **headers):
            return link.upload(f"hump/{route}/check/", seat["hump_token"], sheet, **headers)

        for wagons, sheet in sheets.items():
            answer = json.loads(check(sheet).text)
            assert len(answer.get("wagons") or [one for cut in answer["cuts"] for one in cut["wagons"]]) == wagons
        times = [[check(sheet).seconds * 1000 for sheet in sheets.values()] for _ in range(repeats)]
        peaks = [int(check(sheet, Weigh="yes").headers["Peak-Bytes"]) / 1e6 for sheet in sheets.values()]
        figures[work] = list(zip(sheets, map(median, zip(*times, strict=True)), peaks, strict=True))
    return figures
