import os
import re
import subprocess
import sys

import pytest
import schemathesis
import yaml
from django.core.handlers.wsgi import WSGIHandler
from django.core.signals import request_finished, request_started
from django.db import close_old_connections
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from notifications.models import Outgoing
from stations.desk import COMMANDS
from stations.opening import create_station
from stations.rulebook import shipped_rulebooks
from stations.store import book_of
from tests.support.carriers import Api, letter, receive, two_carriers
from tests.support.environment import ROOT, program
from tests.support.scenes import consented
from tests.support.wagons import sample_tanks, tanks

# For each operation, and each of valid and invalid input. Raise it for a longer hunt.
EXAMPLES = int(os.environ.get("SCHEMATHESIS_EXAMPLES", "2"))
CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]
EXISTING = {"id": 1, "track": "12", "protocol": "reception", "name": "place_shoes"}


def test_the_committed_document_is_the_one_that_is_served(client):
    committed = yaml.load((ROOT / "docs/openapi.yaml").read_text(), yaml.CSafeLoader)
    served = client.get("/api/v1/schema/?format=json", headers={"Accept-Language": "et"}).json()
    is_current = committed == served
    assert is_current, "Regenerate it: ./run manage spectacular --file docs/openapi.yaml"


def test_the_reference_page_lists_every_operation_and_links_only_to_itself(client):
    page = client.get("/api/v1/docs/").text
    paths = client.get("/api/v1/schema/?format=json").json()["paths"]
    anchors = set(re.findall(r' id="([^"]+)"', page))
    assert {one["operationId"] for methods in paths.values() for one in methods.values()} <= anchors
    assert set(re.findall(r'href="#([^"]+)"', page)) <= anchors
    assert not re.search(r'(?:src|href)="(?:https?:)?//', page)


@pytest.fixture
def busy_station(db, settings):
    """One of everything, so that answers are not empty lists."""
    settings.MAIL_SERVER_IS_SET = True
    desk = two_carriers()
    Api(desk.station).announce(tanks(2))
    desk.stand("12", tanks(2), carrier="carrier")
    desk.do("order_work", carrier="carrier", text="Move the tanks")
    desk.do("order_warning", tracks="3", text="loose rail")
    consented(desk, carrier="carrier")
    receive(letter(files={"list.csv": sample_tanks().encode()}, In_Reply_To=Outgoing.objects.first().message_id))
    return desk


@pytest.fixture
def lasting_connection():
    """The test's transaction has to outlast each request. Django's test client undoes this, so it comes first."""
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def test_schemathesis_finds_no_server_error_and_no_mismatch(busy_station, subtests, request):
    manager, railway = Api(busy_station.station, "manager"), Api(busy_station.station, "railway", "abemi")
    assert manager.send("commands/take_over/", {"reason": "testing"}).status_code == 200
    request.getfixturevalue("lasting_connection")
    schema = schemathesis.openapi.from_wsgi("/api/v1/schema/?format=json", WSGIHandler())
    # Revoking comes last, since it may hit the token that asks.
    operations = sorted(
        (one.ok() for one in schema.get_all_operations()), key=lambda one: (one.method != "get", "revoke" in one.path)
    )
    succeeded = set()
    others = [create_station(slug, source) for slug, source in shipped_rulebooks().items() if slug != "termoil"]
    elsewhere = {station: Api(station, "manager") for station in others}

    def caller(operation):
        """A token at a station that has the operation, since elsewhere it would stop at 403."""
        command = COMMANDS.get(operation.path.split("/")[-2])
        if command is None and "hump" in operation.path:
            return next(api for station, api in elsewhere.items() if book_of(station).hump)
        if command and not command.offered(book_of(busy_station.station)):
            return next((api for station, api in elsewhere.items() if command.offered(book_of(station))), manager)
        return railway if "railway" in operation.path else manager

    def hunt(operation, mode):
        @settings(
            max_examples=EXAMPLES,
            derandomize=True,
            database=None,
            deadline=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(operation.as_strategy(generation_mode=mode))
        def attempt(case):
            api = caller(operation)
            # Made-up addresses would nearly all end in 404.
            case.path_parameters |= {name: EXISTING[name] for name in case.path_parameters if name in EXISTING}
            case.path_parameters["station"] = api.base.split("/")[-2]
            answer = case.call_and_validate(headers={"Authorization": f"Bearer {api.token}"}, checks=CHECKS)
            if answer.status_code < 300:
                succeeded.add(operation.label)

        attempt()

    for operation in operations:
        with subtests.test(operation.label):
            hunt(operation, schemathesis.GenerationMode.POSITIVE)
            if operation.body or operation.query:
                hunt(operation, schemathesis.GenerationMode.NEGATIVE)
    assert {one.label for one in operations if one.method == "get"} - succeeded == set()
    assert len(succeeded) > len(operations) / 4
    assert busy_station.journal_faults() == []


def test_the_walk_through_in_the_docs_runs_as_written(new_site):
    program("curl"), program("jq")
    text = (ROOT / "docs/api.md").read_text().partition("## A walk-through")[2].partition("\n## ")[0]
    script = "".join(re.findall(r"```sh\n(.*?)```", text, re.S))
    site = new_site().serve()
    script = script.replace("./run manage", f"{sys.executable} -m config.cli manage")
    script = script.replace("http://127.0.0.1:8000", site.url)
    environment = site.environment | {"no_proxy": "127.0.0.1"}
    done = subprocess.run(
        ["bash", "-eo", "pipefail", "-c", script], env=environment, cwd=site.folder, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout.splitlines() == re.findall(r"^# → (.*)$", script, re.M) != []
