"""Importing these registers their commands, and the jobs and listeners that serve them."""

from notifications import webhooks
from notifications.inbox import fetching
from operations.carriers import access, deliveries, events, mailed, railways

__all__ = ["access", "deliveries", "events", "fetching", "mailed", "railways", "webhooks"]
