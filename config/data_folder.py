"""What the settings keep in the data folder: the secret key and the compiled translations."""

import os
import secrets
import tempfile
from pathlib import Path

import polib


def _written_beside(target: Path, content: bytes) -> Path:
    """Several processes start at once, so none may see another's half-written file."""
    target.parent.mkdir(parents=True, exist_ok=True)
    handle, name = tempfile.mkstemp(dir=target.parent)
    with os.fdopen(handle, "wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    return Path(name)


def secret_key(folder: Path) -> str:
    target = folder / "secret-key"
    if not target.exists():
        draft = _written_beside(target, secrets.token_urlsafe(50).encode())
        try:
            target.hardlink_to(draft)
        except FileExistsError:
            pass
        finally:
            draft.unlink()
    return target.read_text().strip()


def compiled_catalogs(sources: Path, folder: Path) -> Path:
    """Compiles here rather than at build time, so that neither a checkout nor a wheel needs GNU gettext."""
    compiled = folder / "locale"
    for source in sources.glob("*/LC_MESSAGES/*.po"):
        target = compiled / source.relative_to(sources).with_suffix(".mo")
        stamp = source.stat().st_mtime_ns
        if not target.exists() or target.stat().st_mtime_ns != stamp:
            draft = _written_beside(target, polib.pofile(str(source)).to_binary())
            os.utime(draft, ns=(stamp, stamp))
            draft.replace(target)
    return compiled
