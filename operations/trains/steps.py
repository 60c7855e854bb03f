"""The protocol vocabulary of trains, one module for each part of the work."""

from operations.trains import (
    announcing,
    authorities,
    dangerous_shunting,
    goods,
    hand_signals,
    phrases,
    routes,
    running,
    sections,
    shunting,
    signals,
    tracks,
)

__all__ = [
    "announcing",
    "authorities",
    "dangerous_shunting",
    "goods",
    "hand_signals",
    "phrases",
    "routes",
    "running",
    "sections",
    "shunting",
    "signals",
    "tracks",
]
