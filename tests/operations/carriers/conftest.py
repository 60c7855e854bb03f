import pytest

from tests.support.carriers import Api, two_carriers


@pytest.fixture
def desk(db, settings):
    settings.MAIL_SERVER_IS_SET = True
    return two_carriers()


@pytest.fixture
def carrier(desk):
    return Api(desk.station)


@pytest.fixture
def rival(desk):
    return Api(desk.station, party="rival")
