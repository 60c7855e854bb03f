"""The tables in docs/clauses name only rules and tests that exist."""

import re

import pytest

from stations.findings import REASONS
from stations.rulebook import shipped_rulebooks
from tests.support.environment import ROOT


@pytest.mark.parametrize("station", shipped_rulebooks())
def test_a_stations_table_names_real_rules_and_tests(station):
    sources = "".join(file.read_text() for file in (ROOT / "tests").rglob("test_*.py"))
    named = set(re.findall(r"`(\w+)`", (ROOT / "docs" / "clauses" / f"{station}.md").read_text()))
    assert len(named) > 20
    assert sorted(named - set(REASONS) - set(re.findall(r"def (test_\w+)", sources))) == []
