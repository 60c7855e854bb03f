"""The subject's commands, one module for each kind."""

from operations.wagons import facts, locomotive_commands, securing_commands
from operations.wagons.checks import check_marks
from operations.wagons.standing import dangling
from stations.desk import INTEGRITY
from stations.rulebook import CHECKS

__all__ = ["facts", "locomotive_commands", "securing_commands"]

INTEGRITY.append(dangling)
CHECKS.append(check_marks)
