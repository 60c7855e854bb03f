"""A zip file that is sent while it is being written."""

import hashlib
import io
import zipfile
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any


class _Outlet(io.RawIOBase):
    def __init__(self) -> None:
        self.waiting = bytearray()

    def write(self, data: Any) -> int:
        self.waiting += data
        return len(data)

    def take(self) -> bytes:
        taken, self.waiting = bytes(self.waiting), bytearray()
        return taken


class StreamedZip:
    def __init__(self, made_at: datetime) -> None:
        self._made_at = made_at.timetuple()[:6]
        self._outlet = _Outlet()
        self._archive = zipfile.ZipFile(self._outlet, "w")
        # The SHA-256 of each file added so far.
        self.hashes: dict[str, str] = {}

    def add(self, name: str, texts: Iterable[str]) -> Iterator[bytes]:
        info = zipfile.ZipInfo(name, self._made_at)
        info.compress_type, info.external_attr = zipfile.ZIP_DEFLATED, 0o644 << 16
        content = hashlib.sha256()
        with self._archive.open(info, "w", force_zip64=True) as file:
            for data in map(str.encode, texts):
                content.update(data)
                file.write(data)
                if self._outlet.waiting:
                    yield self._outlet.take()
        self.hashes[name] = content.hexdigest()

    def finish(self) -> bytes:
        self._archive.close()
        return self._outlet.take()
