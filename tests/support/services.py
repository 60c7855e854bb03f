"""Real servers for a test: each on loopback, with a port and a folder of its own."""

import asyncio
import atexit
import email
import email.policy
import os
import pwd
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import suppress
from functools import cache
from pathlib import Path

from aiosmtpd.controller import Controller

from tests.support.environment import OUTSIDE_SETTINGS, ROOT, program


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition, what, seconds=120):
    """The limit only keeps a broken test from hanging; it measures nothing."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.1)
    return result


def is_listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port), timeout=1):
        return True
    return False


class Process:
    """A program and its children, with their output in a file."""

    def __init__(self, command, log, **options):
        self.command, self.log, self.options = [str(part) for part in command], Path(log), options
        self.start()

    def start(self):
        with self.log.open("ab") as output:
            self.popen = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
                **self.options,
            )

    def output(self):
        return self.log.read_text(errors="replace")

    def children(self):
        pid = self.popen.pid
        return [int(child) for child in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]

    def wait_until(self, condition, what):
        def ready():
            assert self.popen.poll() is None, self.output()
            return condition()

        return wait_for(ready, what)

    def kill(self):
        if self.popen.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.popen.pid, signal.SIGKILL)
            self.popen.wait()


class Redis(Process):
    def __init__(self, folder):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        options = ["--bind", "127.0.0.1", "--port", self.port, "--save", "", "--dir", folder]
        super().__init__([program("redis-server"), *options], folder / "redis.log")

    def start(self):
        super().start()
        self.wait_until(lambda: is_listening(self.port), "Redis")


class Postgres(Process):
    """Without `durable` it survives its own crash but not the machine's, and is quicker."""

    def __init__(self, durable=True):
        places = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
        initdb, self.psql = program("initdb", *places), program("psql", *places)
        self.folder, self.port = Path(tempfile.mkdtemp(prefix="korraldaja-pg-")), free_port()
        # PostgreSQL refuses to run as root.
        account = {"user": pwd.getpwnam("postgres").pw_uid} if os.geteuid() == 0 else {}
        if account:
            os.chown(self.folder, account["user"], -1)
        data = self.folder / "data"
        creation = [initdb, "-D", data, "-U", "test", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
        subprocess.run(creation, check=True, capture_output=True, cwd=self.folder, **account)
        options = ["-D", data, "-p", self.port, "-h", "127.0.0.1", "-k", self.folder, "-c", f"fsync={durable}"]
        super().__init__(
            [Path(initdb).with_name("postgres"), *options], self.folder / "log", cwd=self.folder, **account
        )

    def sql(self, statement, database="postgres"):
        return subprocess.run([self.psql, self.url(database), "-Atc", statement], capture_output=True, text=True)

    def start(self):
        super().start()
        self.wait_until(lambda: self.sql("SELECT 1").returncode == 0, "PostgreSQL")

    def url(self, database):
        return f"postgres://test@127.0.0.1:{self.port}/{database}"

    def new_database(self):
        name = f"test_{os.urandom(4).hex()}"
        assert self.sql(f"CREATE DATABASE {name}").returncode == 0
        return self.url(name)

    def stop(self):
        # Its children start sessions of their own, so they are left to the postmaster to end.
        self.popen.send_signal(signal.SIGQUIT)
        self.popen.wait()

    def remove(self):
        self.stop()
        shutil.rmtree(self.folder)


class Smtp:
    """Keeps what it accepts. `answers` scripts its next replies to a message, and `refused` names addresses."""

    HANG, ACCEPT_AND_HANG = "hang", "accept and hang"

    def __init__(self):
        self.port, self.messages, self.offered, self.answers, self.refused = free_port(), [], [], [], set()
        self.url = f"smtp://127.0.0.1:{self.port}"
        self.controller = Controller(self, hostname="127.0.0.1", port=self.port, ready_timeout=60)
        self.controller.start()

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.refused:
            return "550 No such mailbox"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        self.offered.append(message)
        answer = self.answers.pop(0) if self.answers else "250 OK"
        if answer in ("250 OK", self.ACCEPT_AND_HANG):
            self.messages.append(message)
        if answer in (self.HANG, self.ACCEPT_AND_HANG):
            await asyncio.Event().wait()
        return answer


_OPENING = """
from django.core.management import call_command
call_command("migrate", verbosity=0)
station = live_station()
for name in ("mari", "jaan"):
    member(station, name)
"""
_RESUMING = """
station = Station.objects.get(slug="live")
Membership.objects.filter(user__username="mari").delete()
mari = Driver(station)
"""


@cache
def _prepared_data():
    """Made once, as migrating and hashing passwords take seconds."""
    site = Site(tempfile.mkdtemp(prefix="korraldaja-template-"))
    atexit.register(shutil.rmtree, site.folder, ignore_errors=True)
    site.script(_OPENING)
    (site.folder / "data" / "secret-key").unlink()
    return site.folder / "data"


class Site:
    """One installation: a data folder, an environment, and the processes started in it."""

    def __init__(self, folder, **settings):
        self.folder, self.port, self.processes = Path(folder), free_port(), []
        self.url = f"http://127.0.0.1:{self.port}"
        inherited = {name: value for name, value in os.environ.items() if name not in OUTSIDE_SETTINGS}
        # Each of the many processes would otherwise compile the whole source anew.
        inherited.pop("PYTHONDONTWRITEBYTECODE", None)
        own = {"KORRALDAJA_DATA": str(self.folder / "data"), "KORRALDAJA_URL": self.url, "PYTHONPATH": str(ROOT)}
        self.environment = inherited | own | {"DJANGO_SETTINGS_MODULE": "config.settings"} | settings

    def manage(self, *arguments, check=True):
        command = [sys.executable, "-m", "config.cli", "manage", *arguments]
        done = subprocess.run(command, env=self.environment, cwd=self.folder, capture_output=True, text=True)
        assert done.returncode == 0 or not check, done.stdout + done.stderr
        return done

    def script(self, code):
        """Runs Python inside the installation, with the tests' driver at hand, and returns what it prints."""
        start = (
            "from tests.support.driver import *; from tests.support.wagons import *; from stations.models import *\n"
        )
        return self.manage("shell", "-v0", "-c", start + code).stdout.strip()

    def prepare(self, code=""):
        """Migrates, and opens a live Termoil with two dispatchers, mari and jaan. `mari` is a driver in `code`."""
        if "DATABASE_URL" in self.environment:
            return self.script(_OPENING + _RESUMING + code)
        shutil.copytree(_prepared_data(), self.folder / "data", dirs_exist_ok=True)
        return self.script(_RESUMING + code) if code else ""

    def start(self, name, *command):
        log = self.folder / f"{name}-{len(self.processes)}.log"
        self.processes.append(Process(command, log, env=self.environment, cwd=self.folder))
        return self.processes[-1]

    def _start(self, name, *arguments):
        return self.start(name, sys.executable, "-m", *arguments)

    def is_up(self):
        with suppress(OSError), urllib.request.urlopen(f"{self.url}/healthz", timeout=5):
            return True
        return False

    def serve(self):
        self.web = self._start("web", "config.cli", "serve", "--port", self.port)
        self.web.wait_until(self.is_up, "the web server")
        return self

    def worker(self, concurrency=1):
        options = ["--concurrency", concurrency, "--loglevel", "INFO", "--without-mingle", "--without-gossip"]
        worker = self._start("worker", "celery", "-A", "config.celery", "worker", *options)
        worker.wait_until(lambda: " ready." in worker.output(), "the worker")
        return worker

    def beat(self):
        return self._start("beat", "celery", "-A", "config.celery", "beat")

    def close(self):
        for process in self.processes:
            process.kill()
