import os
from unittest.mock import patch

import pytest
from django.db import connection
from django.test import TransactionTestCase
from django.utils import translation

from tests.support.driver import Driver, live_station
from tests.support.environment import ON_POSTGRESQL
from tests.support.journal_guard import empty_database
from tests.support.services import Postgres, Redis, Site, Smtp


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.skipped and os.environ.get("CI") == "true":
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure with CI=true. {report.longrepr[-1]}"
    return report


def pytest_collection_modifyitems(config, items):
    """The run on PostgreSQL leaves out what never touches the test database, and the longest sweeps."""
    if not ON_POSTGRESQL:
        return
    uses = {"db", "transactional_db", "live_server", "django_db_setup"}
    kept = [item for item in items if uses & set(item.fixturenames) or item.get_closest_marker("django_db")]
    kept = [item for item in kept if not item.get_closest_marker("sqlite_only")]
    config.hook.pytest_deselected(items=list(set(items) - set(kept)))
    items[:] = kept


@pytest.fixture(scope="session")
def django_db_modify_db_settings(request):
    if ON_POSTGRESQL:
        connection.settings_dict.update(HOST="127.0.0.1", PORT=request.getfixturevalue("postgres").port)


@pytest.fixture(scope="session", autouse=True)
def journal_emptied_after_transactional_tests():
    """Django's own way of emptying the tables is refused by the journal's triggers."""
    with patch.object(TransactionTestCase, "_fixture_teardown", lambda _case: empty_database()):
        yield


@pytest.fixture(autouse=True)
def english():
    with translation.override("en"):
        yield


@pytest.fixture
def termoil(db, settings):
    """A dispatcher at a live, empty Termoil. Its mail stays queued unless the test delivers it."""
    settings.MAIL_SERVER_IS_SET = True
    return Driver(live_station())


@pytest.fixture
def signed_in(client, termoil):
    client.force_login(termoil.membership.user)
    return client


@pytest.fixture
def smtp():
    server = Smtp()
    yield server
    server.controller.stop()


@pytest.fixture
def redis(tmp_path):
    server = Redis(tmp_path)
    yield server
    server.kill()


@pytest.fixture(scope="session")
def postgres():
    server = Postgres(durable=False)
    yield server
    server.remove()


@pytest.fixture
def new_site(tmp_path):
    """Makes installations whose processes end with the test. Keyword arguments are environment variables."""
    sites = []

    def make(**settings):
        folder = tmp_path / f"site-{len(sites)}"
        folder.mkdir()
        sites.append(Site(folder, **settings))
        return sites[-1]

    yield make
    for site in sites:
        site.close()
