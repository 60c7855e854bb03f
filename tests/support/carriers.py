"""A station with two carriers, and the systems and servers on their side."""

import imaplib
import json
import select
import socket
import socketserver
import ssl
import subprocess
import sys
import threading
from contextlib import suppress
from email.message import EmailMessage
from email.utils import make_msgid
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from django.test import Client

from notifications import webhooks
from notifications.inbox.filing import file_letter
from notifications.inbox.parsing import read_letter
from notifications.models import Webhook
from stations.desk import COMMANDS, SYSTEM
from stations.door import execute
from stations.rulebook import shipped_rulebooks
from tests.support.driver import Driver, issue_token, live_station, member
from tests.support.environment import ROOT, program
from tests.support.services import Process, free_port, is_listening

SAMPLES = ROOT / "tests/operations/wagons/lists/files"


def two_carriers(slug="live", username="mari"):
    """A dispatcher at a live Termoil that `carrier` shares with `rival`."""
    rival = "  - {id: rival, kind: carrier, email: orders@rival.example, name: Rival Rail}\n"
    source = shipped_rulebooks()["termoil"].replace("\ncontacts:\n", f"\ncontacts:\n{rival}", 1)
    assert rival in source
    return Driver(live_station(slug=slug, source=source), username)


def browser_of(station, role, party=""):
    client = Client()
    client.force_login(member(station, f"{station.slug}-{role}-{party}", role, party).user)
    return client


class Api:
    def __init__(self, station, role="carrier", party=None):
        party = ("carrier" if role == "carrier" else "") if party is None else party
        self.token = issue_token(station, role, f"API {party or role}", party)
        self.client = Client(headers={"Authorization": f"Bearer {self.token}"})
        self.base = f"/api/v1/stations/{station.slug}/"

    def get(self, path, **query):
        return self.client.get(self.base + path, query)

    def results(self, path, **query):
        answer = self.get(path, **query)
        assert answer.status_code == 200, answer.content
        return answer.json()["results"]

    def send(self, path, body=None, /, method="POST", key=None):
        headers = {"Idempotency-Key": key} if key else {}
        return self.client.generic(
            method, self.base + path, json.dumps(body or {}), "application/json", headers=headers
        )

    def announce(self, wagons, **more):
        answer = self.send("deliveries/", {"wagons": wagons, **more})
        assert answer.status_code == 201, answer.content
        return answer.json()["id"]

    def event_types(self, **query):
        return [event["type"] for event in self.results("events/", limit=500, **query)]


def add_webhook(station, events_of, url):
    data = {"url": url, "events_of": events_of, "secret": webhooks.new_secret()}
    return Webhook.objects.get(pk=execute(station, SYSTEM, COMMANDS["add_webhook"], data).data["webhook"])


def codes(answer):
    return [finding["code"] for finding in answer.json()["findings"]]


def self_signed(folder):
    """A key and its certificate for loopback, in one file."""
    path = folder / "loopback.pem"
    key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-keyout", path]
    name = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"]
    subprocess.run([program("openssl"), "req", "-x509", *key, *name, "-out", path], check=True, capture_output=True)
    return path


def _serve(server, certificate):
    if certificate:
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(certificate)
        server.socket = tls.wrap_socket(server.socket, server_side=True)
    threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()


class Receiver:
    """A carrier's web server. `answers` scripts its next statuses; while `open` is clear it keeps callers waiting."""

    def __init__(self, certificate=None):
        self.calls, self.answers, self.open = [], [], threading.Event()
        self.open.set()
        receiver = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
                receiver.calls.append((self.path, dict(self.headers), body))
                receiver.open.wait(120)
                self.send_response(receiver.answers.pop(0) if receiver.answers else 204)
                self.send_header("Location", "/elsewhere")
                self.end_headers()

            do_GET = do_POST

            def log_message(self, *arguments):
                pass

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http{'s' if certificate else ''}://127.0.0.1:{self.server.server_port}/hooks"
        _serve(self.server, certificate)

    def events(self):
        return [json.loads(body) for _path, _headers, body in self.calls]

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.open.set()
        self.server.shutdown()
        self.server.server_close()


class Imap(Process):
    """pymap, with its mail in memory."""

    def __init__(self, folder, certificate=None):
        self.port = free_port()
        self.url = f"imap://desk:p%40ss@127.0.0.1:{self.port}/INBOX?every=0"
        options = ["--host", "127.0.0.1", "--port", self.port, "--no-service", "managesieve"]
        options += ["--cert", certificate, "--key", certificate] if certificate else ["--no-tls"]
        account = ["--demo-user", "desk", "--demo-password", "p@ss"]
        pymap = program("pymap", Path(sys.executable).parent)
        super().__init__([pymap, *options, "dict", *account], folder / "imap.log", cwd=folder)
        self.wait_until(lambda: is_listening(self.port), "the IMAP server")

    def session(self):
        session = imaplib.IMAP4("127.0.0.1", self.port, timeout=60)
        session.login("desk", "p@ss")
        return session

    def put(self, *messages):
        with self.session() as session:
            for message in messages:
                assert session.append("INBOX", None, None, bytes(message))[0] == "OK"


class Relay:
    """Stands before an IMAP server. With a certificate it speaks TLS. It hangs up on answers that `drops` picks."""

    def __init__(self, imap, certificate=None, drops=lambda answer: False):
        class Handler(socketserver.BaseRequestHandler):
            def handle(self):
                with suppress(OSError), socket.create_connection(("127.0.0.1", imap.port)) as behind:
                    other = {self.request: behind, behind: self.request}
                    while True:
                        source = select.select(list(other), [], [])[0][0]
                        data = source.recv(2**16)
                        if not data or (source is behind and drops(data)):
                            return
                        other[source].sendall(data)

        self.server = socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler)
        self.server.daemon_threads = True
        self.url = imap.url.replace(f":{imap.port}/", f":{self.server.server_address[1]}/")
        self.url = self.url.replace("imap:", "imaps:") if certificate else self.url
        _serve(self.server, certificate)

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.server.shutdown()
        self.server.server_close()


def letter(subject="Vagunid", body="Tere!", files=None, subtype="plain", **headers):
    message = EmailMessage()
    usual = {"From": "Jaan Tamm <carrier@railway.test>", "To": "dispatcher@railway.test"}
    usual |= {"Subject": subject, "Message-ID": make_msgid(domain="railway.test")}
    for name, value in (usual | {name.replace("_", "-"): value for name, value in headers.items()}).items():
        message[name] = value
    message.set_content(body, subtype=subtype)
    for name, content in (files or {}).items():
        message.add_attachment(content, "application", "octet-stream", filename=name)
    return message


def receive(message):
    """Files a message as the IMAP job would."""
    file_letter(read_letter(bytes(message)))
