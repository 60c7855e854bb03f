"""Checks a journal bundle away from the server. Needs only Python 3.9 or later.

    python3 check.py [BUNDLE] [--hash HASH]

BUNDLE is the zip file or the folder that it was unpacked into; without it, the folder of this script.
HASH is an entry's hash that you hold from elsewhere, such as a printed shift journal or state sheet.
"""

from __future__ import annotations

import argparse
import hashlib
import json
import sys
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any


class Fault(Exception):
    pass


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def rows(file: Any) -> Iterator[dict[str, Any]]:
    with file.open("rb") as lines:
        yield from map(json.loads, lines)


def entries(file: Any) -> Iterator[dict[str, Any]]:
    for entry in rows(file):
        if digest({name: value for name, value in entry.items() if name != "hash"}) != entry["hash"]:
            raise Fault(f"entry {entry['number']} does not match its hash")
        yield entry


def apply(state: dict[tuple[str, str], dict[str, Any]], entry: dict[str, Any]) -> None:
    for change in entry["changes"]:
        name, before = (change["kind"], change["key"]), change["before"]
        record = state.pop(name, None)
        # A record from an earlier release may lack a field that was added since.
        fits = record is None if before is None else record is not None and {**before, **record} == {**record, **before}
        if not fits:
            raise Fault(f"entry {entry['number']} does not follow from the state of {' '.join(name)} before it")
        if change["after"] is not None:
            state[name] = {**(record or {}), **change["after"]}


class Check:
    def __init__(self, root: Any) -> None:
        self.root = root
        self.manifest = json.loads((root / "manifest.json").read_bytes())
        self.notices: dict[str, str] = {}
        self.editions: dict[int, str] = {}
        self.editions_used: set[int] = set()

    def note_digests(self, entry: dict[str, Any]) -> None:
        if "rulebook_digest" in entry["data"]:
            self.editions[entry["data"]["edition"]] = entry["data"]["rulebook_digest"]
        self.notices.update(entry["data"].get("notices", {}))

    def chain(self, known_hash: str) -> int | None:
        """Returns the number of the entry that has the known hash."""
        opening = json.loads((self.root / "state-before.json").read_bytes())
        state = {(kind, record["key"]): record for kind, records in opening.items() for record in records}
        number, previous, known = self.manifest["first_entry"] - 1, self.manifest["previous_hash"], None
        for entry in entries(self.root / "entries.jsonl"):
            if entry["number"] != number + 1:
                raise Fault(f"entry {number + 1} is missing")
            if entry["previous_hash"] != previous:
                raise Fault(f"entry {entry['number']} does not follow the entry before it")
            number, previous = entry["number"], entry["hash"]
            known = number if previous == known_hash else known
            apply(state, entry)
            self.note_digests(entry)
            self.editions_used.add(entry["edition"])
        if (number, previous) != (self.manifest["last_entry"], self.manifest["last_hash"]):
            raise Fault(f"the entries end at {number}, and not with the last entry that the manifest names")
        return known

    def documents(self) -> None:
        for entry in entries(self.root / "related-entries.jsonl"):
            # An entry outside the chain must not overrule one inside it.
            chained = dict(self.notices), dict(self.editions)
            self.note_digests(entry)
            self.notices.update(chained[0])
            self.editions.update(chained[1])
        for notice in rows(self.root / "notices.jsonl"):
            if self.notices.pop(str(notice["key"]), None) != digest([notice["subject"], notice["body"]]):
                raise Fault(f"notice {notice['key']} is not the one that the journal issued")
        if self.notices:
            raise Fault(f"notice {next(iter(self.notices))} is missing")
        for edition in sorted({*self.editions, *self.editions_used}):
            source = (self.root / "rulebooks" / f"edition-{edition}.yaml").read_bytes().decode()
            if self.editions.get(edition) != digest(source):
                raise Fault(f"rulebook edition {edition} is not the one that the journal put in force")

    def files(self) -> None:
        for name, expected in self.manifest["files"].items():
            found = hashlib.sha256()
            with (self.root / name).open("rb") as file:
                while block := file.read(1 << 20):
                    found.update(block)
            if found.hexdigest() != expected:
                raise Fault(f"{name} differs from the manifest")


def main() -> int:
    parser = argparse.ArgumentParser(description="Checks a journal bundle.")
    parser.add_argument("bundle", nargs="?", type=Path, default=Path(__file__).parent)
    parser.add_argument("--hash", default="", help="an entry's hash that you hold from elsewhere")
    given = parser.parse_args()
    try:
        check = Check(given.bundle if given.bundle.is_dir() else zipfile.Path(given.bundle))
        known = check.chain("".join(given.hash.lower().split()))
        check.documents()
        check.files()
        if given.hash and known is None:
            raise Fault("no entry of this bundle has the hash that you gave")
    except Fault as fault:
        print(f"FAILED: {fault}")
        return 1
    except (OSError, ValueError, LookupError, TypeError, AttributeError, zipfile.BadZipFile, zlib.error) as error:
        print(f"FAILED: the bundle is incomplete or cannot be read: {error!r}")
        return 1
    first, last = check.manifest["first_entry"], check.manifest["last_entry"]
    print(f"OK: entries {first} to {last} form one chain. The last hash is {check.manifest['last_hash']}")
    if known:
        print(f"The hash that you gave is that of entry {known}. It vouches for entries {first} to {known}.")
    else:
        print("A whole chain can be rewritten. Compare a hash with one that you hold from elsewhere: --hash HASH")
    return 0


if __name__ == "__main__":
    sys.exit(main())
