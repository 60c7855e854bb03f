"""Reads a rulebook's YAML and reports every fault with its line."""

import re
import sys
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml
from django.utils.translation import gettext as _
from pydantic import ValidationError
from pydantic_core import ErrorDetails

from stations.input_errors import explain
from stations.rulebook.references import Location, Slip, check_references
from stations.rulebook.schema import Rulebook

__all__ = ["CHECKS", "Fault", "RulebookError", "Slip", "read_rulebook", "shipped_rulebooks"]

MAX_CHARACTERS = 1_000_000
# Aliases let a small file unfold into a huge one, or into itself.
MAX_NODES = 200_000
MAX_DEPTH = 20
MAX_UNFOLDED_CHARACTERS = 4 * MAX_CHARACTERS
# Escapes in double quotes can spell what neither a database nor a mail can hold.
_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff]")
_PASTED_SPACE = re.compile(r"^ *(?:-|\w+:)?\xa0", re.MULTILINE)

# The apps above add the checks of their own vocabularies. Stored editions are read through these too, so a check
# that a released rulebook could fail belongs in `stations.opening.TRIALS`.
CHECKS: list[Callable[[Rulebook], Iterable[Slip]]] = []


@dataclass(frozen=True, order=True)
class Fault:
    line: int
    where: str
    cause: str

    def __str__(self) -> str:
        place = _("Line {line}").format(line=self.line)
        return f"{place} ({self.where}): {self.cause}" if self.where else f"{place}: {self.cause}"


class RulebookError(Exception):
    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = sorted(set(faults))
        super().__init__("\n".join(map(str, self.faults)))


def _syntax_fault(source: str, error: yaml.MarkedYAMLError) -> Fault:
    mark = error.problem_mark
    line = mark.line + 1 if mark else 1
    if mark and source[mark.index : mark.index + 1] == "\t":
        return Fault(line, "", _("YAML takes no tabs here. Use spaces."))
    if pasted := _PASTED_SPACE.search(source):
        cause = _("A no-break space stands where YAML needs an ordinary one. Type the spaces anew.")
        return Fault(source.count("\n", 0, pasted.start()) + 1, "", cause)
    cause = _("This is not YAML: {cause}.").format(cause=error.problem)
    # An unclosed quote or bracket is noticed only further on.
    if error.context_mark and error.context_mark.line + 1 != line:
        cause += " " + _("Look also at what begins on line {line}.").format(line=error.context_mark.line + 1)
    return Fault(line, "", cause)


def _loader_for(source: str) -> Any:
    """libyaml is quicker, but deep nesting overflows its stack, so it reads only the shipped files."""
    return yaml.CBaseLoader if yaml.__with_libyaml__ and source in shipped_rulebooks().values() else yaml.BaseLoader


