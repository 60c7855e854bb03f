"""A form that changes nothing: its values are in the page's address."""

from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from django.http import QueryDict

from stations.forms import Form, build_form, submitted
from stations.input_errors import InputError
from stations.inputs import Input, parse
from stations.state import Snapshot

Q = TypeVar("Q", bound=Input)


@dataclass(frozen=True)
class Asked(Generic[Q]):
    # None while the form is blank or shows errors.
    question: Q | None
    form: Form


def ask(model: type[Q], sent: QueryDict, yard: Snapshot, **usual: Any) -> Asked[Q]:
    """A form that has not been sent yet shows no errors."""
    values = usual | submitted(sent, model) if sent else usual
    try:
        return Asked(parse(model, values, yard), build_form(yard, values, {}, model))
    except InputError as invalid:
        return Asked(None, build_form(yard, values, invalid.errors if sent else {}, model))
