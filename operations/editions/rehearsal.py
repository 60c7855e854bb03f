"""Walks each protocol of a new rulebook on a trial desk, to find steps that lack a value which their words need.

The vocabulary declares no needs, so they are found by use: any subject's words are covered, as far as a walk
reaches them. A walk goes on past refusals, and from there reports only failures that a missing value explains.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from django.utils.translation import gettext as _
from pydantic import TypeAdapter, ValidationError

from operations.editions.probing import look_at_board
from operations.protocols import engine
from operations.protocols.progress import Progress, Value
from operations.protocols.records import Run
from operations.protocols.vocabulary import BLANKS, CONDITIONS, DISPLAYS, EFFECTS, FIELDS, RULES
from operations.wagons.facts import ReportWagons
from operations.wagons.records import Locomotive, Unit, Wagon
from stations.desk import Desk
from stations.findings import Finding, Refusal
from stations.forms import asked
from stations.input_errors import InputError
from stations.inputs import Ask
from stations.rulebook import Slip
from stations.rulebook.procedures import Step
from stations.state import NOT_THERE
from stations.wording import BLANK

T = TypeVar("T")

# Tried in turn for a field that offers nothing.
SAMPLES = ("1", "2", "Trial 1 (17 m)", "12:00")
WAGON_COUNT = "loaded_count"


class Watched(Progress):
    """Notes the values that were read and had never been given."""

    def __init__(self, yard: Desk, run: Run) -> None:
        super().__init__(yard, run)
        self.lacking: list[str] = []

    def __getitem__(self, value: Value[T]) -> T:
        content = super().__getitem__(value)
        if value.name in FIELDS and content in (None, "", ()):
            self.lacking.append(value.name)
        return content


class Stuck(Exception):
    """The walk cannot go on. Without a cause, that is the trial's own doing and says nothing of the rulebook."""

    def __init__(self, part: str = "", cause: str = "") -> None:
        self.part, self.cause = part, cause