class Document:
    """YAML as plain values. Every scalar stays text, so that tracks `07` and `no` keep their names."""

    def __init__(self, source: str) -> None:
        self.lines: dict[Location, int] = {(): 1}
        self.faults: list[Fault] = []
        self._nodes = self._characters = 0
        try:
            root = yaml.compose(source, Loader=_loader_for(source))
        except yaml.MarkedYAMLError as error:
            raise RulebookError([_syntax_fault(source, error)]) from None
        except yaml.reader.ReaderError as error:
            line = source.count("\n", 0, error.position) + 1
            raise RulebookError([Fault(line, "", _("The line holds a control character."))]) from None
        except (ValueError, OverflowError):
            line = source.count("\n", 0, max(source.find("\\U"), 0)) + 1
            raise RulebookError([Fault(line, "", _("The line holds a control character."))]) from None
        except RecursionError:
            raise self._too_large(1) from None
        self.data = self._plain(root, ()) if root else {}

    def _too_large(self, line: int) -> RulebookError:
        return RulebookError([Fault(line, "", _("The rulebook is too large or too deeply nested."))])

    def _plain(self, node: yaml.Node, at: Location) -> Any:
        self._nodes += 1
        if self._nodes > MAX_NODES or len(at) > MAX_DEPTH:
            raise self._too_large(node.start_mark.line + 1)
        self.lines.setdefault(at, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [self._plain(item, (*at, index)) for index, item in enumerate(node.value)]
        if not isinstance(node, yaml.MappingNode):
            return self._text(node, at)
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for key, value in node.value:
            name = self._text(key, at) if isinstance(key, yaml.ScalarNode) else "?"
            self.lines[(*at, name)] = key.start_mark.line + 1
            if name in mapping:
                self.faults.append(self.fault((*at, name), _("“{name}” is given twice.").format(name=name)))
            content = self._plain(value, (*at, name))
            if name == "<<" and isinstance(content, dict):
                merged |= content
            else:
                mapping[name] = content
        return merged | mapping

    def _text(self, node: yaml.Node, at: Location) -> str:
        self._characters += len(node.value)
        if self._characters > MAX_UNFOLDED_CHARACTERS:
            raise self._too_large(node.start_mark.line + 1)
        if _UNSTORABLE.search(node.value):
            raise RulebookError([Fault(node.start_mark.line + 1, "", _("The line holds a control character."))])
        # Editions share nearly all their words, and a process holds every station's.
        return sys.intern(node.value)

    def fault(self, at: Location, cause: str) -> Fault:
        known = next(at[:length] for length in range(len(at), -1, -1) if at[:length] in self.lines)
        return Fault(
            self.lines[known], ".".join(part for part in at if isinstance(part, str) and part != "[key]"), cause
        )


def located(source: str, slips: Iterable[Slip]) -> list[Fault]:
    document = Document(source)
    return sorted({document.fault(at, cause) for at, cause in slips})


@cache
def _field_names() -> list[str]:
    schema = Rulebook.model_json_schema()
    return sorted({name for part in (schema, *schema["$defs"].values()) for name in part.get("properties", ())})


def _cause(error: ErrorDetails) -> str:
    name = str(error["loc"][-1]) if error["type"] == "extra_forbidden" else ""
    if name.isdecimal():
        return _("A comma ends a value here. Write decimals with a point, as in 16.9.")
    if name and name not in _field_names() and (close := get_close_matches(name, _field_names(), n=1, cutoff=0.7)):
        return f"{explain(error)} " + _("Did you mean “{name}”?").format(name=close[0])
    return explain(error)


def _worth_telling(errors: list[ErrorDetails]) -> Iterable[ErrorDetails]:
    """A list whose only item is faulty is reported as empty too, which would mislead."""
    inner = {error["loc"][:length] for error in errors for length in range(len(error["loc"]))}
    return (error for error in errors if error["type"] != "too_short" or error["loc"] not in inner)


@lru_cache(maxsize=8)
def read_rulebook(source: str) -> Rulebook:
    if len(source) > MAX_CHARACTERS:
        raise RulebookError([Fault(1, "", _("The rulebook is too large or too deeply nested."))])
    document = Document(source)
    try:
        book = Rulebook.model_validate(document.data)
    except ValidationError as invalid:
        faults = [document.fault(error["loc"], _cause(error)) for error in _worth_telling(invalid.errors())]
        raise RulebookError(document.faults + faults) from None
    # The other checks may count on every name leading somewhere.
    slips = list(check_references(book)) or [slip for check in CHECKS for slip in check(book)]
    faults = document.faults + [document.fault(at, cause) for at, cause in slips]
    if faults:
        raise RulebookError(faults)
    return book


def shipped_rulebooks() -> dict[str, str]:
    folder = Path(__file__).resolve().parent.parent / "rulebooks"
    return {file.stem: file.read_text(encoding="utf-8") for file in sorted(folder.glob("*.yaml"))}


def tidy(text: str) -> str:
    """One spelling of line ends and accents, so that a rulebook is the same whichever editor or browser sent it."""
    return unicodedata.normalize("NFC", re.sub("\r\n?", "\n", text.lstrip("\N{BOM}")))


def decode_rulebook(content: bytes) -> str:
    """UTF-8, or UTF-16 with its mark, as Windows editors save it. A legacy code page is not guessed at."""
    try:
        return tidy(content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise RulebookError([Fault(line, "", _("The file is not UTF-8. Save it as UTF-8 and try again."))]) from None
