import pytest

from tests.support.history import history


@pytest.fixture
def mari(db):
    """A dispatcher at a live Termoil whose journal was opened at midnight on 1 March 2026."""
    with history() as dispatcher:
        yield dispatcher
