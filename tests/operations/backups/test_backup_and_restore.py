import gzip
import json
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from django.apps import apps
from django.core.management import CommandError, call_command

from notifications.models import Notice, Outgoing
from operations.backups.archive import kept_models
from stations.models import Station
from tests.support.journal_guard import empty_database
from tests.support.services import wait_for
from tests.support.visitor import Visitor
from tests.support.wagons import tanks


def items_of(backup):
    return [json.loads(line) for line in gzip.decompress(backup.read_bytes()).splitlines()]


def test_a_backup_taken_under_load_goes_from_sqlite_to_postgresql_and_back_unchanged(new_site, postgres, tmp_path):
    source = new_site()
    source.prepare(
        "mari.stand('1', tanks(20)); issue_token(station, 'dispatcher', 'Öö, ночь')\n"
        "for _ in range(200): mari.do('report_wind', toward='odd')"
    )
    mari, ended, confirmed = Visitor(source.serve().url), Event(), []

    def work():
        while not ended.is_set() and len(confirmed) < 500:
            confirmed.append(mari.do("order_warning", tracks="1", text="Rööbas katki"))

    with ThreadPoolExecutor(1) as pool:
        working = pool.submit(work)
        wait_for(lambda: confirmed or working.done(), "the first command")
        source.manage("backup", str(tmp_path / "first"))
        ended.set()
        working.result()
    source.close()
    assert all(confirmed)
    assert (tmp_path / "first").stat().st_mode & 0o077 == 0
    assert (source.folder / "data/secret-key").read_text() not in str(items_of(tmp_path / "first"))

    moved, back = new_site(DATABASE_URL=postgres.new_database()), new_site()
    said = moved.manage("restore", str(tmp_path / "first")).stdout
    assert f"live: {items_of(tmp_path / 'first')[0]['heads']['live']} entries hold" in said
    assert "The secret key differs" in said
    manage = [sys.executable, "-m", "config.cli", "manage"]
    piped = subprocess.run([*manage, "backup", "-"], env=moved.environment, capture_output=True, check=True).stdout
    shutil.copytree(moved.folder / "data", back.folder / "data")
    said = subprocess.run([*manage, "restore", "-"], env=back.environment, input=piped, capture_output=True, check=True)
    assert b"secret key" not in said.stdout
    back.manage("backup", str(tmp_path / "last"))
    assert items_of(tmp_path / "last")[1:] == items_of(tmp_path / "first")[1:]

    # New rows get new ids, and the password still fits.
    assert Visitor(moved.serve().url).do("report_wagons", track="2", wagons=tanks(2))


@pytest.fixture
def backup(transactional_db, termoil, tmp_path):
    """Of a station with one notice waiting."""
    termoil.do("order_warning", tracks="1", text="Rail broken")
    call_command("backup", str(tmp_path))
    [file] = tmp_path.glob("korraldaja-*.jsonl.gz")
    return file


def test_every_table_of_the_product_is_in_the_backup(backup):
    ours = {model._meta.label_lower for model in apps.get_models() if model.__module__.split(".")[0] != "django"}
    ours = {label for label in ours if not label.startswith("axes.")} - {"stations.heartbeat"}
    assert {item["model"] for item in items_of(backup)[1:-1] if isinstance(item, dict)} == ours


def test_neither_a_backup_nor_a_database_is_overwritten(backup):
    before = backup.read_bytes()
    with pytest.raises(CommandError, match="is already there"):
        call_command("backup", str(backup))
    with pytest.raises(CommandError, match="already holds data"):
        call_command("restore", str(backup))
    with pytest.raises(CommandError, match="No backup was made"):
        call_command("backup", str(backup.parent / "no such folder" / "backup"))
    assert (list(backup.parent.iterdir()), backup.read_bytes()) == ([backup], before)


def test_a_waiting_notice_is_held_back_for_a_person_to_send_again(backup, termoil):
    empty_database()
    call_command("restore", str(backup))
    assert (Outgoing.objects.get().status, termoil.alarms()) == ("failed", ["notice_not_sent"])
    termoil.do("resend_notice", notice=Notice.objects.get().key)
    assert Outgoing.objects.get().status == "queued"


def edited(old, new):
    def edit(packed):
        assert old in gzip.decompress(packed)
        return gzip.compress(gzip.decompress(packed).replace(old, new))

    return edit


DAMAGE = [
    (lambda packed: b"", "not a Korraldaja backup"),
    (lambda packed: b"SQLite format 3\0", "damaged, or is not a backup"),
    (lambda packed: gzip.compress(b"[]\n"), "not a Korraldaja backup"),
    (lambda packed: packed[:-100], "damaged"),
    (lambda packed: packed[:-8] + bytes(8), "damaged"),
    (lambda packed: gzip.compress(gzip.decompress(packed).rpartition(b'{"rows"')[0]), "count of its rows"),
    (edited(b'"version":1', b'"version":2'), "later release"),
    (edited(b'["stations","0', b'["stations","9'), "later release"),
    (edited(b'"head_hash"', b'"unheard_of"'), "Nothing was restored"),
]


def test_a_damaged_file_restores_nothing_and_names_the_cause(backup):
    empty_database()
    whole = backup.read_bytes()
    for damage, cause in DAMAGE:
        backup.write_bytes(damage(whole))
        with pytest.raises(CommandError, match=cause):
            call_command("restore", str(backup))
        assert not any(model.objects.exists() for model in kept_models(apps))
    backup.write_bytes(whole)
    call_command("restore", str(backup))
    assert Station.objects.get().slug == "live"


def test_an_edited_journal_in_a_backup_does_not_verify(backup):
    empty_database()
    backup.write_bytes(edited(b"Rail broken", b"Rail mended")(backup.read_bytes()))
    with pytest.raises(CommandError, match="does not verify at: live"):
        call_command("restore", str(backup))
