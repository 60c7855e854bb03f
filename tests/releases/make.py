"""Stores what this release writes, for all later ones to open: python -m tests.releases.make

Run it when a version is released. The folder of a released version is never made again.
"""

import gzip
import shutil
import sqlite3
import tempfile
import tomllib
from contextlib import closing
from pathlib import Path

from tests.support.environment import ROOT
from tests.support.services import Site


def main():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    folder = Path(__file__).with_name(version)
    if folder.exists():
        raise SystemExit(f"{folder} is already there. Remove it first, but only if {version} is not yet released.")
    with tempfile.TemporaryDirectory() as scratch:
        site = Site(scratch)
        site.manage("migrate")
        contents = site.script("from tests.releases.contents import fill; fill()")
        folder.mkdir()
        (folder / "contents.json").write_text(contents + "\n")
        site.manage("backup", str(folder / "backup.jsonl.gz"))
        database = site.folder / "data" / "korraldaja.sqlite3"
        with closing(sqlite3.connect(database)) as link:
            link.executescript("PRAGMA journal_mode=DELETE; VACUUM")
        (folder / "korraldaja.sqlite3.gz").write_bytes(gzip.compress(database.read_bytes(), mtime=0))
    shutil.copy(ROOT / "stations" / "rulebooks" / "termoil.yaml", folder / "rulebook.yaml")
    print(f"Stored in {folder}")


if __name__ == "__main__":
    main()
