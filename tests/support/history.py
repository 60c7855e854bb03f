"""A station whose clock the test sets, and its pages as a reader gets them."""

import csv
import io
from contextlib import contextmanager
from datetime import datetime
from zoneinfo import ZoneInfo

import time_machine
from django.test import Client
from django.urls import reverse

from tests.support.driver import Driver, live_station
from tests.support.wagons import numbers

TALLINN = ZoneInfo("Europe/Tallinn")


def moment(text):
    """Such as "02.03 14:30", in 2026."""
    return datetime.strptime(f"2026.{text}", "%Y.%d.%m %H:%M").replace(tzinfo=TALLINN)


class History(Driver):
    def __init__(self, clock, station, *person):
        super().__init__(station, *person)
        self.clock = clock

    def when(self, text):
        self.clock.move_to(moment(text).timestamp())
        return self

    def find(self, track, wagons, **more):
        """Takes a count of new 12 m wagons or the numbers of known ones. Returns their numbers."""
        wagons = numbers(wagons) if isinstance(wagons, int) else wagons
        rows = "\n".join(["number;length_m", *(f"{number};12" for number in wagons)])
        self.last = self.do("report_wagons", track=track, wagons=rows, **more).entry.number
        return wagons

    def gone(self, wagons, **more):
        self.last = self.do("report_wagons_gone", wagons=wagons, reason="Collected", **more).entry.number

    def strike_out(self, number):
        return self.do("correct_entry", entry=number, reason="A slip").entry.number

    def get(self, url_name, /, *arguments, **query):
        client = Client()
        client.force_login(self.membership.user)
        return client.get(reverse(url_name, args=[self.station.slug, *arguments]), query)

    def download(self, url_name, /, *arguments, **query):
        return b"".join(self.get(url_name, *arguments, **query).streaming_content)

    def table(self, report, table, **query):
        """A report's rows from its CSV, without the header."""
        text = self.download("report", report, format="csv", table=table, **query).decode("utf-8-sig")
        return list(csv.reader(io.StringIO(text)))[1:]


@contextmanager
def history(opened="01.03 00:00", make_station=live_station):
    with time_machine.travel(moment(opened).timestamp(), tick=False) as clock:
        yield History(clock, make_station())
