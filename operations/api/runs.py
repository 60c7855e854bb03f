"""Protocols under way, each with the step that is next."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from functools import partial
from typing import Any, Literal

from drf_spectacular.utils import extend_schema
from pydantic import BaseModel, Field
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from operations.api.forms import FormField, form_fields, worded
from operations.movements.briefing import warning_findings
from operations.protocols import engine
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.protocols.vocabulary import DISPLAYS
from stations.api.access import StationApi
from stations.api.problems import WordedFinding
from stations.api.schema import input_schema
from stations.api.writing import WritingApi
from stations.desk import DIRECTORS, Desk
from stations.door import duty_findings, gather
from stations.findings import Finding, Refusal
from stations.input_errors import InputError
from stations.inputs import Input, parse


class NextStep(BaseModel):
    id: str
    title: str
    kind: Literal["report", "permission"]
    clause: str
    speaker: str | None
    listener: str | None
    phrase: str = Field(description="What to say, in the station's language. A blank still unknown is “…”.")
    reply: str
    about: list[str]
    fields: list[FormField] = Field(description="Send them as `values` to `take_step` or `begin_protocol`.")
    findings: list[WordedFinding] = Field(description="What the rules say of the step with these values.")
    ways_back: list[str] = Field(description="The steps that `go_back` accepts.")


class RunDetail(BaseModel):
    id: int
    protocol: str
    title: str
    started_at: datetime
    step: NextStep


class RunList(BaseModel):
    results: list[RunDetail]


def _tried(p: Progress, values: Mapping[str, Any]) -> tuple[Progress, list[Finding]]:
    """Raises `InputError`."""
    trial, desk = Progress(p.yard, p.run), p.yard

    def judged() -> list[Finding]:
        engine.enter(trial, values, strict=False)
        return engine.findings_of(trial)

    return trial, gather(desk, partial(duty_findings, desk) if desk.actor.role in DIRECTORS else list, judged)


def _next_step(p: Progress, values: Mapping[str, Any], trial: Progress, findings: list[Finding]) -> NextStep:
    step, book = p.step, p.yard.site.edition_book(p.run.edition)
    about = []
    with suppress(Refusal):
        about = [str(line) for name in step.shows for line in DISPLAYS[name](trial)]
    return NextStep(
        id=step.id,
        title=str(step.title),
        kind=step.kind,
        clause=book.cite(step.clause),
        speaker=str(book.speakers[step.speaker]) if step.speaker else None,
        listener=str(book.speakers[step.listener]) if step.listener else None,
        phrase=engine.spoken(trial, step.phrase),
        reply=engine.spoken(trial, step.reply),
        about=about,
        fields=form_fields(p, values, engine.model_of(step)),
        findings=worded(findings + [warning for warning in warning_findings(trial) if warning not in findings]),
        ways_back=[name for name in (*step.again, step.back_to) if name],
    )


def _as_offered(p: Progress, given: Mapping[str, Any] | None = None) -> NextStep:
    values = {name: value for name, value in engine.initial_values(p, given).items() if value not in (None, "")}
    try:
        return _next_step(p, values, *_tried(p, values))
    except InputError:
        return _next_step(p, values, p, [])


def _run_detail(p: Progress) -> RunDetail:
    title, run = str(p.protocol.title), p.run
    return RunDetail(
        id=int(run.key), protocol=run.protocol, title=title, started_at=run.started_at, step=_as_offered(p)
    )


def _under_way(desk: Desk, number: int) -> Progress:
    run = desk.get(Run, str(number))
    if run is None:
        raise NotFound
    return Progress(desk, run)


class ProtocolApi(StationApi):
    @extend_schema(operation_id="read_first_step", responses=NextStep)
    def get(self, request: Request, station: str, protocol: str) -> Response:
        """The step with which `begin_protocol` would begin. The query gives values, as `?delivery=3`."""
        desk = self.seat.desk()
        if protocol not in desk.book.protocol:
            raise NotFound
        p = engine.fresh(desk, protocol)
        given = {name: value for name, value in request.query_params.dict().items() if name in p.step.fields}
        return Response(_as_offered(p, given).model_dump(mode="json"))


class RunsApi(StationApi):
    @extend_schema(operation_id="list_runs", responses=RunList)
    def get(self, request: Request, station: str) -> Response:
        """Every protocol under way."""
        desk = self.seat.desk()
        runs = RunList(results=[_run_detail(Progress(desk, run)) for run in desk.all(Run)])
        return Response(runs.model_dump(mode="json"))


class RunApi(StationApi):
    @extend_schema(operation_id="read_run", responses=RunDetail)
    def get(self, request: Request, station: str, pk: int) -> Response:
        """A protocol under way, with its next step as the board offers it. One that has ended is in the journal."""
        return Response(_run_detail(_under_way(self.seat.desk(), pk)).model_dump(mode="json"))


class StepValues(Input):
    values: dict[str, Any] = Field({}, description="As for `take_step`.")


class StepPreviewApi(WritingApi):
    @extend_schema(
        operation_id="preview_step", request={"application/json": input_schema(StepValues)}, responses=NextStep
    )
    def post(self, request: Request, station: str, pk: int) -> Response:
        """The next step's phrase and findings for other values. Nothing is stored."""
        desk = self.seat.desk()
        p, values = _under_way(desk, pk), parse(StepValues, self.body(request), desk).values
        trial, findings = _tried(p, values)
        return Response(_next_step(p, values, trial, findings).model_dump(mode="json"))
