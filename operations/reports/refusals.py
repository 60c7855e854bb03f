"""Which rules refused, and how often."""

from collections import Counter
from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.reports.tables import Cells, Chart, Column, Report, Scope, Table, number
from operations.reports.walk import Walk
from stations.findings import REASONS, Finding
from stations.wording import fill, show

REFUSAL_COLUMNS = (
    Column(_("Entry"), "entry"),
    Column(_("Time"), "time"),
    Column(_("Asked by")),
    Column(_("What was asked")),
    Column(_("Why it was refused")),
    Column(_("Clause")),
)
RULE_COLUMNS = (Column(_("Rule")), Column(_("Clause")), number(_("Refusals")), Column(_("Code")))


def _tables(scope: Scope) -> Iterator[Table]:
    rules: Counter[tuple[str, str]] = Counter()

    def refusals() -> Iterator[Cells]:
        for event in Walk(scope.station, scope.period, ()):
            entry = event.entry
            if entry.refused and event.at in scope.period:
                against = [one for stored in entry.findings if (one := Finding(**stored)).refuses]
                # A rule that stands against ten wagons of one request has refused once.
                rules.update({(one.code, one.clause) for one in against})
                for one in against:
                    yield entry.number, event.at, entry.actor_name, show(entry.data["subject"]), one.message, one.clause

    yield Table("refusals", _("Each refusal"), REFUSAL_COLUMNS, refusals(), ranked_by=0)
    ranked = sorted(rules.items(), key=lambda item: (-item[1], item[0]))
    rows = [(fill(REASONS[code].message, {}), clause, count, code) for (code, clause), count in ranked]
    yield Table("rules", _("By rule"), RULE_COLUMNS, rows, Chart((0,), (2,)))


REFUSALS = Report(
    "refusals",
    _("Refusals by rule"),
    _("Permissions that were asked for and refused. One that several rules stood against counts under each."),
    _tables,
)
