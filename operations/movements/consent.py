"""The consent to receive, in writing or by telephone, and the statements that it rests on."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Annotated, Literal

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from notifications import notices
from notifications.records import OpenNotice
from operations.movements import values as v
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import BLANKS, effect, rule, step_field
from operations.shunting.rules import unloading_findings
from operations.wagons.standing import standing_groups
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, Line, Moment, fixed
from stations.state import Snapshot
from stations.times import write_time
from stations.wording import phrase

READINESS = "readiness"
READINESS_BLANKS = (
    "valid_from",
    "track",
    "line",
    "locomotive",
    "wagon_count",
    "length",
    "time",
    "stop_before",
    "railway",
)
notices.FORM_BLANKS[READINESS] = READINESS_BLANKS
USUAL_VALIDITY = timedelta(hours=1)

_CONSENT_ANEW = _("Give the consent anew, or cancel the protocol.")
CONSENT_EXPIRED = Reason("consent_expired", _("The consent ran out at {time}."), _CONSENT_ANEW)
CONSENT_WITHDRAWN = Reason("consent_withdrawn", _("The written notice has been withdrawn."), _CONSENT_ANEW)

MEANS = {"written": _("Written notice"), "telephone": _("Telephone")}
BY: Value[str] = Value("means", str, "written", passing=True)
TAKEN_BY = Value("taken_by", str, "", passing=True)


def _check_means(p: Progress) -> None:
    errors = {}
    if p[BY] == "telephone" and not p[TAKEN_BY]:
        errors[TAKEN_BY.name] = [gettext("Type the name of who took the call.")]
    if p[BY] == "written" and READINESS not in p.book.notices:
        errors[BY.name] = [gettext("This station's rulebook has no written form for it.")]
    if (until := p[v.VALID_UNTIL]) and until <= (p.yard.recorded_at if p[BY] == "written" else p.yard.now):
        errors[v.VALID_UNTIL.name] = [gettext("That time has already passed.")]
    if errors:
        raise InputError(errors)


def _likely_end(p: Progress) -> str:
    return write_time(max(p[v.TIME] or p.yard.now, p.yard.now) + USUAL_VALIDITY, p.book.time_zone, p.yard.now)


step_field(
    BY,
    Annotated[Literal["written", "telephone"], Ask(_("How it is given"), "select", fixed(MEANS), narrow=True)],
    required=True,
    initial=lambda p: "written",
    settle=_check_means,
)
step_field(
    v.VALID_UNTIL, Annotated[Moment, Ask(_("Valid until"), "time", narrow=True)], required=True, initial=_likely_end
)
step_field(TAKEN_BY, Annotated[Line, Ask(_("If by telephone: who took it"))])


def readiness_findings(yard: Snapshot) -> Iterator[Finding]:
    """The two statements that the record can contradict: all wagons are secured, and no loading goes on."""
    for _group, securing in standing_groups(yard):
        yield from securing.findings(yard)
    yield from unloading_findings(yard)


@rule
def statements_true(p: Progress) -> Iterator[Finding]:
    return readiness_findings(p.yard)


@rule
def consent_stands(p: Progress) -> Iterator[Finding]:
    if (until := p[v.VALID_UNTIL]) and until <= p.yard.now:
        yield CONSENT_EXPIRED(time=until)
    if p[v.NOTICE] and p.yard.get(OpenNotice, p[v.NOTICE]) is None:
        yield CONSENT_WITHDRAWN()


@effect()
def give_consent(p: Progress) -> object:
    notices.replace_notices(p.yard, p.run.key)
    p[v.CONSENTED], p[v.NOTICE] = True, ""
    if p[BY] == "telephone":
        return phrase(_("by telephone to {name}, until {time}"), name=p[TAKEN_BY], time=p[v.VALID_UNTIL])
    blanks = {name: BLANKS[name](p) for name in READINESS_BLANKS if name in BLANKS}
    notice = notices.issue(
        p.yard, READINESS, {**blanks, "valid_from": p.yard.recorded_at}, run=p.run.key, valid_until=p[v.VALID_UNTIL]
    )
    p[v.NOTICE] = notice.key
    return phrase(_("{notice}, until {time}"), notice=notices.named(notice), time=p[v.VALID_UNTIL])


@effect()
def spend_consent(p: Progress) -> None:
    notices.spend_notices(p.yard, p.run.key)
    p[v.NOTICE] = ""
