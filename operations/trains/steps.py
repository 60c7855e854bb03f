"""The protocol vocabulary of trains, one module for each part of the work."""

from operations.trains import announcing, goods, phrases, routes, sections, shunting, signals, tracks

__all__ = ["announcing", "goods", "phrases", "routes", "sections", "shunting", "signals", "tracks"]
