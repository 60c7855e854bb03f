import io
import json
import subprocess
import sys
import zipfile

import pytest
from django.core.management import CommandError, call_command

from operations.journal.check_bundle import digest
from stations.desk import Role
from tests.support.history import History
from tests.support.rulebooks import edited
from tests.support.wagons import tanks


@pytest.fixture
def day(mari):
    """Entries 5 to 8 are of 2 March. Entry 10 tells of that day too, and entry 9 strikes one of them out."""
    mari.when("01.03 22:00").find("3", 2, odd_shoes="1", even_shoes="2")
    mari.do("order_warning", tracks="2", text="Eelmisel päeval")
    mari.do("remark", text="The day before")
    mari.when("02.03 08:00").begin("reception", locomotives="TEM2U 1", wagons=tanks(2), line="II")
    mari.do("order_warning", tracks="1", text="Töö teel")
    mari.do("remove_shoes", shoes="1", reported_by="Kask")
    mari.do("remark", text="Ночь\u2028тиха\n9. 2026-03-02 08:00:00+02:00 jaan")
    mari.when("03.03 08:00").strike_out(7)
    mari.do("remark", text="Told late", happened_at="02.03.2026 09:00")
    mari.do("order_warning", tracks="3", text="Järgmisel päeval")
    return mari


@pytest.fixture
def folder(day, tmp_path):
    packed = day.download("bundle", since="02.03.2026", until="02.03.2026", download=1)
    (tmp_path / "bundle.zip").write_bytes(packed)
    zipfile.ZipFile(io.BytesIO(packed)).extractall(tmp_path / "bundle")
    return tmp_path / "bundle"


def check(folder, *arguments):
    """With nothing to import but the standard library."""
    command = [sys.executable, "-I", "-S", folder / "check.py", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, cwd=folder.parent)
    assert done.stderr == ""
    return done.returncode, done.stdout


def rows(path):
    return [json.loads(line) for line in path.read_bytes().splitlines()]


def write_rows(path, written):
    path.write_text("".join(json.dumps(row) + "\n" for row in written))


def test_a_bundle_holds_its_period_and_what_bears_on_it(day, folder):
    assert [entry["number"] for entry in rows(folder / "entries.jsonl")] == [5, 6, 7, 8]
    assert [entry["number"] for entry in rows(folder / "related-entries.jsonl")] == [1, 3, 9, 10]
    assert [notice["key"] for notice in rows(folder / "notices.jsonl")] == [1, 2]
    assert "Töö teel" in (folder / "notices.txt").read_text()
    assert (folder / "rulebooks/edition-1.yaml").read_text() == day.station.editions.get().source
    before = json.loads((folder / "state-before.json").read_text())
    assert [wagon["track"] for wagon in before["wagon"]] == ["3", "3"]
    assert "Track 3: 2 wagons" in (folder / "state-before.txt").read_text()


def test_the_text_says_who_said_what_and_typed_text_cannot_pass_for_an_entry(folder):
    text = (folder / "entries.txt").read_text()
    assert [line for line in text.splitlines() if line[:1].strip()] == [
        "5. 2026-03-02 08:00:00+02:00 mari (user:mari)",
        "6. 2026-03-02 08:00:00+02:00 mari (user:mari)",
        "7. 2026-03-02 08:00:00+02:00 mari (user:mari) [STRUCK OUT by entry 9]",
        "8. 2026-03-02 08:00:00+02:00 mari (user:mari)",
    ]
    assert "Dispatcher → Maardu station officer: “Kokku lepitud" in text
    assert "Reported by: Kask" in text


def test_the_script_accepts_the_folder_and_the_zip_and_places_a_known_hash(day, folder):
    assert check(folder)[0] == check(folder, "bundle.zip")[0] == 0
    code, said = check(folder, "--hash", day.station.entries.get(number=7).hash)
    assert (code, "It vouches for entries 5 to 7" in said) == (0, True)


def replace_in(name, old, new):
    def change(folder):
        text = (folder / name).read_text()
        assert old in text
        (folder / name).write_text(text.replace(old, new))

    return change


def keep_rows(name, *kept):
    return lambda folder: write_rows(folder / name, [rows(folder / name)[index] for index in kept])


