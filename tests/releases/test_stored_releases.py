"""Each folder here was written by a release. If one no longer opens, mend the code and leave the folder."""

import gzip
import json
from pathlib import Path

import pytest
from django.core.management import call_command

from stations.models import Station
from tests.releases.contents import lasting_names

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/contents.json"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def go_on_working(site, release):
    contents = (release / "contents.json").read_text()
    site.script(f"from tests.releases.contents import *; go_on_working(json.loads({contents!r}))")


def test_its_database_migrates_verifies_and_takes_up_its_running_protocol(release, new_site):
    site = new_site()
    (site.folder / "data").mkdir()
    database = gzip.decompress((release / "korraldaja.sqlite3.gz").read_bytes())
    (site.folder / "data" / "korraldaja.sqlite3").write_bytes(database)
    site.manage("migrate")
    site.manage("verify_journal")
    go_on_working(site, release)


def test_its_backup_restores_into_postgresql(release, new_site, postgres):
    site = new_site(DATABASE_URL=postgres.new_database())
    site.manage("restore", str(release / "backup.jsonl.gz"))
    go_on_working(site, release)


def test_its_rulebook_opens_a_station(release, db):
    call_command("create_station", "stored", rulebook=str(release / "rulebook.yaml"))
    assert Station.objects.get().name == "Termoil"


def test_no_name_that_its_journals_may_hold_is_gone(release):
    assert set(json.loads((release / "contents.json").read_text())["names"]) - set(lasting_names()) == set()
