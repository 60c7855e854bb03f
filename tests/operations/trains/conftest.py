import pytest

from tests.support.trains import Officer


@pytest.fixture
def liiva(db):
    return Officer.at_station("liiva")


@pytest.fixture
def viljandi(db):
    return Officer.at_station("viljandi")
