"""The hump's overview, a train's plan, the pushing screen and the fault book."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from operations.hump import bowl, rules
from operations.hump.calls import cut_call, resume_call, signal_of
from operations.hump.fault_commands import FAULT_BOOK
from operations.hump.notes import METHOD_NAMES
from operations.hump.planner import Cut, advice, restrictions_of, unrouted
from operations.hump.records import END_SHOES, PROTECTIVE, Breakup, Destination, Incident
from operations.hump.screens import Context, form_link, show_screen
from operations.hump.sheet import STATES
from operations.protocols.records import Run
from operations.protocols.views import ONWARD
from operations.wagons.particulars import axles_of, length_of, weight_of
from operations.wagons.standing import particulars, wagons_on
from stations.access import Seat, station_view
from stations.desk import COMMANDS, Desk
from stations.door import Outcome, gather
from stations.findings import Finding
from stations.journal import entries_about, lines_of
from stations.wording import Words

FAULTS_ON_A_PAGE = 50

# The command that answers a finding, by its code.
REMEDIES = {
    "no_pair_shoes": "lay_pair_shoes",
    "empty_track_unready": "ready_empty_track",
    "unfenced": "lay_protective_shoes",
    "cover_uncoupled": "couple_cover",
    "shoes_in_the_way": "lift_shoes",
    "shoe_on_track": "lift_shoes",
    "retarders_untested": "report_retarder_test",
    "low_pressure": "report_retarder_test",
}


@dataclass(frozen=True)
class Row:
    """A cut as the pages show it."""

    number: int
    cut: Cut
    method: Words
    call: str
    why: list[Finding]
    cautions: list[Finding]
    closed: list[Finding]


def _rows(desk: Desk, cuts: Sequence[Cut], first: int) -> list[Row]:
    closed = {track: gather(desk, partial(rules.closed_findings, desk, track)) for track in bowl.tracks_of(cuts)}
    return [
        Row(
            number,
            cut,
            METHOD_NAMES[cut.method],
            cut_call(desk, cut),
            [desk.book.cited(finding) for finding in cut.why],
            [desk.book.cited(finding) for finding in cut.cautions],
            closed.get(cut.track, []),
        )
        for number, cut in enumerate(cuts, start=first)
    ]


def _train(desk: Desk, key: str, shown: int | None = None) -> Context:
    breakup = desk.get(Breakup, key)
    if breakup is None:
        return {"gone": True}
    cuts, passed = bowl.cuts_of(desk, breakup), bowl.passed_cuts(desk, breakup)
    return {
        "breakup": breakup,
        "state": STATES[breakup.state],
        "cuts": cuts,
        "rows": _rows(desk, cuts[:shown], len(passed) + 1),
        "passed": [(cut, METHOD_NAMES[cut.method]) for cut in passed],
        "latest": cuts[0].numbers[0] if cuts else passed[-1].wagons[0] if passed else "",
        "total": len(passed) + len(cuts),
        "moving": bowl.on_the_hump(desk),
    }


def _track(desk: Desk, track: str) -> Context:
    hump, wagons = bowl.hump_of(desk), particulars(wagons_on(desk, track))
    care = (one.text for wagon in wagons for one in restrictions_of(hump, wagon))
    return {
        "name": track,
        "count": len(wagons),
        "axles": axles_of(wagons),
        "length": length_of(wagons),
        "weight": weight_of(wagons),
        "care": list(dict.fromkeys(map(str, care))),
        "pair_shoes": bowl.laid(desk, track, *END_SHOES),
        "distance": hump.bundle_of[track].tracks[track],
        "exposed": bowl.exposed(desk, track),
        "protective_shoes": bowl.laid(desk, track, PROTECTIVE),
        "open": bowl.needs_closing_up(desk, track),
        "closed": any(finding.refuses for finding in rules.closed_findings(desk, track)),
        "destinations": [one.name for one in desk.all(Destination) if one.track == track],
    }


@station_view()
def overview(request: HttpRequest, seat: Seat) -> HttpResponse:
    def stage(desk: Desk) -> Context:
        return {
            "trains": [(one, STATES[one.state], len(bowl.waiting(desk, one))) for one in bowl.unfinished(desk)],
            "tracks": [_track(desk, track) for track in bowl.sorting_tracks(desk)],
            "destinations": desk.all(Destination),
            "closing_up": bowl.protocol_asking(desk, "hump_gathered_track"),
            "sending": bowl.protocol_asking(desk, "hump_leaving_track"),
            "moving": bowl.on_the_hump(desk),
        }

    def onward(outcome: Outcome) -> str | None:
        return seat.url("hump_plan", outcome.data["breakup"]) if "breakup" in outcome.data else None

    return show_screen(request, seat, "hump/overview.html", stage, onward)


@station_view()
def plan(request: HttpRequest, seat: Seat, key: str) -> HttpResponse:
    def stage(desk: Desk) -> Context:
        context = _train(desk, key)
        cuts = context.get("cuts", [])
        wagons = [wagon for cut in cuts for wagon in cut.wagons]
        return context | {
            "count": len(wagons),
            "axles": axles_of(wagons),
            "remarks": gather(desk, lambda: unrouted(cuts), lambda: advice(cuts)),
            "preparing": bowl.protocol_asking(desk, "hump_train"),
            "run": next((run for run in desk.all(Run) if run.values.get("hump_train") == key), None),
            "now": desk.now,
        }

    return show_screen(request, seat, "hump/plan.html", stage)


def _remedies(desk: Desk, findings: Sequence[Finding]) -> Iterator[tuple[Words, str]]:
    for finding in findings:
        if command := REMEDIES.get(finding.code):
            yield COMMANDS[command].title, form_link(command, track=finding.values.get("track", ""))
        elif incident := desk.get(Incident, finding.values.get("incident", "")):
            if rules.can_be_confined(desk, incident):
                yield _("Reopen the other bundles"), form_link("confine_hump_incident", incident=incident.key)
            yield _("Record it as dealt with"), form_link("clear_hump_incident", incident=incident.key)


@station_view()
def pushing(request: HttpRequest, seat: Seat, key: str) -> HttpResponse:
    def stage(desk: Desk) -> Context:
        context = _train(desk, key, shown=3)
        breakup = context.get("breakup")
        if breakup is None or breakup.state not in ("pushing", "stopped"):
            return context
        findings = gather(desk, lambda: rules.pushing_findings(desk, breakup, context["cuts"]))
        return context | {
            "against": findings,
            "held": any(finding.refuses for finding in findings),
            "remedies": list(dict.fromkeys(_remedies(desk, findings))),
            "signal": signal_of(desk, breakup.signal),
            "resume_call": resume_call(desk, breakup.signal),
        }

    return show_screen(request, seat, "hump/pushing.html", stage)


def _to_the_pushing_screen(seat: Seat, desk: Desk, outcome: Outcome) -> str | None:
    breakup, changes = bowl.on_the_hump(desk), outcome.entry.changes
    began = any(one["kind"] == Breakup.kind and (one["after"] or {}).get("state") == "pushing" for one in changes)
    return seat.url("hump_pushing", breakup.key) if breakup and began else None


ONWARD.append(_to_the_pushing_screen)


@station_view()
def fault_book(request: HttpRequest, seat: Seat) -> HttpResponse:
    if seat.book.hump is None:
        raise Http404
    page = Paginator(entries_about(seat.station, *FAULT_BOOK), FAULTS_ON_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "hump/faults.html", {"page": page, "lines": lines_of(seat.station, page.object_list)})
