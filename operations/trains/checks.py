"""Checks a rulebook's section on trains against the rest of it."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from operations.protocols.vocabulary import BLANKS, FIELDS
from operations.trains import values as t
from operations.trains.announcing import DEPARTING
from stations.rulebook import Rulebook, Slip
from stations.rulebook.references import repeated, unknown
from stations.wording import BLANK

NEED_A_TRAIN = {t.FROM_LINE.name, t.TO_LINE.name, DEPARTING.name}


def _protocol_slips(book: Rulebook) -> Iterator[Slip]:
    for row, protocol in enumerate(book.protocols):
        asked = [name for step in protocol.steps for name in step.fields if name in FIELDS]
        at = ("protocols", row, "steps", 0, "fields")
        if t.NUMBER.name in asked and book.trains is None:
            yield at, _("A protocol for trains needs the section “trains”.")
        elif NEED_A_TRAIN & {*asked} and t.NUMBER.name not in protocol.steps[0].fields:
            yield at, _("A protocol for trains must ask for “train” in its first step.")


def check_trains(book: Rulebook) -> Iterator[Slip]:
    yield from _protocol_slips(book)
    trains = book.trains
    if trains is None:
        return
    yield from repeated(("trains", "lines"), ([line.id] for line in trains.lines))
    yield from repeated(("trains", "tracks"), ([track.id] for track in trains.tracks))
    yield from repeated(("trains", "authorities"), ([f"{one.way}: {one.id}"] for one in trains.authorities))
    for row, tied in enumerate(trains.exclusive_lines):
        yield from unknown(("trains", "exclusive_lines", row), tied, trains.line)
    for row, track in enumerate(trains.tracks):
        passed = [name for names in track.via.values() for name in names]
        yield from unknown(("trains", "tracks", row), [track.id, *passed], book.track)
    for row, authority in enumerate(trains.authorities):
        # An authority's wording is what the blank of that name is filled with.
        known = [name for name in BLANKS if name != "authority"]
        yield from unknown(("trains", "authorities", row, "wording"), BLANK.findall(authority.wording), known)
    yield from unknown(("trains", "wait_wording"), BLANK.findall(trains.wait_wording), BLANKS)
    goods = ("trains", "dangerous_goods", "faulty_wagon_track")
    yield from unknown(goods, [trains.dangerous_goods.faulty_wagon_track], book.track)
    yield from unknown(("trains", "radio_failure", "siding_tracks"), trains.radio_failure.siding_tracks, book.track)
