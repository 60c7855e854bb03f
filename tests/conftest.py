import os

import pytest
from django.utils import translation

from tests.support.driver import Driver, live_station
from tests.support.services import Postgres, Redis, Site, Smtp


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.skipped and os.environ.get("CI") == "true":
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure with CI=true. {report.longrepr[-1]}"
    return report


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
    server = Postgres()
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
