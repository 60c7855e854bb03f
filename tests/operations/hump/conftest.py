import pytest

from tests.support.hump import HumpDriver


@pytest.fixture
def operator(db, settings):
    settings.MAIL_SERVER_IS_SET = True
    return HumpDriver.at_ulemiste()
