"""The subject's commands, one module for each kind."""

from operations.trains import clearances, control, defects, faults, orders, overruns, reports, training, waits
from operations.trains.checks import check_trains
from operations.trains.running import forget_trains
from stations.desk import FOLLOW_UPS
from stations.rulebook import CHECKS

__all__ = ["clearances", "control", "defects", "faults", "orders", "overruns", "reports", "training", "waits"]

FOLLOW_UPS.extend([clearances.hold_cancelled_routes, forget_trains, defects.mark_defects])
CHECKS.append(check_trains)
