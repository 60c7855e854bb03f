import pytest

from tests.faults.rig import LEVERS, Rig
from tests.support.compose import Deployment
from tests.support.services import Redis, Smtp

# A station whose warning orders go to two recipients.
SECOND_STATION = r"""
import re
source = re.sub(r"(  warning_order:\n.*\n    to: \[maardu)", r"\1, carrier", shipped_rulebooks()["termoil"])
member(live_station(slug="pair", source=source), "mari")
"""


@pytest.fixture(scope="module")
def _deployed(tmp_path_factory, postgres):
    folder = tmp_path_factory.mktemp("deployed")
    redis, smtp = Redis(folder), Smtp()
    site = Deployment(folder, postgres.new_database(), redis, EMAIL_URL=smtp.url)
    try:
        site.environment |= {"DJANGO_SETTINGS_MODULE": LEVERS}
        site.prepare(SECOND_STATION)
        rig = Rig(site, smtp)
        rig.start("web", "worker", "beat")
        rig.sign_in()
        yield rig
    finally:
        site.close()
        redis.kill()
        smtp.controller.stop()


@pytest.fixture
def deployed(_deployed):
    """The compose file's web processes, worker and beat on PostgreSQL and Redis, shared by a module's tests."""
    _deployed.begin_test()
    _deployed.mari.slug = "live"
    return _deployed


@pytest.fixture
def alone(new_site, smtp):
    """Two web processes on SQLite, each with its own outbox thread."""
    site = new_site(EMAIL_URL=smtp.url, EMAIL_TIMEOUT="3", WEB_CONCURRENCY="2", DJANGO_SETTINGS_MODULE=LEVERS)
    site.prepare()
    rig = Rig(site, smtp)
    rig.start("web")
    rig.sign_in()
    return rig


@pytest.fixture(params=["alone", "deployed"])
def either(request):
    return request.getfixturevalue(request.param)
