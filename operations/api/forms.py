"""A form as the board would show it, for a program to fill in."""

from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import BaseModel, Field

from stations.api.problems import WordedFinding
from stations.findings import Finding
from stations.forms import build_form


def worded(findings: Iterable[Finding]) -> list[WordedFinding]:
    return [WordedFinding(**finding.worded()) for finding in findings]


class FieldChoice(BaseModel):
    value: str
    label: str
    note: str
    findings: list[WordedFinding] = Field(description="Why this choice would be refused.")


class FormField(BaseModel):
    name: str
    label: str
    help: str
    widget: str = Field(description="A `checklist` takes a list of values and a `checkbox` true or false.")
    required: bool
    value: Any = Field(description="What the page would open with.")
    choices: list[FieldChoice]


def form_fields(context: object, values: Mapping[str, Any], model: type[BaseModel]) -> list[FormField]:
    return [
        FormField(
            name=control.name,
            label=str(control.label),
            help=str(control.ask.help),
            widget=control.ask.widget,
            required=control.required,
            value=None if control.value == "" else control.value,
            choices=[
                FieldChoice(
                    value=str(one.value), label=str(one.label), note=str(one.note), findings=worded(one.findings)
                )
                for one in control.choices
            ],
        )
        for control in build_form(context, values, {}, model).controls
    ]