def rehash(folder, *numbers):
    entries = rows(folder / "entries.jsonl")
    for previous, entry in zip([None, *entries], entries, strict=False):
        if entry["number"] in numbers:
            entry.pop("hash")
            entry |= {"actor_name": "jaan", "previous_hash": previous["hash"]}
            entry["hash"] = digest(entry)
    write_rows(folder / "entries.jsonl", entries)
    return entries[-1]["hash"]


TAMPERING = {
    "entry 7 does not match its hash": replace_in("entries.jsonl", "Kask", "Tamm"),
    "entry 8 does not follow the entry before": lambda folder: rehash(folder, 7),
    "entry 6 is missing": keep_rows("entries.jsonl", 0, 2, 3),
    "the entries end at 7": keep_rows("entries.jsonl", 0, 1, 2),
    "entry 10 does not match its hash": replace_in("related-entries.jsonl", "Told late", "Told"),
    "notice 2 is not the one": replace_in("notices.jsonl", "Töö teel", "Muu"),
    "notice 2 is missing": keep_rows("notices.jsonl", 0),
    "rulebook edition 1 is not the one": replace_in("rulebooks/edition-1.yaml", "596", "648"),
    "entry 7 does not follow from the state of shoe TO-1": replace_in("state-before.json", '"odd"', '"even"'),
    "entries.txt differs": replace_in("entries.txt", "Kask", "Tamm"),
    "incomplete or cannot be read": lambda folder: (folder / "manifest.json").unlink(),
}


def test_the_script_names_what_was_tampered_with(folder):
    untouched = {path: path.read_bytes() for path in folder.rglob("*.*")}
    for fault, tamper in TAMPERING.items():
        tamper(folder)
        code, said = check(folder)
        assert (code, fault in said) == (1, True), said
        for path, content in untouched.items():
            path.write_bytes(content)


def test_a_chain_rewritten_as_a_whole_fails_only_against_a_hash_kept_elsewhere(day, folder):
    manifest = json.loads((folder / "manifest.json").read_text())
    (folder / "manifest.json").write_text(json.dumps(manifest | {"last_hash": rehash(folder, 7, 8), "files": {}}))
    assert check(folder)[0] == 0
    assert check(folder, "--hash", manifest["last_hash"]) == (
        1,
        "FAILED: no entry of this bundle has the hash that you gave\n",
    )


def test_replay_and_bundle_use_the_editions_of_their_time(mari, tmp_path):
    manager, source = History(mari.clock, mari.station, "juht", Role.MANAGER), mari.station.editions.get().source
    for edition, when in enumerate(["01.03 12:00", "02.03 12:00", "03.03 12:00"], start=1):
        shorter = edited(source, "length_m: 367", f"length_m: 36{edition}")
        manager.when(when).do("activate_rulebook", source=shorter, replaces=edition)
        manager.do("remark", text="Measured anew")
    for number, length in [(1, "367 m"), (2, "361 m"), (3, "361 m"), (4, "362 m")]:
        assert length in mari.get("replay", entry=number).text

    packed = mari.download("bundle", since="02.03.2026", until="02.03.2026", download=1)
    zipfile.ZipFile(io.BytesIO(packed)).extractall(tmp_path)
    assert sorted(path.name for path in (tmp_path / "rulebooks").iterdir()) == ["edition-2.yaml", "edition-3.yaml"]
    assert check(tmp_path)[0] == 0


def test_an_empty_period_is_said_so_and_stays_typed(day):
    page = day.get("bundle", since="02.03.2026 10:00", until="02.03.2026 11:00", download=1).text
    assert "Nothing was recorded in this period" in page
    assert 'value="02.03.2026 10:00"' in page


def test_the_command_writes_the_whole_journal_with_progress_and_overwrites_nothing(day, folder, tmp_path):
    path, said, progress = tmp_path / "whole.zip", io.StringIO(), io.StringIO()
    call_command("export_bundle", station="live", output=path, stdout=said, stderr=progress)
    assert "entries 1 to 11" in said.getvalue()
    assert progress.getvalue().splitlines()[-1] == "  100% of the entries written"
    with pytest.raises(CommandError, match="File exists"):
        call_command("export_bundle", station="live", output=path)
    with pytest.raises(CommandError, match=r"since: .* is not a time"):
        call_command("export_bundle", station="live", since="yesterday")
    assert check(folder, path, "--hash", day.station.head_hash)[0] == 0
