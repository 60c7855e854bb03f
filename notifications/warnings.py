"""Ordering, changing and cancelling warnings, each by a written notice."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _
from pydantic import BeforeValidator, Field

from notifications import notices
from notifications.records import TrackWarning
from notifications.rules import terms_of
from stations.desk import Command, Desk
from stations.findings import Finding
from stations.input_errors import InputError
from stations.inputs import Ask, AskReason, Cause, Choice, Moment, Speed, TrackName
from stations.rulebook import Rulebook
from stations.rules import slowing_findings
from stations.state import Snapshot
from stations.times import write_time
from stations.wording import say

FORMS = ("warning_order", "warning_change", "warning_cancellation")
notices.FORM_BLANKS.update(dict.fromkeys(FORMS, ("warning", "tracks", "text", "terms", "reason")))

Tracks = Annotated[
    tuple[TrackName, ...],
    Field(min_length=1),
    BeforeValidator(lambda value: re.findall(r"[^\s,;]+", value) if isinstance(value, str) else value),
]


def warnings(yard: Snapshot) -> list[Choice]:
    return [Choice(one.key, f"{one.key}: {', '.join(one.tracks)}", one.text[:60]) for one in yard.all(TrackWarning)]


AskWarning = Annotated[str, Ask(_("Warning"), "select", warnings, leads=True)]


def _send(desk: Desk, form: str, warning: TrackWarning, reason: str = "") -> dict[str, Any]:
    blanks = {"warning": warning.key, "tracks": warning.tracks, "text": warning.text, "terms": terms_of(warning)}
    if earlier := desk.get(TrackWarning, warning.key):
        notices.supersede(desk, earlier.notice)
    notice = notices.issue(desk, form, {**blanks, "reason": reason})
    desk.put(replace(warning, notice=notice.key))
    return {**blanks, "reason": reason, "notice": notices.named(notice)}


class WarningCommand(Command):
    topic = "messages"

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return all(form in book.notices for form in FORMS)


class WarningTerms(WarningCommand):
    tracks: Annotated[Tracks, Ask(_("Tracks"), help=_("One or several, with spaces between."))]
    text: Annotated[Cause, Ask(_("Place and cause"), "lines")]
    speed_kmh: Annotated[Speed | None, Ask(_("Speed, km/h"), "number", narrow=True)] = None
    valid_from: Annotated[Moment | None, Ask(_("From"), "time", help=_("Empty: at once."), narrow=True)] = None
    valid_until: Annotated[Moment | None, Ask(_("Until"), "time", help=_("Empty: until cancelled."), narrow=True)] = (
        None
    )

    def check(self, desk: Desk) -> list[Finding]:
        if self.valid_until and self.valid_until <= max(self.valid_from or desk.now, desk.now):
            cause = _("This is read as {time}. The end must be in the future and after the start: type its day too.")
            raise InputError({"valid_until": [say(cause, time=self.valid_until)]})
        return list(slowing_findings(desk.book, self.tracks, self.speed_kmh))

    def warning_numbered(self, desk: Desk, key: str) -> TrackWarning:
        return TrackWarning(
            key=key,
            tracks=tuple(dict.fromkeys(self.tracks)),
            text=self.text,
            speed_kmh=self.speed_kmh,
            valid_from=self.valid_from or desk.now,
            valid_until=self.valid_until,
        )


class OrderWarning(WarningTerms):
    command = "order_warning"
    title = _("Order a warning")
    told = _("Warning {warning} ordered for track {tracks}: {text} ({terms}). {notice}.")

    def apply(self, desk: Desk) -> dict[str, Any]:
        return _send(desk, "warning_order", self.warning_numbered(desk, str(desk.next_number("warning"))))


class ChosenWarning(WarningCommand):
    directs = True

    warning: AskWarning


class ChangeWarning(WarningTerms, ChosenWarning):
    command = "change_warning"
    title = _("Change a warning")
    told = _("Warning {warning} changed to track {tracks}: {text} ({terms}). {notice}.")

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        warning = desk.get(TrackWarning, given.get("warning", ""))
        if warning is None:
            return {}
        times = {"valid_from": warning.valid_from, "valid_until": warning.valid_until}
        typed = {name: write_time(moment, desk.book.time_zone) for name, moment in times.items() if moment}
        return {"tracks": " ".join(warning.tracks), "text": warning.text, "speed_kmh": warning.speed_kmh, **typed}

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(TrackWarning, self.warning)
        return super().check(desk)

    def apply(self, desk: Desk) -> dict[str, Any]:
        return _send(desk, "warning_change", self.warning_numbered(desk, self.warning))


class CancelWarning(ChosenWarning):
    command = "cancel_warning"
    title = _("Cancel a warning")
    told = _("Warning {warning} for track {tracks} cancelled: {reason}. {notice}.")

    reason: AskReason

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(TrackWarning, self.warning)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        warning = desk.need(TrackWarning, self.warning)
        told = _send(desk, "warning_cancellation", warning, self.reason)
        desk.drop(warning)
        return told
