"""Prepares the data folder and runs the web server."""

import ctypes
import fcntl
import gc
import multiprocessing
import socket
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import django
from django.conf import settings
from django.core.management import call_command
from django.db import OperationalError, connection, connections
from django.urls import reverse
from gunicorn.app.base import BaseApplication

_M_ARENA_MAX = -8
_START_UP_LOCK = int.from_bytes(b"korralda")


class Server(BaseApplication):
    def __init__(self, address: str) -> None:
        self.address = address
        super().__init__()

    def load_config(self) -> None:
        options = {
            "bind": self.address,
            "workers": settings.WEB_PROCESSES,
            "worker_class": "gthread",
            "threads": 8,
            # Longer than the pause between a board's polls, so that each board keeps one connection.
            "keepalive": 15,
            "loglevel": "warning",
            "graceful_timeout": 5,
            "control_socket_disable": True,
        }
        for name, value in options.items():
            if name in self.cfg.settings:
                self.cfg.set(name, value)

    def load(self) -> Any:
        from config.wsgi import application

        return application


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    """Servers that start together on one database must not both migrate it. Ends with the connection closed."""
    with (settings.DATA / "start-up.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if connection.vendor == "postgresql":
            connection.cursor().execute("SELECT pg_advisory_lock(%s)", [_START_UP_LOCK])
        yield
        connections.close_all()


def _prepare() -> None:
    from operations.health.heartbeat import expect_worker

    try:
        with _one_at_a_time():
            call_command("migrate", verbosity=0)
            call_command("first_start")
            expect_worker()
    except OperationalError as error:
        sys.exit(f"The database cannot be used: {error}")


def _prepare_aside() -> None:
    """In a child: the memory that migrating takes is never given back, and every worker would inherit it."""
    child = multiprocessing.get_context("fork").Process(target=_prepare)
    child.start()
    child.join()
    if child.exitcode:
        sys.exit(1)


def _share_one_heap() -> None:
    """glibc gives each thread a heap that stays at its largest. Python's threads take turns, so one serves them all."""
    with suppress(AttributeError):
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


def _warm_up() -> None:
    """Before the fork, so that the workers share the code and the rulebooks, and no click waits for them."""
    from stations.models import Station
    from stations.rulebook import RulebookError
    from stations.store import book_of

    reverse("home")
    for station in Station.objects.all():
        # One station's fault must not keep the others from being served.
        with suppress(RulebookError):
            book_of(station)
    # A connection must not cross the fork.
    connections.close_all()
    # What is loaded by now stays for good, and a full collection that walks it holds up every request.
    gc.collect()
    gc.freeze()
    gc.set_threshold(10_000)


def serve(host: str, port: int) -> None:
    family, address = (socket.AF_INET6, f"[{host}]:{port}") if ":" in host else (socket.AF_INET, f"{host}:{port}")
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        sys.exit(f"Cannot listen on {address}: {error.strerror}. Choose another port with --port.")
    _share_one_heap()
    if connection.vendor != "postgresql":
        # The REST framework would import it, and with it 9 MB of a driver that is never used.
        sys.modules["django.contrib.postgres"] = None  # type: ignore[assignment]
    django.setup()
    _prepare_aside()
    _warm_up()
    print(f"Korraldaja is at {settings.SITE_URL}/ (Ctrl+C stops it)", flush=True)
    Server(address).run()