class Walk:
    """`full` fills in optional fields too; `every_step` passes over none for its conditions."""

    def __init__(self, desk: Desk, protocol: str, *, full: bool, every_step: bool) -> None:
        self.desk = Desk(desk.tables, desk.site, desk.actor, desk.now)
        self.progress = Watched(self.desk, engine.fresh(self.desk, protocol).run)
        self.full, self.every_step = full, every_step
        # Whether a dispatcher could have come this far.
        self.lifelike = True
        # Whether an effect has been applied against its own guard, after which anything may fail.
        self.overruled = False
        self.asked: set[str] = set()

    def _failure(self, part: str, word: str, error: Exception) -> Stuck:
        unasked = [name for name in reversed(self.progress.lacking) if name not in self.asked]
        essential = [name for name in unasked if FIELDS[name].vital or FIELDS[name].required]
        absent = error.args[0] if isinstance(error, KeyError) else None
        lack = _("“{word}” needs the field “{name}”, and no step asks for it by then.")
        if absent == "" and len({*essential}) > 1:
            cause = _("“{word}” needs one of these fields, and no step asks for any by then: {names}.")
            return Stuck(part, cause.format(word=word, names=", ".join(sorted({*essential}))))
        if absent == "" and unasked:
            return Stuck(part, lack.format(word=word, name=(essential or unasked)[0]))
        if self.overruled:
            return Stuck()
        if isinstance(absent, str) and absent:
            cause = _("“{word}” needs “{name}”, which this rulebook does not define.")
            return Stuck(part, cause.format(word=word, name=absent))
        if essential and essential[0] == self.progress.lacking[-1]:
            return Stuck(part, lack.format(word=word, name=essential[0]))
        cause = _("“{word}” cannot be worked here. Check the order of the steps, and the fields that they ask for.")
        return Stuck(part, cause.format(word=word) if self.lifelike else "")

    def _use(self, part: str, word: str, meaning: Callable[[Progress], Any], *, shown: bool = False) -> Any:
        """What is only `shown` may stay blank."""
        self.progress.lacking.clear()
        try:
            result = meaning(self.progress)
            return list(result) if isinstance(result, Iterator) else result
        except Refusal as refusal:
            if not shown and NOT_THERE(key="") in refusal.findings:
                raise self._failure(part, word, KeyError("")) from None
            return None if shown else list(refusal.findings)
        except (InputError, Stuck):
            raise
        except Exception as error:
            raise self._failure(part, word, error) from None

    def _show(self, step: Step) -> None:
        for part in ("phrase", "reply"):
            for name in BLANK.findall(getattr(step, part)):
                self._use(part, name, BLANKS[name], shown=True)
        for name in step.shows:
            self._use("shows", name, DISPLAYS[name], shown=True)

    def _sample(self, step: Step, name: str, ask: Ask, *, needed: bool) -> Any:
        choices = self._use("fields", name, ask.choices, shown=True) if ask.choices else None
        offered = [choice.value for choice in sorted(choices or (), key=lambda choice: bool(choice.findings))]
        if ask.widget == "checklist":
            return offered
        if not needed and (not self.full or ask.rare or not (offered or name == WAGON_COUNT)):
            return None
        adapter: TypeAdapter[Any] = TypeAdapter(engine.model_of(step).model_fields[name].rebuild_annotation())
        for candidate in (*offered, *SAMPLES):
            with suppress(ValidationError):
                adapter.validate_python(candidate, context=self.desk)
                return candidate
        return None

    def _enter(self, step: Step) -> None:
        names = ", ".join(step.fields)
        self.asked |= {*step.fields}
        values = self._use("fields", names, engine.initial_values, shown=True) or {}
        needed = set()
        for name, ask, required in asked(engine.model_of(step)):
            sample = self._sample(step, name, ask, needed=required)
            values[name] = values.get(name) or sample
            needed |= {name} if required else set()
        values = {name: value for name, value in values.items() if value}
        for _attempt in range(3):
            try:
                self._use("fields", names, partial(engine.enter, values=values))
                return
            except InputError as invalid:
                # Leave out what was refused, or give what turned out to be needed.
                for name, ask, _required in asked(engine.model_of(step)):
                    if name in invalid.errors and values.pop(name, None) is None:
                        values[name] = self._sample(step, name, ask, needed=True)
        raise Stuck

    def _refuses(self, part: str, word: str, rule: Callable[[Progress], Any]) -> bool:
        findings: list[Finding] = self._use(part, word, rule) or []
        return any(finding.refuses for finding in findings)

    def _apply(self, name: str, progress: Progress) -> None:
        EFFECTS[name].apply(progress)
        for change in self.desk.changes():
            if not change["key"] or (change["before"] is None and (change["after"] or {}).get("track") == ""):
                raise KeyError("")

    def _take(self, step: Step) -> None:
        self._show(step)
        for name in step.watch:
            self._use("watch", name, RULES[name])
        self._enter(step)
        self._show(step)
        guards = [(name, guard) for name in step.effects if (guard := EFFECTS[name].guard)]
        refused = [self._refuses("rules", name, RULES[name]) for name in step.rules]
        guarded = [self._refuses("effects", name, guard) for name, guard in guards]
        self.overruled = self.overruled or any(guarded)
        self.lifelike = self.lifelike and not any(refused + guarded)
        for name in step.effects:
            self._use("effects", name, partial(self._apply, name))

    def _applies(self, step: Step) -> bool:
        for name in (name.removeprefix("not_") for name in step.when):
            self._use("when", name, CONDITIONS[name])
        return bool(self._use("when", ", ".join(step.when), partial(engine.applies, step=step)) is True)

    def slips(self) -> Iterator[Slip]:
        for index, step in enumerate(self.progress.protocol.steps):
            try:
                applies = self._applies(step)
                if applies or self.every_step:
                    self.lifelike = self.lifelike and applies
                    self.progress = Watched(self.desk, replace(self.progress.run, step=step.id))
                    self._take(step)
            except InputError:
                return
            except Stuck as stuck:
                if stuck.cause:
                    yield (index, stuck.part), stuck.cause
                return


def _furnish(desk: Desk) -> None:
    """Something to move, where the rulebook's own scene has nothing."""
    places = sorted(desk.book.tracks, key=lambda track: ("dispatch" not in track.uses, not desk.book.norm(track.id)))
    if not desk.all(Wagon):
        ReportWagons.model_validate({"track": places[0].id, "loaded_count": 2}, context=desk).apply(desk)
    if not desk.all(Locomotive):
        unit = Unit(series="Trial", length_m=desk.book.wagons.usual_length_m)
        desk.put(Locomotive(key=unit.series, units=(unit,), track=desk.all(Wagon)[0].track, side="odd"))


def rehearse(desk: Desk) -> Iterator[Slip]:
    try:
        _furnish(desk)
        look_at_board(desk)
    except Exception as error:
        yield (), _("The board cannot be drawn from this rulebook: {cause}").format(cause=repr(error)[:200])
        return
    for row, protocol in enumerate(desk.book.protocols):
        for full, every_step in ((True, False), (False, False), (True, True)):
            for at, cause in Walk(desk, protocol.id, full=full, every_step=every_step).slips():
                yield ("protocols", row, "steps", *at), cause
