"""Checks a rulebook's hump section against the rest of it."""

from collections.abc import Iterator

from operations.hump.calls import BLANKS
from operations.wagons.lists import MARKS
from stations.rulebook import Rulebook, Slip
from stations.rulebook.references import repeated, unknown
from stations.wording import BLANK


def check_hump(book: Rulebook) -> Iterator[Slip]:
    hump = book.hump
    if hump is None:
        return
    tracks = [track.id for track in book.tracks if not track.part_of]
    yield from unknown(("hump", "crest"), [hump.crest], tracks)
    yield from unknown(("hump", "reception"), hump.reception, tracks)
    yield from unknown(("hump", "single_long_base"), hump.single_long_base, hump.bundle_of)
    yield from unknown(("hump", "paired_series"), hump.paired_series, [one.name for one in book.locomotives])
    for name in ("pair_rack", "brakeman_rack"):
        yield from unknown(("hump", name), [getattr(hump, name)], [rack.id for rack in book.securing.racks])
    yield from repeated(("hump", "bundles"), (bundle.tracks for bundle in hump.bundles))
    for section in ("bundles", "signals", "retarders", "directions"):
        yield from repeated(("hump", section), ([row.id] for row in getattr(hump, section)))
    for row, bundle in enumerate(hump.bundles):
        yield from unknown(("hump", "bundles", row, "tracks"), bundle.tracks, tracks)
        yield from unknown(("hump", "bundles", row, "bypass"), [bundle.bypass], hump.bypasses)
        yield from unknown(("hump", "bundles", row, "switches"), bundle.switches, [one.id for one in book.switches])
    for bypass, reached in hump.bypasses.items():
        yield from unknown(("hump", "bypasses", bypass), [bypass], tracks)
        yield from unknown(("hump", "bypasses", bypass), reached, hump.bundle_of)
    for row, restriction in enumerate(hump.restrictions):
        yield from unknown(("hump", "restrictions", row, "marks"), restriction.marks, MARKS)
    for row, direction in enumerate(hump.directions):
        yield from unknown(("hump", "directions", row, "tracks"), direction.tracks, tracks)
    yield from unknown(("hump", "calls"), [hump.calls.speaker, hump.calls.listener], book.speakers)
    for call, blanks in BLANKS.items():
        yield from unknown(("hump", "calls", call), BLANK.findall(getattr(hump.calls, call)), blanks)
