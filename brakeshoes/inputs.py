"""Shoe numbers as they come over the radio: `3 4 5`, `3-5` or with the station's prefix."""

import re
from typing import Annotated, Any

from django.utils.translation import gettext as _
from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo

from brakeshoes.records import Shoe
from stations.inputs import Choice, among, yard_of
from stations.state import Snapshot

MOST_AT_ONCE = 1000


def _numbers(value: Any, info: ValidationInfo) -> list[str]:
    prefix = yard_of(info).book.securing.shoe_prefix
    text = " ".join(map(str, value)) if isinstance(value, list | tuple) else str(value)
    if letters := prefix.rstrip("-"):
        # Typed on a Russian keyboard, the prefix looks the same and is not.
        text = re.sub(rf"(?i){re.escape(letters)}[ -]?", "", text.upper().translate(str.maketrans("ТОКМАЕ", "TOKMAE")))
    numbers: list[int] = []
    for word in re.findall(r"[^\s,;]+", re.sub(r"\s*(?:[-–…]|\.{2,3})\s*", "-", text)):
        found = re.fullmatch(r"(\d{1,5})(?:-(\d{1,5}))?", word)
        span = range(int(found[1]), int(found[2] or found[1]) + 1) if found else range(0)
        if not 0 < len(span) <= MOST_AT_ONCE - len(numbers):
            raise ValueError(_("“{value}” is not a shoe number. Type 3 4 5, or 3-5.").format(value=word[:20]))
        numbers += span
    if twice := sorted({number for number in numbers if numbers.count(number) > 1}):
        raise ValueError(_("Shoe {shoe} is named twice.").format(shoe=f"{prefix}{twice[0]}"))
    return [f"{prefix}{number}" for number in numbers]


def _existing(numbers: tuple[str, ...], info: ValidationInfo) -> tuple[str, ...]:
    if unknown := [number for number in numbers if yard_of(info).get(Shoe, number) is None]:
        raise ValueError(_("This station has no shoe {shoes}.").format(shoes=", ".join(unknown[:10])))
    return numbers


def racks(yard: Snapshot) -> list[Choice]:
    return [Choice(rack.id, rack.name) for rack in yard.book.securing.racks]


NewShoes = Annotated[tuple[str, ...], BeforeValidator(_numbers)]
Shoes = Annotated[NewShoes, AfterValidator(_existing)]
SomeShoes = Annotated[Shoes, Field(min_length=1)]
RackId = Annotated[str, among(racks)]
