from datetime import timedelta
from decimal import Decimal
from typing import Annotated, Any

from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.journal.period import Period, PeriodQuestion
from operations.reports.display import shown
from operations.reports.dwell import DWELL
from operations.reports.export import as_csv, as_xlsx
from operations.reports.fronts import FRONTS
from operations.reports.movements import MOVEMENTS
from operations.reports.occupancy import OCCUPANCY
from operations.reports.refusals import REFUSALS
from operations.reports.shoes import SHOES
from operations.reports.tables import Report, Scope
from operations.reports.walk import known_part
from stations.access import Seat, station_view
from stations.inputs import Ask, DecimalComma
from stations.questions import ask
from stations.wording import Words

REPORTS = (DWELL, FRONTS, OCCUPANCY, MOVEMENTS, REFUSALS, SHOES)
USUAL_PERIOD = timedelta(days=7)
# A year, with its leap day and a change of the clocks.
LONGEST_PERIOD = timedelta(days=366, hours=1)
USUAL_FREE_HOURS = Decimal(24)


class DwellQuestion(PeriodQuestion):
    free_hours: Annotated[
        Decimal,
        Field(ge=0, lt=10_000, decimal_places=2),
        DecimalComma,
        Ask(_("Free time, h"), "number", help=_("As in the carrier's contract."), narrow=True),
    ] = USUAL_FREE_HOURS


def _offered(seat: Seat) -> list[Report]:
    return [report for report in REPORTS if report.offered(seat.book)]


def _usual_periods() -> list[tuple[Words, str | None, str | None]]:
    today = timezone.localdate()
    month = today.replace(day=1)
    month_before = month - timedelta(days=1)
    periods = (
        (_("Today"), today, None),
        (_("Yesterday"), today - timedelta(days=1), today - timedelta(days=1)),
        (_("Last 7 days"), None, None),
        (_("This month"), month, None),
        (_("Last month"), month_before.replace(day=1), month_before),
    )
    return [(name, since and f"{since:%d.%m.%Y}", until and f"{until:%d.%m.%Y}") for name, since, until in periods]  # type: ignore[misc]


def _exported(request: HttpRequest, report: Report, scope: Scope) -> HttpResponseBase:
    since, until = (timezone.localtime(moment) for moment in (scope.period.since, scope.period.until))
    name = f"{scope.station.slug}-{report.name}-{since:%Y%m%d-%H%M}-{until:%Y%m%d-%H%M}"
    if request.GET["format"] == "xlsx":
        return as_xlsx(report.tables(scope), name)
    for table in report.tables(scope):
        if table.name == request.GET.get("table", table.name):
            return as_csv(table, f"{name}-{table.name}")
    raise Http404


@station_view()
def reports(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "reports/reports.html", {"reports": _offered(seat)})


@station_view()
def report(request: HttpRequest, seat: Seat, name: str) -> HttpResponseBase:
    chosen = next((report for report in _offered(seat) if report.name == name), None)
    if chosen is None:
        raise Http404
    desk, remembered = seat.desk(), f"free_hours/{seat.station.slug}"
    if chosen.asks_free_time:
        asked: Any = ask(DwellQuestion, request.GET, desk, free_hours=request.session.get(remembered, USUAL_FREE_HOURS))
    else:
        asked = ask(PeriodQuestion, request.GET, desk)
    context = {"report": chosen, "reports": _offered(seat), "form": asked.form, "periods": _usual_periods()}
    if asked.question is None:
        return render(request, "reports/report.html", context)
    wanted = Period.asked(asked.question, desk.now, USUAL_PERIOD)
    period = known_part(seat.station, wanted)
    if period.until - period.since > LONGEST_PERIOD:
        asked.form.errors.append(gettext("A report covers at most a year. Choose a shorter period."))
        return render(request, "reports/report.html", context)
    free_hours = getattr(asked.question, "free_hours", USUAL_FREE_HOURS)
    if chosen.asks_free_time and request.GET.get("free_hours"):
        request.session[remembered] = request.GET["free_hours"]
    scope = Scope(seat.station, seat.book, period, timedelta(seconds=int(free_hours * 3600)))
    if request.GET.get("format") in ("csv", "xlsx"):
        return _exported(request, chosen, scope)
    # A page begins with the sums, which are made last.
    tables = [shown(seat, table) for table in chosen.tables(scope)][::-1]
    return render(request, "reports/report.html", {**context, "period": period, "wanted": wanted, "tables": tables})
