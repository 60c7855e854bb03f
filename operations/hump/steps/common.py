"""Words that several of the hump's protocols use."""

from collections.abc import Callable, Iterator
from typing import Annotated, TypeVar

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from brakeshoes.inputs import Shoes
from brakeshoes.records import Shoe
from brakeshoes.rules import SHOE_ELSEWHERE, place_of
from operations.hump import bowl, changes, reasons
from operations.hump.records import END_SHOES, Incident, TrialRun
from operations.hump.rules import closures, incident_finding, shoe_findings
from operations.movements import values as v
from operations.movements.fields import on_yard
from operations.protocols import holds
from operations.protocols.progress import Progress, Value
from operations.protocols.vocabulary import blanks, condition, display, effect, rule, step_field
from operations.wagons.inputs import locomotives
from operations.wagons.records import Locomotive
from operations.wagons.standing import wagons_on
from stations.findings import Finding
from stations.inputs import Ask
from stations.rulebook import Side
from stations.wording import phrase, say

T = TypeVar("T")

LOCOMOTIVE = Value("hump_locomotive", str, "")
ODD_SHOES: Value[tuple[str, ...]] = Value("hump_odd_shoes", tuple[str, ...], (), passing=True)
EVEN_SHOES: Value[tuple[str, ...]] = Value("hump_even_shoes", tuple[str, ...], (), passing=True)
LIFTED: Value[tuple[str, ...]] = Value("hump_shoes_off", tuple[str, ...], (), passing=True)
# The movement leaves by the far end, so the pair shoes are in its way too.
PAST_PAIR_SHOES = Value("hump_past_pair_shoes", bool, False)


def work_track(p: Progress) -> str:
    return p[v.SOURCE] or p[v.TRACK]


def copy_to(source: Value[T], target: Value[T]) -> Callable[[Progress], None]:
    """The shared words, such as the read-back and the warnings, look for the movement's own values."""

    def settle(p: Progress) -> None:
        p[target] = p[source]

    return settle


def _at(side: Side) -> Ask:
    return Ask(
        _("Shoe numbers"),
        narrow=True,
        relabel=lambda p, _values: say(_("Shoes, {side}"), side=p.book.side_name(side)),
    )


def _likely_locomotive(p: Progress) -> str:
    known = p.yard.all(Locomotive)
    return p[LOCOMOTIVE] or (known[0].key if len(known) == 1 else "")


step_field(
    LOCOMOTIVE,
    Annotated[
        str,
        Field(max_length=100),
        Ask(_("Locomotive"), "select", on_yard(locomotives), _("If it is not listed, first record where it stands.")),
    ],
    vital=True,
    initial=_likely_locomotive,
    settle=copy_to(LOCOMOTIVE, v.LOCOMOTIVE),
)
step_field(ODD_SHOES, Annotated[Shoes, _at("odd")])
step_field(EVEN_SHOES, Annotated[Shoes, _at("even")])
step_field(LIFTED, Annotated[Shoes, Ask(_("Shoes taken off"), help=_("Type the numbers that you heard, if any."))])


def shoes_in_the_way(p: Progress) -> list[str]:
    """Lost ones too: they were last known here."""
    track = work_track(p)
    here = (shoe for shoe in p.yard.all(Shoe) if track and shoe.track == track)
    return [shoe.key for shoe in here if p[PAST_PAIR_SHOES] or shoe.purpose not in END_SHOES]


def _lifted(p: Progress) -> tuple[str, ...]:
    return (*p[ODD_SHOES], *p[EVEN_SHOES], *p[LIFTED])


def _can_lift(p: Progress) -> Iterator[Finding]:
    for shoe in (p.yard.need(Shoe, number) for number in _lifted(p)):
        if shoe.track not in ("", work_track(p)) or shoe.place in ("damaged", "written_off"):
            yield SHOE_ELSEWHERE(shoe=shoe.key, place=place_of(p.yard, shoe))


@effect(_can_lift)
def hump_lift_shoes(p: Progress) -> object:
    changes.rack(p.yard, _lifted(p))
    return list(_lifted(p)) or phrase(_("no shoes reported"))


@condition
def hump_shoes_in_the_way(p: Progress) -> bool:
    return bool(shoes_in_the_way(p))


@rule
def hump_rails_clear(p: Progress) -> list[Finding]:
    return shoe_findings(work_track(p), shoes_in_the_way(p))


@display
def hump_shoes_lying(p: Progress) -> list[str]:
    shoes = shoes_in_the_way(p)
    return [
        say(_("Shoes on record in the way: {shoes}."), shoes=shoes)
        if shoes
        else gettext("No shoes are on record in the way.")
    ]


@effect()
def hump_reserve_track(p: Progress) -> None:
    holds.reserve(p, [holds.track_place(p.book, work_track(p))])


@effect()
def hump_note_trial(p: Progress) -> None:
    p.yard.put(TrialRun(key=p[v.LOCOMOTIVE], at=p.yard.now))


def closure_findings(p: Progress, track: str, counts: Callable[[Incident], bool]) -> Iterator[Finding]:
    return (incident_finding(p.yard, incident) for incident in closures(p.yard, track) if counts(incident))


def not_pushing_findings(p: Progress) -> Iterator[Finding]:
    breakup = bowl.on_the_hump(p.yard)
    if breakup and breakup.state == "pushing":
        yield reasons.STILL_PUSHING(train=breakup.train)


def _protection(p: Progress) -> object:
    bundle = bowl.hump_of(p.yard).bundle_of.get(work_track(p))
    return bundle and bundle.protection


blanks(
    hump_track=work_track,
    hump_standing=lambda p: len(wagons_on(p.yard, work_track(p))) if work_track(p) else None,
    hump_protection=_protection,
    hump_odd_shoes=lambda p: p[ODD_SHOES],
    hump_odd_count=lambda p: len(p[ODD_SHOES]),
    hump_even_shoes=lambda p: p[EVEN_SHOES],
    hump_even_count=lambda p: len(p[EVEN_SHOES]),
)
