"""The number of queries is pinned, and is the same with one group in the yard as with 900 wagons."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.scenes import announce
from tests.support.wagons import tanks

HTMX = {"HX-Request": "true"}
FULL = {
    "1": 49,
    "2": 44,
    "3": 30,
    "4": 43,
    "5": 46,
    "6": 101,
    "7": 94,
    "11": 85,
    "12": 84,
    "13": 80,
    "14": 75,
    "17": 72,
    "18": 75,
}


def queries(request):
    with CaptureQueriesContext(connection) as captured:
        answer = request()
    assert answer.status_code < 300
    return len([query for query in captured if "SAVEPOINT" not in query["sql"]])


@pytest.mark.parametrize("yard", [{"12": 1}, FULL], ids=["one wagon", "full"])
def test_the_board_and_a_step_take_a_fixed_number_of_queries(termoil, signed_in, time_machine, yard):
    time_machine.move_to(termoil.yard.now, tick=False)
    for track, count in yard.items():
        termoil.stand(track, tanks(count))
    run = termoil.walk(announce(termoil, tanks(24)), until="stop", means="telephone", taken_by="Kask")
    tick = signed_in.get("/s/live/poll/")["Korraldaja-Tick"]
    known = {"version": termoil.yard.site.head, "tick": tick}

    counted = {
        "poll with nothing new": queries(lambda: signed_in.get("/s/live/poll/", known)),
        "step": queries(lambda: signed_in.post(f"/s/live/runs/{run}/", {"step": "stop"}, headers=HTMX)),
        "poll after a change": queries(lambda: signed_in.get("/s/live/poll/", known)),
        "whole board": queries(lambda: signed_in.get("/s/live/")),
    }
    assert termoil.at(run) == "route"
    assert counted == {"poll with nothing new": 1, "step": 12, "poll after a change": 4, "whole board": 6}
