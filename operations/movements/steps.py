"""The protocol vocabulary of movements, one module for each part of the work."""

from operations.movements import arriving, briefing, consent, departing, fields, reserving, rules, securing, taking

__all__ = ["arriving", "briefing", "consent", "departing", "fields", "reserving", "rules", "securing", "taking"]
