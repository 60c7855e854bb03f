"""The hump's part of the handover sheet."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.hump import bowl
from operations.hump.planner import restrictions_of
from operations.hump.records import END_SHOES, PROTECTIVE, BrakemanCheck
from operations.shifts.sections import section
from operations.wagons.standing import wagons_on
from stations.desk import Desk
from stations.state import Snapshot
from stations.wording import Words, phrase, say, show

STATES: dict[str, Words] = {
    "planned": _("planned"),
    "pushing": _("being pushed"),
    "stopped": _("stopped"),
    "finished": _("finished"),
}


def protected_goods(yard: Snapshot) -> list[object]:
    """Each wagon that asks for protective shoes, with those on its track, packed."""
    text = _("Track {track}, wagon {wagon}: {what}. Protective shoes: {shoes}.")
    return [
        phrase(text, track=track, wagon=wagon.key, what=what, shoes=bowl.laid(yard, track, PROTECTIVE))
        for track in bowl.sorting_tracks(yard)
        for wagon in wagons_on(yard, track)
        if (what := [one.text for one in restrictions_of(bowl.hump_of(yard), wagon.particulars) if one.protected])
    ]


@section(_("Trains before the hump"), 22)
def trains(yard: Desk) -> Iterator[str]:
    for one in bowl.unfinished(yard):
        text = _("Train {train} on track {track}: {state}. Wagons left: {count}.")
        yield say(text, train=one.train, track=one.track, state=STATES[one.state], count=len(bowl.waiting(yard, one)))


@section(_("Sorting tracks and their pair shoes"), 32)
def sorting_tracks(yard: Desk) -> Iterator[str]:
    for track in bowl.sorting_tracks(yard):
        if count := len(wagons_on(yard, track)):
            state = _("not closed up") if bowl.needs_closing_up(yard, track) else _("closed up")
            text = _("Track {track}: wagons: {count}, {state}. Pair shoes: {shoes}.")
            yield say(text, track=track, count=count, state=state, shoes=bowl.laid(yard, track, *END_SHOES))


@section(_("Protected wagons and their protective shoes"), 42)
def protected(yard: Desk) -> Iterator[str]:
    return map(show, protected_goods(yard))


@section(_("Other wagons that need care"), 44)
def needing_care(yard: Desk) -> Iterator[str]:
    for track in bowl.sorting_tracks(yard):
        for wagon in wagons_on(yard, track):
            found = restrictions_of(bowl.hump_of(yard), wagon.particulars)
            if any(one.no_impact or one.long_base for one in found) and not any(one.protected for one in found):
                what = [one.text for one in found]
                yield say(_("Track {track}, wagon {wagon}: {what}."), track=track, wagon=wagon.key, what=what)


@section(_("The brakemen's handover"), 85)
def brakemen(yard: Desk) -> Iterator[str]:
    if check := yard.get(BrakemanCheck, BrakemanCheck.key):
        text = _("{name} took over at {time}. Not in order: {lacking}.")
        yield say(text, name=check.brakeman, time=check.at, lacking=check.lacking)
