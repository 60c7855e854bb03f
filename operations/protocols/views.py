"""A protocol's step in the board's panel, and its printed work list."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from notifications.models import Status
from notifications.notices import notices_of
from notifications.rules import contact_name
from operations.board.filling_in import typed_errors
from operations.board.screen import show_idle, show_panel
from operations.board.submitting import Attempt, submit
from operations.movements import movement
from operations.movements.briefing import warning_findings
from operations.movements.rules import READ_BACK_WRONG
from operations.movements.values import ARRIVED, TAKEN
from operations.protocols import engine
from operations.protocols.commands import BeginProtocol, GoBack, TakeStep
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.protocols.vocabulary import DISPLAYS
from stations.access import Seat, is_partial, station_view
from stations.desk import DIRECTORS, Desk
from stations.door import Envelope, Outcome, duty_findings, gather
from stations.findings import Refusal
from stations.forms import build_form, submitted
from stations.input_errors import InputError
from stations.journal import Line, entries_about, lines_of

# Each may name the page on which the work goes on after an entry, in place of the board.
ONWARD: list[Callable[[Seat, Desk, Outcome], str | None]] = []


def _displayed(progress: Progress, names: tuple[str, ...]) -> list[str]:
    try:
        return [line for name in names for line in DISPLAYS[name](progress)]
    except Refusal:
        return []


def _as_it_stands(progress: Progress, values: Mapping[str, Any]) -> dict[str, Any]:
    """What is said and what is found, for the values as they are typed."""
    trial, desk, step = Progress(progress.yard, progress.run), progress.yard, progress.step
    hints: list[str] = []
    asks_permission = step.kind == "permission" and desk.actor.role in DIRECTORS

    def judged() -> list[Any]:
        engine.enter(trial, values, strict=False)
        return engine.findings_of(trial)

    try:
        findings = gather(desk, partial(duty_findings, desk) if asks_permission else list, judged)
    except InputError as invalid:
        trial, findings, hints = progress, [], typed_errors(invalid, values)
    against = {finding.code for finding in findings if finding.refuses}
    findings = gather(desk, lambda: (*findings, *engine.judge(progress, step.watch), *warning_findings(trial)))
    task = None if desk.site.live else desk.book.first_task
    speakers = desk.site.edition_book(progress.run.edition).speakers
    notices = [
        (notice, [(contact_name(desk, contact), Status(status).label) for contact, status in notice.delivery.items()])
        for notice in notices_of(desk, progress.run.key)
    ]
    return {
        "step": step,
        "speaker": speakers.get(step.speaker or ""),
        "listener": speakers.get(step.listener or ""),
        "phrase": engine.spoken(trial, step.phrase),
        "reply": engine.spoken(trial, step.reply),
        "about": _displayed(trial, step.shows),
        "notices": notices,
        "chosen": [] if trial[ARRIVED] else trial[TAKEN],
        "findings": findings,
        "hints": hints,
        # A phrase on the screen gets read out, so a permission that would be refused shows none.
        # A wrong read-back is the exception: the phrase has to be said again.
        "withheld": step.kind == "permission" and bool(against - {READ_BACK_WRONG.code}),
        "recorded_anyway": not against,
        "hint": task.hints.get(step.id) if task and task.protocol == progress.protocol.id else None,
    }


def _show_step(
    request: HttpRequest,
    seat: Seat,
    progress: Progress,
    url: str,
    values: Mapping[str, Any],
    attempt: Attempt,
    **extra: Any,
) -> HttpResponse:
    step, protocol = progress.step, progress.protocol
    own = {
        name: value for name, value in values.items() if name not in Envelope.model_fields and value not in (None, "")
    }
    context = {
        **_as_it_stands(progress, own),
        "progress": progress,
        "route": _displayed(progress, ("route",)),
        "begun": progress.yard.get(Run, progress.run.key) is not None,
        "position": protocol.steps.index(step),
        "url_path": url.partition("?")[0],
        "ways_back": [protocol.step(name) for name in progress.ways_back],
        "form": build_form(progress, values, attempt.errors, engine.model_of(step), Envelope),
        **extra,
    }
    if attempt.outcome:
        context |= {"findings": attempt.findings, "refused": attempt.outcome}
    if attempt.errors:
        context["hints"] = []
    return show_panel(request, seat, progress.yard, "operations/panels/step.html", url, **context)


def show_run(request: HttpRequest, seat: Seat, desk: Desk, run: Run, **extra: Any) -> HttpResponse:
    progress = Progress(desk, run)
    given = request.GET.dict() if request.method == "GET" else {}
    return _show_step(
        request, seat, progress, seat.url("run", run.key), engine.initial_values(progress, given), Attempt(), **extra
    )


def show_outcome(request: HttpRequest, seat: Seat, outcome: Outcome) -> HttpResponse:
    """After a command: its own protocol's next step, or that of the latest one under way."""
    desk = seat.desk()
    if url := next(filter(None, (onward(seat, desk, outcome) for onward in ONWARD)), None):
        return HttpResponse(headers={"HX-Redirect": url}) if is_partial(request) else redirect(url)
    run = desk.get(Run, outcome.data.get("run", "")) or next(reversed(desk.all(Run)), None)
    if run:
        return show_run(request, seat, desk, run, recorded=Line(outcome.entry))
    return show_idle(request, seat, desk, recorded=Line(outcome.entry))


