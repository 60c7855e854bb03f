"""The operator's radio calls, in the station's language."""

from collections import Counter

from notifications.notices import in_station_language
from operations.hump import bowl
from operations.hump.planner import Cut, restrictions_of
from stations.rulebook.hump import Signal
from stations.state import Snapshot

BLANKS = {
    "cut": ("track", "standing", "wagon_count", "load", "method", "features"),
    "stop": (),
    "resume": ("signal", "speed"),
}


def said(yard: Snapshot, call: str) -> dict[str, object]:
    """A call as the journal keeps it."""
    calls, speakers = bowl.hump_of(yard).calls, yard.book.speakers
    return {"speaker": speakers[calls.speaker], "listener": speakers[calls.listener], "phrase": call}


def signal_of(yard: Snapshot, name: str) -> Signal:
    """The slowest, if a later edition has dropped the one on record."""
    signals = bowl.hump_of(yard).signals
    return next((one for one in signals if one.id == name), min(signals, key=lambda one: one.speed_kmh))


def cut_call(yard: Snapshot, cut: Cut) -> str:
    hump = bowl.hump_of(yard)
    calls = hump.calls
    words = {True: calls.loaded, False: calls.empty, None: calls.unknown}
    loads = Counter(words[wagon.loaded] for wagon in cut.wagons)
    texts = (one.text.in_language(yard.book.language) for wagon in cut.wagons for one in restrictions_of(hump, wagon))
    named = ", ".join(dict.fromkeys(texts))
    features = [f"{named[0].upper()}{named[1:]}." if named else "", calls.no_impact if cut.no_impact else ""]
    values = {
        "track": cut.track or "…",
        "standing": cut.ahead.wagons,
        "wagon_count": len(cut.wagons),
        "load": [f"{word} {count}" for word, count in loads.items()] if len(loads) > 1 else list(loads),
        # A space, since an empty value would be read as a dash.
        "method": calls.methods.get(cut.method) or " ",
        "features": " ".join(features),
    }
    return " ".join(in_station_language(yard.book, calls.cut, values).split())


def resume_call(yard: Snapshot, name: str) -> str:
    signal = signal_of(yard, name)
    values = {"signal": signal.name, "speed": signal.speed_kmh}
    return in_station_language(yard.book, bowl.hump_of(yard).calls.resume, values)
