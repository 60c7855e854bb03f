"""Prepares the data folder and runs the web server."""

import os
import socket
import sys
from typing import Any

import django
from django.core.management import call_command
from django.db import connections
from gunicorn.app.base import BaseApplication


class Server(BaseApplication):
    def __init__(self, address: str) -> None:
        self.address = address
        super().__init__()

    def load_config(self) -> None:
        options = {
            "bind": self.address,
            "workers": int(os.environ.get("WEB_CONCURRENCY", "1")),
            "worker_class": "gthread",
            "threads": 8,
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


def serve(host: str, port: int) -> None:
    try:
        socket.create_server((host, port)).close()
    except OSError as error:
        sys.exit(f"Cannot listen on {host}:{port}: {error.strerror}. Choose another port with --port.")
    django.setup()
    call_command("migrate", verbosity=0)
    call_command("first_start")
    # A connection must not cross the fork into the workers.
    connections.close_all()
    print(f"Korraldaja is at http://{host}:{port}/ (Ctrl+C stops it)", flush=True)
    Server(f"{host}:{port}").run()
