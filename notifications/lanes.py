"""Work that waits on somebody else's server runs beside the sweep, so that it never holds up a notice."""

import logging
import threading
from collections.abc import Callable

from django.db import connections

logger = logging.getLogger(__name__)

_lock = threading.Lock()
_busy: set[str] = set()


def _run(lane: str, work: Callable[[], object]) -> None:
    try:
        work()
    except Exception:
        logger.exception("Background work failed (%s); the next sweep tries again", lane)
    finally:
        connections.close_all()
        with _lock:
            _busy.discard(lane)


def run_aside(lane: str, work: Callable[[], object]) -> None:
    """Does nothing while the lane's earlier work goes on. The work claims its rows, so it may be cut off at will."""
    with _lock:
        if lane not in _busy:
            threading.Thread(target=_run, args=[lane, work], name=lane, daemon=True).start()
            _busy.add(lane)
