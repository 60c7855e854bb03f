"""Works out what the main pages would show of a state, so that a rulebook under which they fail is never in force."""

from collections.abc import Iterator

from django.urls import NoReverseMatch, reverse

from operations.alarms.registry import STATUSES, alarms_of
from operations.board.drawing import draw_yard
from operations.protocols import engine
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.shifts.sections import sheet_of
from stations.desk import Desk
from stations.navigation import PAGES
from stations.rulebook import Slip
from stations.rulebook.references import unknown


def look_at_board(desk: Desk) -> None:
    """Raises whatever the board, the handover sheet or a running protocol's page would."""
    alarms_of(desk)
    for source in STATUSES:
        list(source(desk))
    draw_yard(desk, "")
    sheet_of(desk)
    for run in desk.all(Run):
        progress = Progress(desk, run)
        engine.initial_values(progress)
        engine.spoken(progress, progress.step.phrase)
        list(engine.steps_ahead(progress))


def check_first_page(desk: Desk) -> Iterator[Slip]:
    if (task := desk.book.first_task) and task.page:
        try:
            reverse(task.page, args=["station"])
        except NoReverseMatch:
            yield from unknown(("first_task", "page"), [task.page], [page.url_name for page in PAGES])
