"""Clients that cost little themselves, as they share the machine with the server."""

import http.client
import json
import re
import time
import uuid
from dataclasses import dataclass
from itertools import cycle
from urllib.parse import urlencode

_CSRF = "b" * 32
_IDLE_SECONDS = 10


class Failed(Exception):
    pass


@dataclass
class Answer:
    status: int
    headers: http.client.HTTPMessage
    text: str
    seconds: float


class Connection:
    def __init__(self, port, seat):
        self.link, self.seat, self.used_at = http.client.HTTPConnection("127.0.0.1", port, timeout=600), seat, 0
        self.pages = f"/s/{seat['slug']}/"
        self.signed_in = {"Cookie": f"sessionid={seat['session']}; csrftoken={_CSRF}", "X-CSRFToken": _CSRF}

    def send(self, path, headers, body=None):
        if time.monotonic() - self.used_at > _IDLE_SECONDS:
            self.link.close()
        began = time.perf_counter()
        try:
            self.link.request("GET" if body is None else "POST", path, body, headers)
            response = self.link.getresponse()
            content = response.read()
        except (OSError, http.client.HTTPException) as error:
            self.link.close()
            raise Failed(f"{path}: {error!r}") from error
        seconds, self.used_at = time.perf_counter() - began, time.monotonic()
        if response.status not in (200, 204):
            raise Failed(f"{path}: {response.status} {content[:500]}")
        return Answer(response.status, response.headers, content.decode(errors="replace"), seconds)

    def page(self, path):
        return self.send(self.pages + path, self.signed_in)

    def form(self, path, values):
        headers = self.signed_in | {"HX-Request": "true", "Content-Type": "application/x-www-form-urlencoded"}
        return self.send(path, headers, urlencode(values, doseq=True).encode())

    def floor(self):
        return self.form("/floor/", {"text": "a row"})

    def command(self, name, data):
        headers = {"Authorization": f"Bearer {self.seat['token']}", "Content-Type": "application/json"}
        path = f"/api/v1/stations/{self.seat['slug']}/commands/{name}/"
        return self.send(path, headers | {"Idempotency-Key": uuid.uuid4().hex}, json.dumps(data).encode())

    def upload(self, path, token, text, **headers):
        part = 'Content-Disposition: form-data; name="file"; filename="list.csv"'
        headers |= {"Authorization": f"Bearer {token}", "Content-Type": "multipart/form-data; boundary=edge"}
        return self.send(
            f"/api/v1/stations/{path}", headers, f"--edge\r\n{part}\r\n\r\n{text}\r\n--edge--\r\n".encode()
        )


class Board(Connection):
    version = tick = ""

    def poll(self):
        answer = self.page(f"poll/?version={self.version}&tick={self.tick}")
        self.tick = answer.headers["Korraldaja-Tick"]
        if drawn := re.search(r'data-version="(\d+)"', answer.text):
            self.version = drawn[1]
        return answer


class Dispatcher(Connection):
    """Takes the round's steps in turn, for ever. A step that is not recorded is a failure."""

    def __init__(self, port, seat):
        super().__init__(port, seat)
        self.steps, self.run = cycle(seat["steps"]), None

    def take_duty(self, *, as_token):
        if as_token:
            self.command("take_over", {"reason": "Benchmark"})
        else:
            self.form(f"{self.pages}do/take_over/", {"reason": "Benchmark"})

    def step_on_the_page(self):
        step = next(self.steps)
        path = f"begin/{step['protocol']}/" if step["begins"] else f"runs/{self.run}/"
        ticked = {name: value for name, value in step["values"].items() if value is not False}
        answer = self.form(self.pages + path, {**ticked, "step": step["step"], "key": uuid.uuid4().hex})
        if "data-recorded" not in answer.text:
            raise Failed(f"{step['step']}: {' '.join(re.sub('<[^>]*>', ' ', answer.text).split())[:600]}")
        if step["begins"]:
            self.run = re.search(r'data-run="(\d+)"', answer.text)[1]
        return answer

    def step_through_the_api(self):
        step = next(self.steps)
        if not step["begins"]:
            return self.command("take_step", {"run": self.run, "step": step["step"], "values": step["values"]})
        answer = self.command("begin_protocol", {"protocol": step["protocol"], "values": step["values"]})
        self.run = json.loads(answer.text)["data"]["run"]
        return answer
