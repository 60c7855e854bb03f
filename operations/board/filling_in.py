"""A command's form before the click: the values that it opens with, and what stands against them."""

from collections.abc import Mapping
from typing import Any

from stations.desk import Command, Desk
from stations.door import preview
from stations.forms import asked
from stations.input_errors import InputError


def opening_values(desk: Desk, command: type[Command], query: dict[str, Any]) -> dict[str, Any]:
    given = dict(query)
    for name, ask, _required in asked(command):
        if ask.leads and ask.choices and not given.get(name) and len(only := list(ask.choices(desk))) == 1:
            given[name] = only[0].value
    fields = {name: value for name, value in given.items() if name in command.model_fields}
    return {name: value for name, value in (command.suggest(desk, given) | fields).items() if value not in (None, "")}


def typed_errors(invalid: InputError, values: Mapping[str, Any]) -> list[str]:
    """While a form is being filled in, a field that is still empty is no mistake."""
    return [cause for name, causes in invalid.errors.items() if values.get(name) for cause in causes]


def verdict_on(desk: Desk, command: type[Command], values: dict[str, Any]) -> dict[str, Any]:
    # No rule reads a reason, and nobody should have to type one only to learn that it is refused.
    supposed = {"reason": "…"} if "reason" in command.model_fields else {}
    try:
        return {"findings": preview(desk, command, supposed | values)}
    except InputError as invalid:
        return {"hints": typed_errors(invalid, values)}
