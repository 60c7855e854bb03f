"""Filters that every template has."""

import uuid
from datetime import datetime
from decimal import Decimal
from typing import Any

from django import template
from django.utils import timezone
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
def cite(book: Any, clause: str) -> str:
    return book.cite(clause)


@register.simple_tag
def fresh_key() -> str:
    """The idempotency key of one form as rendered."""
    return uuid.uuid4().hex
