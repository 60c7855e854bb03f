"""A period as people type it."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Annotated, Any, Self

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import BeforeValidator, Field, ValidationInfo, field_validator

from stations.inputs import Ask, Input, yard_of
from stations.times import read_time

# Without its year, 20.12 would be a time of day.
_DAY = re.compile(r"\d{1,2}[./]\d{1,2}[./](\d{4}|\d{2})\.?|\d{4}-\d\d-\d\d")
# The finest step of a stored time.
INSTANT = timedelta(microseconds=1)

EntryNumber = Annotated[int, Field(gt=0, lt=2**53)]


def _bound(*, closing: bool) -> BeforeValidator:
    """A day by itself opens a period at its first midnight, and closes one at its last."""

    def read(value: Any, info: ValidationInfo) -> datetime:
        yard, text = yard_of(info), str(value).strip()
        zone = yard.book.time_zone
        if not _DAY.fullmatch(text):
            return read_time(text, zone, yard.now, past=not closing, whole_days=True)
        noon = read_time(f"{text} 12:00", zone, yard.now).astimezone(zone)
        return (noon.replace(hour=0) + timedelta(days=closing)).astimezone(UTC)

    return BeforeValidator(read)


class PeriodQuestion(Input):
    since: Annotated[
        Annotated[datetime, _bound(closing=False)] | None,
        Ask(_("From"), "time", help=_("20.12.2026, or 20.12.2026 14:30"), narrow=True),
    ] = None
    until: Annotated[
        Annotated[datetime, _bound(closing=True)] | None, Ask(_("Until"), "time", help=_("Empty: now."), narrow=True)
    ] = None

    @field_validator("since")
    @classmethod
    def _has_begun(cls, since: datetime | None, info: ValidationInfo) -> datetime | None:
        if since and since > yard_of(info).now:
            raise ValueError(gettext("That time has not come yet."))
        return since

    @field_validator("until")
    @classmethod
    def _follows(cls, until: datetime | None, info: ValidationInfo) -> datetime | None:
        if until and info.data.get("since") and until <= info.data["since"]:
            raise ValueError(gettext("The period must end after it begins."))
        return until

    def end(self, now: datetime) -> datetime:
        return min(self.until or now + INSTANT, now + INSTANT)


@dataclass(frozen=True)
class Period:
    """`until` is the first moment outside it."""

    since: datetime
    until: datetime

    @classmethod
    def asked(cls, question: PeriodQuestion, now: datetime, usual: timedelta) -> Self:
        until = question.end(now)
        return cls(question.since or until - usual, until)

    def __contains__(self, moment: datetime) -> bool:
        return self.since <= moment < self.until

    def clip(self, moment: datetime) -> datetime:
        return min(max(moment, self.since), self.until)
