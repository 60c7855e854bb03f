"""Times as people type them, read in the station's zone."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

from django.utils.translation import gettext as _

_TYPED = re.compile(
    r"(?:(?P<day>\d{1,2})[./](?P<month>\d{1,2})(?:[./](?P<year>\d{4}|\d{2}))?\.?,?\s+(?:(?:kell|в)\s+)?)?"
    r"(?P<hour>\d{1,2})[:.,-]?(?P<minute>\d{2})(?:\s*(?P<offset>[+-]\d{2})(?::?(?P<offset_minutes>\d{2}))?)?"
)


def _readings(text: str, now: datetime) -> list[datetime]:
    """Each moment that the text could mean: it may leave out the day or the year."""
    typed = _TYPED.fullmatch(text)
    if not typed:
        if not re.match(r"\d{4}-\d\d-\d\d[T ]\d\d:", text):
            raise ValueError
        return [datetime.fromisoformat(text)]
    offset = None
    if typed["offset"]:
        minutes = int(typed["offset"][0] + (typed["offset_minutes"] or "0"))
        offset = timezone(timedelta(hours=int(typed["offset"]), minutes=minutes))
    clock = now.replace(hour=int(typed["hour"]), minute=int(typed["minute"]), second=0, microsecond=0, tzinfo=offset)
    if not typed["day"]:
        return [clock + timedelta(days=days) for days in (-1, 0, 1)]
    day, month = int(typed["day"]), int(typed["month"])
    if typed["year"]:
        return [clock.replace(year=int(typed["year"].rjust(3, "0").rjust(4, "2")), month=month, day=day)]
    years = [now.year] if (day, month) == (29, 2) else [now.year - 1, now.year, now.year + 1]
    return [clock.replace(year=year, month=month, day=day) for year in years]


def _utc(moment: datetime, zone: ZoneInfo) -> datetime:
    return (moment if moment.tzinfo else moment.replace(tzinfo=zone, fold=0)).astimezone(UTC)


def _near_day(text: str, now: datetime) -> datetime | None:
    """The day within a month of now that such a text as 22.12 could name."""
    if re.fullmatch(r"\d{1,2}\.\d{2}", text):
        with suppress(ValueError):
            days = _readings(f"{text} 12:00", now)
            return next((day for day in days if abs(day.date() - now.date()).days <= 31), None)
    return None


def read_time(text: str, zone: ZoneInfo, now: datetime, *, past: bool = False, whole_days: bool = False) -> datetime:
    """A time without a day is the nearest such time, or the latest one gone by if `past`.

    `whole_days` says that the caller takes a day without a time too, which changes only the advice.
    """
    text = text.strip()
    if day := _near_day(text, now.astimezone(zone)):
        message = _("“{value}” could be a time or a day. Type a time with a colon, as in 14:30, and a day as {day}.")
        raise ValueError(message.format(value=text, day=f"{day:%d.%m.%Y}" + ("" if whole_days else " 14:30")))
    try:
        readings = _readings(text, now.astimezone(zone))
        gone_by = [one for one in readings if past and _utc(one, zone) <= now + timedelta(minutes=5)]
        moment = min(gone_by or readings, key=lambda one: abs(_utc(one, zone) - now))
        if not 2000 <= moment.year < 2200:
            raise ValueError
    except (ValueError, OverflowError):
        message = _("“{value}” is not a time. Type 14:30, or 20.12.2026 14:30.")
        raise ValueError(message.format(value=text[:40])) from None
    if moment.tzinfo:
        return _utc(moment, zone)
    first, second = (moment.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
    if first.astimezone(UTC) > second.astimezone(UTC):
        raise ValueError(_("The clocks skip {value} on that night. Check the time.").format(value=text))
    if first.utcoffset() != second.utcoffset():
        message = _(
            "The clocks show {value} twice on that night. Type “{first}” for the first or “{second}” for the second."
        )
        raise ValueError(message.format(value=text, first=write_time(first, zone), second=write_time(second, zone)))
    return _utc(moment, zone)


def write_time(moment: datetime, zone: ZoneInfo, now: datetime | None = None) -> str:
    """The shortest text that `read_time` reads back as this moment."""
    local = moment.astimezone(zone)
    near = now is not None and abs(moment - now) < timedelta(hours=6)
    text = local.strftime("%H:%M" if near else "%d.%m.%Y %H:%M")
    twice = local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
    return f"{text} {local.isoformat()[-6:]}" if twice else text
