"""Sentences are stored as a template's name and packed values, so that they read in any language later."""

import re
import unicodedata
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from django.utils import timezone, translation
from django.utils.functional import Promise
from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise as Words
else:
    Words = str | Promise

__all__ = [
    "BLANK",
    "Text",
    "Words",
    "fill",
    "pack",
    "pack_all",
    "phrase",
    "plain",
    "say",
    "show",
    "show_number",
    "show_time",
]

BLANK = re.compile(r"\{(\w+)\}")


class Text(dict[str, str]):
    """A rulebook's words: one string for every language, or a string for each."""

    def __str__(self) -> str:
        return self.in_language(translation.get_language() or "en")

    def in_language(self, language: str) -> str:
        return self.get(language[:2]) or self.get("en") or next(iter(self.values()), "")

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        words = core_schema.str_schema(min_length=1)
        by_language = core_schema.dict_schema(core_schema.str_schema(pattern="^[a-z]{2}$"), words, min_length=1)
        return core_schema.no_info_after_validator_function(
            cls,
            core_schema.no_info_before_validator_function(
                lambda value: {"en": value} if isinstance(value, str) else value,
                by_language,
                json_schema_input_schema=core_schema.union_schema([words, by_language]),
            ),
        )


def pack(value: Any) -> Any:
    """Turns a value into JSON that `show` can word in the reader's language and time zone."""
    if isinstance(value, Text):
        return {"text": dict(value)}
    if isinstance(value, Promise):
        with translation.override(None):
            return {"words": str(value)}
    if isinstance(value, Decimal):
        return {"number": format(value.normalize(), "f")}
    if isinstance(value, datetime):
        return {"time": value.isoformat()}
    if isinstance(value, list | tuple):
        return [pack(item) for item in value]
    return value


def pack_all(values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: pack(value) for name, value in values.items()}


def phrase(template: Words, **values: Any) -> dict[str, Any]:
    """A packed part of a sentence, for use as a value inside another."""
    return {**pack(template), "values": pack_all(values)}


def show_number(value: Decimal | str) -> str:
    text = format(Decimal(value).normalize(), ",f")
    if (translation.get_language() or "en").startswith("en"):
        return text
    return text.replace(",", "\N{NO-BREAK SPACE}").replace(".", ",")


def show_time(moment: datetime) -> str:
    return timezone.localtime(moment).strftime("%d.%m.%Y %H:%M")


def show(packed: Any) -> str:
    match packed:
        case {"text": text}:
            return str(Text(text))
        case {"words": words}:
            return fill(translation.gettext(words), packed.get("values", {}))
        case {"number": number}:
            return show_number(number)
        case {"time": moment}:
            return show_time(datetime.fromisoformat(moment))
        case None | [] | "":
            return "–"
        case list():
            return ", ".join(show(item) for item in packed)
    return str(packed)


def fill(template: Words, packed: Mapping[str, Any]) -> str:
    """Not `str.format`: a rulebook's template must not reach into attributes. An unknown blank stays a blank."""
    return BLANK.sub(lambda blank: show(packed[blank[1]]) if blank[1] in packed else "…", str(template))


def say(template: Words, **values: Any) -> str:
    return fill(template, pack_all(values))


def plain(text: object) -> str:
    """For searching: without case and accents, so that `poorang` finds `pöörang` from any keyboard."""
    letters = unicodedata.normalize("NFKD", str(text).casefold())
    return letters if letters.isascii() else "".join(one for one in letters if not unicodedata.combining(one))
