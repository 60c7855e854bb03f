"""The subject's commands, one module for each kind."""

from operations.trains import faults, orders, reports
from operations.trains.checks import check_trains
from stations.desk import FOLLOW_UPS
from stations.rulebook import CHECKS

__all__ = ["faults", "orders", "reports"]

FOLLOW_UPS.extend([reports.forget_trains, reports.mark_defects])
CHECKS.append(check_trains)
