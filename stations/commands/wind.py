"""Strong wind, for as long as it blows."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Any, Literal

from django.utils.translation import gettext_lazy as _
from pydantic import Field

from stations.desk import Command, Desk
from stations.findings import Finding, Reason
from stations.inputs import (
    Ask,
    Choice,
    DecimalComma,
    sides,
)
from stations.records import Wind
from stations.rulebook import Rulebook
from stations.state import Snapshot
from stations.wording import phrase, say

WIND_NOT_STRONG = Reason(
    "wind_not_strong", _("{speed} m/s is not over {limit} m/s. It is recorded as strong all the same."), caution=True
)
NO_WIND = Reason("no_wind", _("No strong wind is on record."))


def wind_directions(yard: Snapshot) -> list[Choice]:
    return [*sides(yard), Choice("both", _("Either way (it veers)"))]


def wind_direction(book: Rulebook, toward: str) -> object:
    return _("either side") if toward == "both" else book.side_name(toward)


def wind_line(yard: Snapshot) -> str:
    wind = yard.get(Wind, Wind.key)
    if wind is None:
        return ""
    return say(
        _("Strong wind since {since}, toward: {toward}."),
        since=wind.since,
        toward=wind_direction(yard.book, wind.toward),
    )


class ReportWind(Command):
    command = "report_wind"
    title = _("Record strong wind")
    told = _("Strong wind ({speed}), pushing wagons toward: {toward}.")
    topic = "shoes"

    toward: Annotated[Literal["odd", "even", "both"], Ask(_("It would push wagons toward"), "radio", wind_directions)]
    speed_ms: Annotated[
        Annotated[Decimal, Field(gt=0, le=100, decimal_places=1), DecimalComma] | None,
        Ask(_("Speed, m/s"), "number", help=_("It may be declared strong without a figure.")),
    ] = None

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        text = _("Wind over {speed} m/s is strong. Each group then needs {shoes} more shoes at its leeward end.")
        return [say(text, speed=desk.book.securing.strong_wind_ms, shoes=desk.book.securing.wind_shoes)]

    def check(self, desk: Desk) -> list[Finding]:
        limit = desk.book.securing.strong_wind_ms
        return [WIND_NOT_STRONG(speed=self.speed_ms, limit=limit)] if self.speed_ms and self.speed_ms <= limit else []

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(Wind(toward=self.toward, speed_ms=self.speed_ms, since=desk.now))
        speed = phrase(_("{speed} m/s"), speed=self.speed_ms) if self.speed_ms else _("declared without a figure")
        return {"toward": wind_direction(desk.book, self.toward), "speed": speed}


class EndWind(Command):
    command = "end_wind"
    title = _("Record that the wind has dropped")
    told = _("The strong wind has dropped.")
    topic = "shoes"

    def check(self, desk: Desk) -> list[Finding]:
        return [] if desk.get(Wind, Wind.key) else [NO_WIND()]

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.drop(desk.need(Wind, Wind.key))
        return {}
