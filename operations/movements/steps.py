"""The protocol vocabulary of movements, one module for each part of the work."""

from operations.movements import arriving, briefing, consent, fields, reserving, rules, securing, taking

__all__ = ["arriving", "briefing", "consent", "fields", "reserving", "rules", "securing", "taking"]
