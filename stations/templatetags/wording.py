"""Filters that every template has."""

import re
import uuid
from datetime import datetime
from decimal import Decimal
from typing import Any

from django import template
from django.utils import timezone
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext

from stations import wording

register = template.Library()
register.filter("show", wording.show)


@register.filter
def figure(value: Decimal | int | None) -> str:
    return gettext("not stated") if value is None else wording.show_number(Decimal(value))


@register.filter
def moment(value: datetime | None) -> str:
    return wording.show_time(value) if value else "–"


@register.filter
def clock(value: datetime) -> str:
    """The time, with the day unless it is today."""
    local = timezone.localtime(value)
    return local.strftime("%H:%M" if local.date() == timezone.localdate() else "%d.%m %H:%M")


@register.filter
def marks_whole(phrase: str) -> str:
    """A mark such as TO-12 is misread when a line breaks at its hyphen."""
    parts = re.split(r"\b(\w{1,8}-\d{1,8})\b", phrase)
    kept = (format_html('<span class="whole">{}</span>', part) if at % 2 else part for at, part in enumerate(parts))
    return format_html_join("", "{}", ((part,) for part in kept))


@register.filter
def cite(book: Any, clause: str) -> str:
    return book.cite(clause)


@register.simple_tag
def fresh_key() -> str:
    """The idempotency key of one form as rendered."""
    return uuid.uuid4().hex
