"""Two presses at the same instant, from threads with connections of their own, on both databases."""

import pytest

RACE = """
import threading
from tests.support.scenes import announce

def race(*presses):
    line, outcomes = threading.Barrier(len(presses)), []
    def press(command, data):
        own = Station.objects.get()
        line.wait()
        outcomes.append(execute(own, mari.actor, COMMANDS[command], data))
    threads = [threading.Thread(target=press, args=one) for one in presses]
    [thread.start() for thread in threads], [thread.join() for thread in threads]
    print(sorted(against(outcome) for outcome in outcomes))

runs = [mari.walk(announce(mari, tanks(2), track, locomotives=f"TEM2U {track}"), until="consent") for track in "12"]
values = mari.filled_in(mari.progress(runs[0]), {})
race(*(("take_step", {"run": run, "step": "consent", "values": values}) for run in runs))
for track in ("12", "13"):
    mari.do("report_wagons", track=track, loaded_count=2)
race(*(("place_shoes", {"group": mari.group(track), "odd_shoes": "63"}) for track in ("12", "13")))
print(station.notices.count(), mari.journal_faults())
"""


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_two_consents_or_two_placings_of_one_shoe_leave_one_winner(new_site, request, database):
    settings = {"DATABASE_URL": request.getfixturevalue("postgres").new_database()} if database == "postgresql" else {}
    assert new_site(**settings).prepare(RACE).splitlines() == [
        "[[], ['track_reserved', 'consent_open']]",
        "[[], ['shoe_elsewhere']]",
        "1 []",
    ]
