"""What a train's run remembers, beside the values of any movement."""

from datetime import datetime
from decimal import Decimal

from operations.protocols.progress import Value
from stations.rulebook.trains import Kind, Way

NUMBER = Value("train", str, "")
KIND: Value[Kind] = Value("train_kind", Kind, "passenger")
FROM_LINE = Value("from_line", str, "")
TO_LINE = Value("to_line", str, "")
UNIT_LENGTH: Value[Decimal | None] = Value("unit_length_m", Decimal | None, None)
LONG = Value("long_train", bool, False)
HEAVY = Value("heavy_train", bool, False)
CALLS = Value("calls", bool, False)
UNPLANNED_STOP = Value("unplanned_stop", bool, False)
MORE_FOLLOW = Value("more_follow", bool, False)

# What has been done for the present route. Beginning a route anew forgets all of it.
ROUTE_BEGUN = Value("route_begun", bool, False)
GROUND_CHECKED: Value[tuple[str, ...]] = Value("ground_checked", tuple[str, ...], ())
CRANKED: Value[tuple[str, ...]] = Value("cranked", tuple[str, ...], ())
SIGNALS_ORDERED: Value[tuple[Way, ...]] = Value("signals_ordered", tuple[Way, ...], ())
SIGNALS_OPEN: Value[tuple[Way, ...]] = Value("signals_open", tuple[Way, ...], ())
AUTHORISED: Value[tuple[Way, ...]] = Value("authorised", tuple[Way, ...], ())

# The crews that have read back the order to stop, by their locomotives.
CREWS_STOPPED: Value[tuple[str, ...]] = Value("crews_stopped", tuple[str, ...], ())
# In a shunting move: the routes that its switches have been turned away from.
SET_AWAY_FROM: Value[tuple[str, ...]] = Value("set_away_from", tuple[str, ...], ())
COMPLETE = Value("arrived_complete", bool, False)
DANGER_NOTICE_AT: Value[datetime | None] = Value("danger_notice_at", datetime | None, None)
CREW_WARNED = Value("crew_warned", bool, False)
WAITS_TOLD: Value[tuple[Way, ...]] = Value("waits_told", tuple[Way, ...], ())
HAND_SIGNALS = Value("hand_signals", bool, False)
PAPERS: Value[tuple[str, ...]] = Value("papers", tuple[str, ...], ())
