"""Commands on the place itself, one module for each kind."""

from stations.commands import addresses, switches, tracks, wind

__all__ = ["addresses", "switches", "tracks", "wind"]
