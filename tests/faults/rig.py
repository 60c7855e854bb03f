"""A running site to break, and the audit that follows every fault."""

import json
import re
import sqlite3
import time
import uuid
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from threading import Event

import psycopg
import requests

from tests.support.services import wait_for
from tests.support.visitor import Visitor

LEVERS = "tests.faults.levers"


class Rig:
    """Its work is ordering warnings: each writes an entry, a record, two counters, a notice and an outbox row."""

    def __init__(self, site, smtp):
        self.site, self.smtp, self.data, self.ahead = site, smtp, site.folder / "data", 0
        self.services = {}
        self.begin_test()

    def begin_test(self):
        self.confirmed, self.unanswered = [], []
        self.smtp.answers.clear()
        self.smtp.refused.clear()

    def start(self, *names):
        for name in names:
            self.services[name] = self.site.up(name) if hasattr(self.site, "up") else self.site.serve().web
        self.services["web"].wait_until(self.site.is_up, "the web server")

    def kill(self, name):
        self.services[name].kill()

    def sign_in(self):
        self.mari = Visitor(self.site.url)

    def rows(self, query):
        url = self.site.environment.get("DATABASE_URL")
        with closing(psycopg.connect(url) if url else sqlite3.connect(self.data / "korraldaja.sqlite3", 60)) as link:
            return link.execute(query).fetchall()

    def health(self, query=""):
        return requests.get(f"{self.site.url}/healthz{query}", timeout=60)

    def wind_on(self, seconds):
        self.ahead += seconds
        (self.data / "clock.new").write_text(str(self.ahead))
        (self.data / "clock.new").replace(self.data / "clock")

    def set_clock(self, moment):
        self.wind_on(moment.timestamp() - time.time() - self.ahead)

    def order(self, text=None, **values):
        """The text is also the idempotency key, so the same text again is a retry."""
        text = text or f"w{uuid.uuid4().hex}"
        try:
            confirmed = self.mari.do("order_warning", text, tracks="1", text=text, **values)
        except requests.RequestException:
            confirmed = False
        (self.confirmed if confirmed else self.unanswered).append(text)
        return text

    def retry_unanswered(self):
        texts, self.unanswered = self.unanswered, []
        for text in texts:
            self.order(text)
        assert self.unanswered == []

    @contextmanager
    def under_load(self, clients=4):
        """The body begins while commands are being confirmed. A client stops at its first unanswered one."""
        ended = Event()

        def client():
            for _ in range(25):
                if ended.is_set() or self.order() in self.unanswered:
                    return

        with ThreadPoolExecutor(clients) as pool:
            running = [pool.submit(client) for _ in range(clients)]
            try:
                wait_for(lambda: len(self.confirmed) >= clients, "the first commands")
                yield
            finally:
                ended.set()
            for one in running:
                one.result()

    def mails(self, text, *, offered=False):
        mails = self.smtp.offered if offered else self.smtp.messages
        return [mail for mail in mails if text in mail.get_body().get_content()]

    def fates(self, text):
        join = "notifications_outgoing o JOIN notifications_notice n ON n.id = o.notice_id"
        return dict(self.rows(f"SELECT o.recipient, o.status FROM {join} WHERE n.body LIKE '%{text}%'"))

    def await_fate(self, text, **fates):
        wait_for(lambda: self.fates(text) == fates, f"{fates}, and not {self.fates(text)}")

    def alarms(self):
        return re.findall(r'class="alarm [^"]*" data-code="(\w+)"', self.mari.get("poll/").text)

    def times_journalled(self):
        asked = self.rows(
            "SELECT CAST(request AS text) FROM stations_entry WHERE kind = 'order_warning' AND NOT refused"
        )
        return Counter(json.loads(request)["text"] for (request,) in asked)

    def audit(self, twice=()):
        """What must hold after any fault. `twice` names the orders whose mail may have arrived twice."""
        waiting = "SELECT 1 FROM notifications_outgoing WHERE status IN ('queued', 'delayed')"
        wait_for(lambda: not self.rows(waiting), "the outbox to empty")
        journalled = self.times_journalled()
        assert set(self.confirmed) <= set(journalled), "no confirmed command is lost"
        assert set(journalled.values()) == {1}, "none is done twice"
        self._audit_wholeness(len(journalled))
        self._audit_numbers()
        for text in {*self.confirmed, *self.unanswered} & set(journalled):
            self._audit_mail(text, most=2 if text in twice else 1)
        self.site.manage("verify_journal")

    def _audit_wholeness(self, orders):
        for rows in (
            "stations_otherrow WHERE kind = 'warning'",
            "notifications_notice WHERE form = 'warning_order'",
            "notifications_notice WHERE id IN (SELECT notice_id FROM notifications_outgoing)",
        ):
            assert self.rows(f"SELECT count(*) FROM {rows}") == [(orders,)], f"half done: {rows}"

    def _audit_numbers(self):
        series = defaultdict(list)
        entries = self.rows("SELECT station_id, number FROM stations_entry")
        notices = self.rows("SELECT station_id, sender, form, month, number FROM notifications_notice")
        for *name, number in entries + notices:
            series[tuple(name)].append(number)
        for name, numbers in series.items():
            assert sorted(numbers) == list(range(1, len(numbers) + 1)), f"a gap in {name}"

    def _audit_mail(self, text, most):
        for recipient, fate in self.fates(text).items():
            copies = [mail for mail in self.mails(text) if mail["To"] == f"{recipient}@railway.test"]
            if fate == "handed_over":
                assert 1 <= len(copies) <= most
                assert len({mail["Message-ID"] for mail in copies}) == 1
            else:
                assert (fate, copies) == ("failed", [])
                assert "notice_not_sent" in self.alarms()
