"""The subject's commands, one module for each kind."""

from operations.shunting import fronts, orders, waiting

__all__ = ["fronts", "orders", "waiting"]
