"""Turns a command's fields into form controls, and a submitted form back into its input."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django.http import QueryDict
from pydantic import BaseModel

from stations.inputs import Ask, Choice
from stations.wording import Words


@dataclass(frozen=True)
class Control:
    name: str
    label: Words
    ask: Ask
    required: bool
    value: Any
    choices: list[Choice]
    errors: list[str]

    @property
    def fitting(self) -> list[Choice]:
        return [choice for choice in self.choices if not choice.findings]

    @property
    def nearest(self) -> Choice | None:
        """When none fits, the best one is shown with what would make it fit."""
        return None if self.fitting else next(iter(self.choices), None)

    @property
    def unfit(self) -> list[Choice]:
        nearest = self.nearest
        return [choice for choice in self.choices if choice.findings and choice is not nearest]

    @property
    def unfit_in_view(self) -> bool:
        return any(choice.value == self.value for choice in self.unfit)


@dataclass(frozen=True)
class Form:
    controls: list[Control]
    # Errors that belong to no control.
    errors: list[str]

    @property
    def usual(self) -> list[Control]:
        return [control for control in self.controls if not control.ask.rare]

    @property
    def rare(self) -> list[Control]:
        return [control for control in self.controls if control.ask.rare]

    @property
    def rare_in_use(self) -> bool:
        return any(control.value or control.errors for control in self.rare)


def asked(*models: type[BaseModel]) -> Iterator[tuple[str, Ask, bool]]:
    for model in models:
        for name, field in model.model_fields.items():
            # The last wins, so that a field can reword a shared type's label.
            for ask in [item for item in field.metadata if isinstance(item, Ask)][-1:]:
                yield name, ask, field.is_required()


def submitted(sent: QueryDict, *models: type[BaseModel]) -> dict[str, Any]:
    """A field left blank is left out, so that it takes its default or is named as needed."""
    data: dict[str, Any] = {}
    for name, ask, _required in asked(*models):
        if ask.widget == "checkbox":
            data[name] = name in sent
        elif ask.widget == "checklist":
            data[name] = sent.getlist(name)
        elif sent.get(name, "").strip():
            data[name] = sent[name]
    return data


def build_form(
    context: Any, values: Mapping[str, Any], errors: Mapping[str, list[str]], *models: type[BaseModel]
) -> Form:
    controls = []
    defaults = {name: field.default for model in models for name, field in model.model_fields.items()}
    for name, ask, required in asked(*models):
        choices = list(ask.choices(context)) if ask.choices else []
        if ask.widget == "select" and not (choices or required or values.get(name) or errors.get(name)):
            continue
        value = values.get(name)
        if value is None and choices and not required and defaults[name]:
            value, required = defaults[name], True
        if value is None:
            value = choices[0].value if required and len(choices) == 1 and ask.widget != "checklist" else ""
        label = ask.relabel(context, values) if ask.relabel else ask.label
        controls.append(Control(name, label, ask, required, value, choices, errors.get(name, [])))
    shown = {control.name for control in controls if control.ask.widget != "hidden"}
    return Form(controls, [cause for name, causes in errors.items() if name not in shown for cause in causes])