def _post_step(request: HttpRequest, seat: Seat, progress: Progress, naming: dict[str, str]) -> HttpResponse:
    """`naming` says which step of which run, or which protocol to begin."""
    step = progress.protocol.step(naming.get("step", progress.run.step))
    values = submitted(request.POST, engine.model_of(step))
    if "check" in request.GET:
        if step != progress.step:
            return render(request, "forms/verdict.html", {"stale": True})
        return render(request, "operations/panels/step_check.html", _as_it_stands(progress, values))
    envelope = submitted(request.POST, Envelope)
    attempt = submit(
        request, seat, TakeStep if "run" in naming else BeginProtocol, {**naming, "values": values, **envelope}
    )
    if attempt.outcome and (attempt.done or step != progress.step):
        return show_outcome(request, seat, attempt.outcome)
    desk = seat.desk()
    run = desk.get(Run, naming.get("run", "")) or progress.run
    return _show_step(request, seat, Progress(desk, run), request.get_full_path(), values | envelope, attempt)


@station_view(DIRECTORS)
def begin(request: HttpRequest, seat: Seat, protocol: str) -> HttpResponse:
    desk = seat.desk()
    if protocol not in desk.book.protocol:
        raise Http404
    progress = engine.fresh(desk, protocol)
    if request.method == "POST":
        return _post_step(request, seat, progress, {"protocol": protocol})
    task = None if seat.station.live or "task" not in request.GET else desk.book.first_task
    given = (task.values if task else {}) | request.GET.dict()
    return _show_step(
        request, seat, progress, request.get_full_path(), engine.initial_values(progress, given), Attempt()
    )


@station_view()
def run(request: HttpRequest, seat: Seat, key: str) -> HttpResponse:
    desk = seat.desk()
    found = desk.get(Run, key)
    if found is None and "check" in request.GET:
        return render(request, "forms/verdict.html", {"stale": True})
    if found is None:
        # A second press of the last step's button comes here too: show how the protocol ended.
        last = next(iter(lines_of(seat.station, entries_about(seat.station, Run.kind, key)[:1])), None)
        return show_idle(request, seat, desk, ended=last)
    if request.method != "POST":
        return show_run(request, seat, desk, found)
    progress = Progress(desk, found)
    if back := request.POST.get("back"):
        attempt = submit(request, seat, GoBack, {"run": key, "step": back})
        return show_outcome(request, seat, attempt.outcome) if attempt.outcome else show_run(request, seat, desk, found)
    step = request.POST.get("step", "")
    if all(step != one.id for one in progress.protocol.steps):
        raise PermissionDenied
    return _post_step(request, seat, progress, {"run": key, "step": step})


@station_view()
def work_list(request: HttpRequest, seat: Seat, key: str) -> HttpResponse:
    desk = seat.desk()
    found = desk.get(Run, key)
    if found is None:
        raise Http404
    progress = Progress(desk, found)
    context = {
        "progress": progress,
        "now": desk.now,
        "about": _displayed(progress, ("route", "consist", "briefing")),
        "findings": warning_findings(progress),
        "wagons": movement.wagons(progress),
        "shoes": [shoe.key for shoe in movement.shoes_to_remove(progress)],
        "steps": [progress.step, *engine.steps_ahead(progress)],
    }
    return render(request, "operations/work_list.html", context)
