"""The hump's words for protocol steps."""

from operations.hump.steps import closing_up, passing, preparing, sending

__all__ = ["closing_up", "passing", "preparing", "sending"]
