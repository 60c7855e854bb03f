"""Says in the user's language what is wrong with a value."""

from django.utils.translation import gettext as _
from pydantic_core import ErrorDetails

from stations.wording import say


class InputError(Exception):
    """Input that cannot be understood, by field. Nothing is journalled for it."""

    def __init__(self, errors: dict[str, list[str]]) -> None:
        super().__init__("; ".join(f"{name}: {' '.join(causes)}" for name, causes in errors.items()))
        self.errors = errors


def explain(error: ErrorDetails) -> str:
    kind, limits = error["type"], error.get("ctx", {})
    if kind == "value_error":
        return str(limits["error"])
    number = _("“{value}” is not a number.")
    whole = _("“{value}” is not a whole number.")
    needed = _("This is needed.")
    mapping = _("Names with their values are expected here.")
    listing = _("A list is expected here.")
    sentences = {
        "missing": needed,
        "too_short": needed,
        "string_too_short": needed,
        "extra_forbidden": _("There is no such field."),
        "int_parsing": whole,
        "int_from_float": whole,
        "decimal_parsing": number,
        "finite_number": number,
        "bool_parsing": _("Write true or false, not “{value}”."),
        "greater_than": _("It must be more than {gt}."),
        "greater_than_equal": _("It must be at least {ge}."),
        "less_than": _("It must be less than {lt}."),
        "less_than_equal": _("It must be at most {le}."),
        "string_too_long": _("At most {max_length} characters fit here."),
        "too_long": _("At most {max_length} items fit here."),
        "decimal_max_places": _("Give at most {decimal_places} decimal places."),
        "literal_error": _("“{value}” is none of {expected}."),
        "string_pattern_mismatch": _("“{value}” holds a character that is not allowed here."),
        "string_type": _("Text is expected here."),
        "zoneinfo_str": _("“{value}” is not a time zone such as Europe/Tallinn."),
        **dict.fromkeys(("model_type", "dict_type", "dataclass_type"), mapping),
        **dict.fromkeys(("list_type", "tuple_type", "frozen_set_type"), listing),
    }
    value = str(error.get("input", ""))[:60].encode(errors="replace").decode()
    return say(sentences.get(kind, _("“{value}” cannot be used here.")), **{**limits, "value": value})
