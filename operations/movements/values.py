"""What a movement's run remembers."""

from datetime import datetime
from decimal import Decimal

from operations.protocols.progress import Value
from operations.wagons.particulars import Particulars
from operations.wagons.records import Unit
from stations.rulebook import Side

# An arriving consist, from its locomotive on.
CONSIST: Value[tuple[Particulars, ...]] = Value("consist", tuple[Particulars, ...], (), bulky=True)
UNITS: Value[tuple[Unit, ...]] = Value("locomotives", tuple[Unit, ...], ())
PROPELLED = Value("propelled", bool, False)
CARRIER = Value("carrier", str, "")
RAILWAY = Value("railway", str, "")
BOUND_FOR = Value("bound_for", str, "")

# A movement of what already stands here. TAKEN runs from the locomotive on.
LOCOMOTIVE = Value("locomotive", str, "")
SOURCE = Value("source", str, "")
SIDE: Value[Side | None] = Value("side", Side | None, None)
COUNT: Value[int | None] = Value("count", int | None, None)
TAKEN: Value[tuple[str, ...]] = Value("taken", tuple[str, ...], (), bulky=True)
STAYING: Value[tuple[str, ...]] = Value("staying", tuple[str, ...], (), bulky=True)

# Where it goes.
TRACK = Value("track", str, "")
ENTRY: Value[Side | None] = Value("entry", Side | None, None)
LINE = Value("line", str, "")
TIME: Value[datetime | None] = Value("time", datetime | None, None)
CROSSING = Value("crossing", bool, False)
SET_OFF = Value("set_off", bool, False)
ARRIVED = Value("arrived", bool, False)
LEFT = Value("left", bool, False)

# The consent to receive.
CONSENTED = Value("consented", bool, False)
NOTICE = Value("notice", str, "")
VALID_UNTIL: Value[datetime | None] = Value("valid_until", datetime | None, None)

# Figures that the rulebook or the wagon list lacks.
WEIGHT: Value[Decimal | None] = Value("weight_t", Decimal | None, None)
WEIGHT_NORM: Value[Decimal | None] = Value("weight_norm_t", Decimal | None, None)
LENGTH_CONFIRMED_BY = Value("length_confirmed_by", str, "")

PERSON = Value("person", str, "", passing=True)
READ_BACK = Value("read_back", str, "", passing=True)
ODD_SHOES: Value[tuple[str, ...]] = Value("odd_shoes", tuple[str, ...], (), passing=True)
EVEN_SHOES: Value[tuple[str, ...]] = Value("even_shoes", tuple[str, ...], (), passing=True)
REMOVED: Value[tuple[str, ...]] = Value("removed_shoes", tuple[str, ...], (), passing=True)
SHOES_KEPT = Value("shoes_kept", bool, False, passing=True)
