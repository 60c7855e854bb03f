"""Registers the hump's commands and hooks."""

from operations.hump import (
    brakeman_commands,
    changes,
    cut_reports,
    fault_commands,
    incident_commands,
    planning_commands,
    pushing_commands,
    shoe_commands,
)
from operations.hump.checks import check_hump
from stations.desk import FOLLOW_UPS, INTEGRITY
from stations.rulebook import CHECKS

__all__ = [
    "brakeman_commands",
    "cut_reports",
    "fault_commands",
    "incident_commands",
    "planning_commands",
    "pushing_commands",
    "shoe_commands",
]

CHECKS.append(check_hump)
FOLLOW_UPS.append(changes.tidy)
INTEGRITY.append(changes.dangling)
