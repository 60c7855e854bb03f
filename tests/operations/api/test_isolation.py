"""Every route in the URLconf, tried in every role. A new page or command is covered without being named here."""

import io
import json
import re
import zipfile
from itertools import product

import pytest
from django.apps import apps
from django.test import Client
from django.urls import URLResolver, get_resolver
from pypdf import PdfReader

from notifications.models import Notice
from operations.carriers.records import Delivery
from operations.shunting.records import Order
from operations.wagons.records import Wagon
from stations.desk import COMMANDS, ROLE_NAMES
from stations.models import Station
from tests.support.carriers import Api, add_webhook, browser_of, letter, receive, two_carriers
from tests.support.wagons import numbers

ROLES = [str(role) for role in ROLE_NAMES]
PARTIES = {"carrier": "carrier", "railway": "abemi"}
PARAMETER = re.compile(r"<(?:(\w+):)?(\w+)>")
# What a route's other parameters are tried as. Any that is not named here is tried as 1.
VALUES = {
    "track": ["12"],
    "extension": ["csv", "xlsx"],
    "protocol": ["reception"],
    "name": ["place_shoes", "answer_order"],
    "key": ["1", "2"],
    "pk": ["1", "2"],
}
# Each field by which a request could aim at the rival's things. They are the first of their kind.
AIMED = {"delivery": "1", "order": "1", "answer": "declined", "notice": 1, "reason": "mine", "note": "mine"}
READY = {"valid_from": "2031-01-01T10:00Z", "valid_until": "2031-01-02T10:00Z", "position": "a", "confirmed": True}


def routes(patterns=None, prefix=""):
    for one in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(one, URLResolver):
            yield from routes(one.url_patterns, prefix + str(one.pattern))
        else:
            yield prefix + str(one.pattern)


def addresses(slug, *, of_station=True):
    for route in routes():
        names = [name for _converter, name in PARAMETER.findall(route)]
        if bool({"slug", "station"} & set(names)) == of_station and not route.startswith("^"):
            known = VALUES | {"slug": [slug], "station": [slug]}
            for values in product(*(known.get(name, ["1"]) for name in names)):
                yield "/" + re.sub(PARAMETER, "{}", route).format(*values)


def readable(answer):
    content = answer.getvalue()
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            content = b"".join(map(archive.read, archive.namelist()))
    if content.startswith(b"%PDF"):
        return "".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    return content.decode(errors="replace")


class Visitor:
    def __init__(self, station, role, party=None):
        party = party or PARTIES.get(role, "")
        self.browser, self.api = browser_of(station, role, party), Api(station, role, party).client

    def ask(self, method, address):
        if not address.startswith("/api/"):
            # An empty POST would show nothing of a form that trusts its hidden fields.
            return self.browser.get(address) if method == "GET" else self.browser.post(address, AIMED)
        command = COMMANDS.get(address.split("/")[-2])
        fields = command.model_fields if command else ["answer"] if "orders" in address else ["note"]
        fields = ["reason"] if address.endswith("/cancel/") else fields
        body = json.dumps({name: value for name, value in AIMED.items() if name in fields})
        return self.api.generic(method, address, "" if method == "GET" else body, "application/json")

    def sees(self, secrets, slug, methods=("GET",)):
        """Each secret that any answer holds, with the first request that showed it."""
        seen = {}
        everywhere = [*addresses(slug), *addresses(slug, of_station=False)]
        for method, address in product(methods, everywhere):
            if address != "/sign-out/" and (method != "PATCH" or address.startswith("/api/")):
                text = readable(self.ask(method, address))
                seen = {secret: f"{method} {address}" for secret in secrets if secret in text} | seen
        return seen


def furnish(desk, word):
    """Gives the rival carrier and the rival railway one of everything. Returns the texts that would betray each."""
    announced, standing, coming = numbers(3)
    Api(desk.station, "railway", "exmet").send("commands/send_railway_notice/", {**READY, "signer": f"{word}-signer"})
    Api(desk.station, party="rival").announce([announced], reference=f"{word}-reference")
    desk.stand("12", standing, carrier="rival")
    desk.do("order_work", carrier="rival", text=f"{word}-order")
    desk.begin("reception", locomotives="TEM18 40404", wagons=coming, carrier="rival")
    desk.do("remark", text=f"{word}-remark")
    add_webhook(desk.station, "rival", f"https://rival.test/{word}-hook")
    Api(desk.station, "manager").send("commands/set_address/", {"contact": "dispatcher", "email": f"d@{word}.test"})
    receive(letter(f"{word}-mail", files={"a.txt": f"{word}-file".encode()}, To=f"d@{word}.test"))
    own = [announced, standing, coming, f"{word}-reference", f"{word}-order"]
    return own, [f"{word}-{what}" for what in ("signer", "remark", "hook", "mail", "file")]


def rows_of(station):
    tables = [model for model in apps.get_models() if any(one.related_model is Station for one in model._meta.fields)]
    rows = [list(model._default_manager.filter(station=station).order_by("pk").values()) for model in tables]
    return rows, Station.objects.filter(pk=station.pk).values().get()


@pytest.fixture
def home(db, settings):
    settings.MAIL_SERVER_IS_SET = True
    return two_carriers()


@pytest.mark.sqlite_only
def test_the_search_finds_what_its_owner_may_see(home):
    """Without this, the tests below could pass by looking in the wrong places."""
    carriers, others = furnish(home, "own")
    assert set(Visitor(home.station, "manager").sees(carriers + others, "live")) == {*carriers, *others}
    assert set(Visitor(home.station, "carrier", "rival").sees(carriers + others, "live")) == set(carriers)
    assert set(Visitor(home.station, "railway", "exmet").sees(carriers + others, "live")) == {"own-signer"}


@pytest.mark.sqlite_only
def test_nobody_reads_or_changes_another_station(home):
    away = two_carriers("away", "jaan")
    secrets = [secret for kind in furnish(away, "away") for secret in kind]
    furnish(home, "own")
    visitors, before = {role: Visitor(home.station, role) for role in ROLES}, rows_of(away.station)
    for (role, visitor), method, address in product(visitors.items(), ("GET", "POST"), addresses("away")):
        # 405 is the answer to the method, before the station is looked at.
        assert visitor.ask(method, address).status_code in (404, 405), (role, method, address)
    for address in addresses("away"):
        assert Client().get(address).status_code in (302, 401, 405), address
    # The same keys exist at both stations: a query that forgets the station would find the wrong one's.
    for role in ("manager", "carrier", "railway"):
        rival = (
            Visitor(home.station, role, {"carrier": "rival", "railway": "exmet"}[role])
            if role != "manager"
            else visitors[role]
        )
        assert rival.sees(secrets, "live", ("GET", "POST")) == {}
    assert rows_of(away.station) == before


@pytest.mark.parametrize("role", PARTIES)
def test_an_outsider_neither_reads_nor_changes_what_is_anothers(home, role):
    secrets = [secret for kind in furnish(home, "own") for secret in kind] + ["TEM18 40404"]

    def theirs():
        return [home.yard.all(kind) for kind in (Delivery, Order, Wagon)], list(Notice.objects.values())

    before = theirs()
    assert Visitor(home.station, role).sees(secrets, "live", ("GET", "POST", "PATCH")) == {}
    assert theirs() == before


def test_an_observer_changes_nothing(home):
    furnish(home, "own")
    observer = Visitor(home.station, "observer")
    before = rows_of(home.station)
    observer.sees([], "live", ("POST", "PATCH"))
    assert rows_of(home.station) == before
