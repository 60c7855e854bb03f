"""The words that a rulebook's steps may use. Each subject declares its own, in its `steps` module."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from operations.protocols.progress import Progress, Value
from stations.findings import Finding

Rule = Callable[[Progress], Iterable[Finding]]
# Returns what the journal should say of it, packed, if anything.
Apply = Callable[[Progress], object]
F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class StepField:
    value: Value[Any]
    # The input's type, annotated with an `Ask`. Its choices get the `Progress`.
    input: Any
    required: bool = False
    # The step's rules cannot be judged until it is given.
    vital: bool = False
    initial: Callable[[Progress], Any] | None = None
    # Runs once all of the step's fields are in: derives other values, or raises `InputError`.
    settle: Callable[[Progress], None] | None = None
    # Values for the step's other fields that follow from this one.
    fills: Callable[[Progress], Mapping[str, Any]] | None = None
    # What the journal's sentence says of it, packed.
    tell: Callable[[Progress], object] | None = None


@dataclass(frozen=True)
class Effect:
    apply: Apply
    # Checked whether or not the step lists it: what the effect cannot do, or may never do.
    guard: Rule | None = None


FIELDS: dict[str, StepField] = {}
RULES: dict[str, Rule] = {}
EFFECTS: dict[str, Effect] = {}
CONDITIONS: dict[str, Callable[[Progress], bool]] = {}
# The blanks of a phrase. None leaves the blank open.
BLANKS: dict[str, Callable[[Progress], object]] = {}
# Lines that a step can show beside its fields.
DISPLAYS: dict[str, Callable[[Progress], Iterable[str]]] = {}


def _enter(words: dict[str, Any], name: str, meaning: object) -> None:
    if words.setdefault(name, meaning) is not meaning:
        raise ValueError(f"The protocol vocabulary has {name} twice")


def step_field(value: Value[Any], input_type: Any, **options: Any) -> None:
    _enter(FIELDS, value.name, StepField(value, input_type, **options))


def _declarer(words: dict[str, Any]) -> Callable[[F], F]:
    """A decorator that enters a function under its own name."""

    def declare(function: F) -> F:
        _enter(words, function.__name__, function)
        return function

    return declare


def rule(function: F) -> F:
    return _declarer(RULES)(function)


def condition(function: F) -> F:
    return _declarer(CONDITIONS)(function)


def display(function: F) -> F:
    return _declarer(DISPLAYS)(function)


def blanks(**readers: Callable[[Progress], object]) -> None:
    for name, reader in readers.items():
        _enter(BLANKS, name, reader)


def effect(guard: Rule | None = None) -> Callable[[F], F]:
    def declare(function: F) -> F:
        _enter(EFFECTS, function.__name__, Effect(function, guard))
        return function

    return declare
