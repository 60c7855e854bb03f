"""A train's claim on a section, and the consents that begin it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from django.utils.translation import gettext_lazy as _

from operations.protocols.progress import Progress, Value
from operations.protocols.records import Run
from operations.protocols.vocabulary import condition, effect, rule, step_field
from operations.trains import passage
from operations.trains import values as t
from operations.trains.booking import registered
from operations.trains.records import LineState, LineUse, Neighbour
from operations.trains.rules import line_findings, use_finding, use_key
from operations.trains.station import line_name
from stations.findings import Finding, Reason
from stations.inputs import Ask, Name
from stations.rulebook.trains import Way

CONSENT_MISSING = Reason(
    "consent_missing", _("No consent for train {train} is on record on the {line} line."), _("Cancel, and begin anew.")
)

NEIGHBOUR = Value("neighbour", str, "", passing=True)


def _named_use(p: Progress, way: Way) -> LineUse | None:
    """Also one that a report or a cancelled protocol left for this train."""
    use = p.yard.get(LineUse, use_key(passage.line_id(p, way), p[t.NUMBER]))
    mine = use and use.way == way and (use.run == p.run.key or p.yard.get(Run, use.run) is None)
    return use if mine else None


def claim(p: Progress, way: Way, state: LineState) -> None:
    line, train = passage.line_id(p, way), p[t.NUMBER]
    # A report must not take over the claim of another protocol that names the same train.
    taken = p.yard.get(LineUse, use_key(line, train)) and not _named_use(p, way)
    key = f"{use_key(line, train)}/{p.run.key}" if taken else use_key(line, train)
    p.yard.put(LineUse(key=key, line=line, train=train, way=way, state=state, run=p.run.key, train_kind=p[t.KIND]))


def own_uses(p: Progress, way: Way) -> list[LineUse]:
    own = _named_use(p, way)
    named = (p.run.key, way, passage.line_id(p, way), p[t.NUMBER])
    return [use for use in p.yard.all(LineUse) if use == own or (use.run, use.way, use.line, use.train) == named]


def _unused_consents(p: Progress, way: Way) -> list[LineUse]:
    """Also one given before the train's number or line was put right."""
    return [use for use in p.yard.all(LineUse) if (use.run, use.way, use.state) == (p.run.key, way, "permitted")]


def _permit(p: Progress, way: Way) -> None:
    for use in _unused_consents(p, way):
        p.yard.drop(use)
    claim(p, way, "permitted")


def _free_findings(p: Progress, way: Way) -> Iterator[Finding]:
    own = [use for use in own_uses(p, way) if use.state == "permitted"]
    return line_findings(p.yard, passage.line_id(p, way), [*own, *_unused_consents(p, way)])


@rule
def entry_line_free(p: Progress) -> Iterator[Finding]:
    """No consent is left to give for a train that is already on its way: it has to be let in."""
    if not train_on_its_way(p):
        yield from _free_findings(p, "entry")
    # Nor may its protocol be turned to another train, which would leave it with none and no alarm.
    for use in p.yard.all(LineUse):
        if (use.run, use.way, use.state) == (p.run.key, "entry", "occupied") and use not in own_uses(p, "entry"):
            yield use_finding(p.book, use)


@rule
def exit_line_free(p: Progress) -> Iterator[Finding]:
    return _free_findings(p, "exit")


@rule
def line_consents_stand(p: Progress) -> Iterator[Finding]:
    if "exit" in passage.ways(p):
        yield from exit_line_free(p)
    for way in passage.ways(p):
        if not own_uses(p, way):
            yield CONSENT_MISSING(train=p[t.NUMBER], line=line_name(p.book, passage.line_id(p, way)))


@condition
def train_on_its_way(p: Progress) -> bool:
    use = _named_use(p, "entry")
    return use is not None and use.state == "occupied"


@effect(entry_line_free)
def accept_train(p: Progress) -> object:
    if (use := _named_use(p, "entry")) and use.state == "occupied":
        p.yard.put(replace(use, run=p.run.key))
        return registered(p, "track_chosen", _("train {train} from {origin}, track {track}"))
    _permit(p, "entry")
    return registered(p, "consent_given", _("train {train} from {origin}, track {track}"))


def _last_neighbour(p: Progress) -> str:
    known = p.yard.get(Neighbour, p[t.TO_LINE])
    return known.name if known else ""


step_field(NEIGHBOUR, Annotated[Name, Ask(_("Who consents"))], required=True, initial=_last_neighbour)


@effect(exit_line_free)
def take_consent(p: Progress) -> object:
    _permit(p, "exit")
    if p[NEIGHBOUR]:
        p.yard.put(Neighbour(key=p[t.TO_LINE], name=p[NEIGHBOUR]))
    return registered(p, "consent_taken", _("train {train} to {destination}, consent: {person}"), person=p[NEIGHBOUR])


def free_line(p: Progress, way: Way) -> None:
    for use in own_uses(p, way):
        p.yard.drop(use)
