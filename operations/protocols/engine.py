"""The one engine that runs every protocol."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from typing import Annotated, Any, cast

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import TypeAdapter, ValidationError, create_model

from notifications.notices import in_station_language, spend_notices
from operations.protocols import holds
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.protocols.vocabulary import BLANKS, CONDITIONS, EFFECTS, FIELDS, RULES
from stations.desk import Desk
from stations.door import gather
from stations.findings import Finding, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, Input, parse
from stations.rulebook.procedures import Step
from stations.wording import BLANK, phrase

CONFIRMED = "confirmed"


def fresh(desk: Desk, protocol: str) -> Progress:
    """The run that beginning this protocol would make. Its number is kept only once its first step is taken."""
    key, first = str(desk.coming_number(Run.kind)), desk.book.protocol[protocol].steps[0]
    return Progress(
        desk, Run(key=key, protocol=protocol, edition=desk.site.edition, step=first.id, started_at=desk.now)
    )


def _statements(progress: Progress) -> list[Choice]:
    return [Choice(str(number), text) for number, text in enumerate(progress.step.confirm, start=1)]


@cache
def _model(names: tuple[str, ...], confirms: bool, strict: bool) -> type[Input]:
    fields: dict[str, Any] = {}
    if confirms:
        fields[CONFIRMED] = (Annotated[tuple[str, ...], Ask(_("Confirm each"), "checklist", _statements)], ())
    for name in names:
        field = FIELDS[name]
        needed = field.vital or (field.required and strict)
        fields[name] = (field.input, ... if needed else field.value.default)
    return cast(type[Input], create_model("StepValues", __base__=Input, **fields))


def model_of(step: Step, *, strict: bool = True) -> type[Input]:
    return _model(step.fields, bool(step.confirm), strict)


def initial_values(progress: Progress, given: Mapping[str, Any] | None = None) -> dict[str, Any]:
    """What the form opens with, around the values that a link gave. Statements are never ticked in advance."""
    values = {name: value for name, value in (given or {}).items() if name in progress.step.fields}
    model = model_of(progress.step, strict=False)
    for name in values:
        with suppress(ValidationError):
            typed = TypeAdapter(model.model_fields[name].rebuild_annotation()).validate_python(
                values[name], context=progress.yard
            )
            progress = progress.supposing(FIELDS[name].value, typed)
    for fills in [fills for name in values if (fills := FIELDS[name].fills)]:
        values = {name: value for name, value in fills(progress).items() if name in progress.step.fields} | values
    for field in (FIELDS[name] for name in progress.step.fields if name not in values):
        with suppress(Refusal):
            values[field.value.name] = field.initial(progress) if field.initial else progress[field.value] or None
    return values


def enter(progress: Progress, values: Mapping[str, Any], *, strict: bool = True) -> None:
    """Puts a step's input into the progress. Unless `strict`, only what the rules need has to be there."""
    step = progress.step
    errors: dict[str, list[str]] = {}
    ticked = values.get(CONFIRMED)
    ticked = {str(number) for number in ticked} if isinstance(ticked, list | tuple) else set()
    if strict and (missing := [one.value for one in _statements(progress) if one.value not in ticked]):
        errors[CONFIRMED] = [gettext("Not confirmed: {numbers}.").format(numbers=", ".join(missing))]
    try:
        typed = parse(model_of(step, strict=strict), values, progress.yard)
        for name in step.fields:
            progress[FIELDS[name].value] = getattr(typed, name)
        for name in step.fields:
            if settle := FIELDS[name].settle:
                settle(progress)
    except InputError as invalid:
        errors |= invalid.errors
    if errors:
        raise InputError(errors)


def judge(progress: Progress, rules: Iterable[str]) -> list[Finding]:
    return gather(progress.yard, *(partial(RULES[name], progress) for name in rules))


def findings_of(progress: Progress) -> list[Finding]:
    step = progress.step
    guards = [guard for name in step.effects if (guard := EFFECTS[name].guard)]
    rules = [*(RULES[name] for name in step.rules), *guards]
    return gather(progress.yard, *(partial(rule, progress) for rule in rules))


def _blank(progress: Progress, name: str) -> object:
    try:
        return BLANKS[name](progress)
    except Refusal:
        return None


def spoken(progress: Progress, template: str) -> str:
    """A phrase with its blanks filled, in the station's language whatever the user's."""
    values = {name: _blank(progress, name) for name in BLANK.findall(template)}
    known = {name: value for name, value in values.items() if value not in (None, "", [], ())}
    return in_station_language(progress.book, template, known)


def applies(progress: Progress, step: Step) -> bool:
    return all(CONDITIONS[name.removeprefix("not_")](progress) != name.startswith("not_") for name in step.when)


def steps_ahead(progress: Progress) -> Iterator[Step]:
    steps = progress.protocol.steps
    return (step for step in steps[steps.index(progress.step) + 1 :] if applies(progress, step))


def end(progress: Progress) -> None:
    holds.release(progress)
    progress.yard.drop(progress.run)
    progress.yard.mention(Run.kind, progress.run.key)


def take(progress: Progress) -> dict[str, Any]:
    """Applies the step whose input has been entered and judged, and moves on."""
    step, book = progress.step, progress.yard.site.edition_book(progress.run.edition)
    told = {
        "run": progress.run.key,
        "protocol": progress.protocol.id,
        "name": progress.name,
        "step": step.id,
        "title": step.title,
        "speaker": book.speakers.get(step.speaker or ""),
        "listener": book.speakers.get(step.listener or ""),
        "phrase": spoken(progress, step.phrase),
        "reply": spoken(progress, step.reply),
        "confirmed": step.confirm,
        "clause": book.cite(step.clause),
    }
    details = [detail for name in step.fields if (tell := FIELDS[name].tell) and (detail := tell(progress))]
    details += [detail for name in step.effects if (detail := EFFECTS[name].apply(progress))]
    following = progress.run.resume or next((ahead.id for ahead in steps_ahead(progress)), "")
    if following:
        progress.yard.put(replace(progress.run, step=following, resume=""))
    else:
        spend_notices(progress.yard, progress.run.key)
        end(progress)
        details.append(phrase(_("the protocol is complete")))
    return {**told, "details": details, "finished": not following}
