"""What is said and shown about a movement: the blanks of its phrases, and the crew's briefing."""

from datetime import datetime

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from brakeshoes.rules import by_end
from notifications.rules import speed_on, warning_finding, warnings_on
from operations.movements import movement as move
from operations.movements import values as v
from operations.movements.securing import offered_shoes
from operations.protocols.progress import Progress
from operations.protocols.vocabulary import blanks, display
from operations.wagons.particulars import axles_of, length_of, weight_of
from operations.wagons.standing import securing, units_length
from stations.findings import Finding
from stations.rulebook import SIDES
from stations.rules import end_name
from stations.wording import say


def speed_limit(p: Progress) -> int | None:
    return speed_on(p.yard, move.tracks(p))


def _clock(p: Progress, moment: datetime | None) -> str | None:
    return moment.astimezone(p.book.time_zone).strftime("%H:%M") if moment else None


def _shoes_to_place(p: Progress) -> object:
    wagons = move.to_secure(p)
    if not wagons:
        return None
    state = securing(p.yard, wagons)
    return by_end(p.yard, state.track, [(side, state.missing(side)) for side in SIDES if state.missing(side)])


def _shoes_placed(p: Progress) -> object:
    wagons, reported = move.to_secure(p), zip(SIDES, (p[v.ODD_SHOES], p[v.EVEN_SHOES]), strict=True)
    return by_end(p.yard, wagons[0].track, [(side, shoes) for side, shoes in reported if shoes]) if wagons else None


blanks(
    locomotive=move.locomotive_name,
    wagon_count=lambda p: len(p[v.CONSIST] or p[v.TAKEN]) if move.locomotive_name(p) else None,
    staying_count=lambda p: len(p[v.STAYING]),
    axles=lambda p: axles_of(move.wagons(p)),
    length=lambda p: length_of(move.wagons(p)) + units_length(move.units(p)),
    weight=lambda p: p[v.WEIGHT] or weight_of(move.wagons(p)),
    track=lambda p: p[v.TRACK],
    source=lambda p: p[v.SOURCE],
    source_end=lambda p: end_name(p.book, p[v.SOURCE], move.side(p)) if p[v.SOURCE] else None,
    line=lambda p: p[v.LINE],
    stop_before=lambda p: p.book.track[p[v.LINE]].stop_before if p[v.LINE] else None,
    railway=lambda p: p.book.contact[p[v.RAILWAY]].name if p[v.RAILWAY] else None,
    time=lambda p: _clock(p, p[v.TIME]),
    until=lambda p: _clock(p, p[v.VALID_UNTIL]),
    speed=speed_limit,
    person=lambda p: p[v.PERSON],
    read_back=lambda p: p[v.READ_BACK],
    dispatcher=lambda p: p.yard.actor.name,
    shoes_to_place=_shoes_to_place,
    shoes_offered=lambda p: [shoe for shoes in offered_shoes(p).values() for shoe in shoes],
    shoes_placed=_shoes_placed,
    shoe_count=lambda p: len(move.shoes_to_remove(p)),
    shoes_lying=lambda p: [shoe.key for shoe in move.shoes_to_remove(p)],
    shoes_removed=lambda p: p[v.REMOVED],
)


@display
def route(p: Progress) -> list[str]:
    way = [p[v.SOURCE] or p[v.LINE], p[v.TRACK] or (p[v.LINE] if p[v.SOURCE] else "")]
    tracks = say(_("track {track}"), track=" → ".join(filter(None, way))) if any(way) else ""
    return [" · ".join(filter(None, [move.locomotive_name(p), tracks]))] if move.locomotive_name(p) or tracks else []


@display
def consist(p: Progress) -> list[str]:
    wagons = move.wagons(p)
    if not wagons:
        return [gettext("Light locomotive.")] if move.locomotive_name(p) else []
    weight = p[v.WEIGHT] or weight_of(wagons)
    figures = say(
        _("Wagons: {count} (loaded: {loaded}) · axles: {axles} · {length} m with the locomotive · {weight}"),
        count=len(wagons),
        loaded=sum(bool(wagon.loaded) for wagon in wagons),
        axles=axles_of(wagons),
        length=length_of(wagons) + units_length(move.units(p)),
        weight=say(_("{weight} t"), weight=weight) if weight else _("weight not stated"),
    )
    assumed = any({"axles", "length_m"} & {*wagon.assumed} for wagon in wagons)
    return [figures, gettext("Some axle counts or lengths are assumed.")] if assumed else [figures]


@display
def briefing(p: Progress) -> list[str]:
    """The speed, and each crossing and tight place on the way."""
    tracks, speed = move.tracks(p), speed_limit(p)
    if not tracks:
        return []
    lines = [say(_("Speed at most {speed} km/h."), speed=speed) if speed else gettext("The speed limit is not stated.")]
    for track in tracks:
        for hazard in p.book.whole(track).hazards:
            clause = f" ({p.book.cite(hazard.clause)})" if hazard.clause else ""
            lines.append(say(_("Track {track}: {text}"), track=track, text=hazard.text) + clause)
    return lines


def warning_findings(p: Progress) -> list[Finding]:
    return [p.book.cited(warning_finding(warning)) for warning in warnings_on(p.yard, move.tracks(p))]
