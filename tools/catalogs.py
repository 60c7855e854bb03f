"""Brings the translation catalogs into step with the code: `python -m tools.catalogs`. Needs no GNU gettext."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

import polib
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
APPS = ("config", "stations", "brakeshoes", "notifications", "operations")
LANGUAGES = ("et", "ru")
MARKERS = {"_", "gettext", "gettext_lazy", "gettext_noop"}


def _in_python(source: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) in MARKERS:
            yield from (one.value for one in node.args if isinstance(one, ast.Constant) and isinstance(one.value, str))


def _in_template(source: str) -> Iterator[str]:
    for literal in re.findall(r"""\b(?:gettext|_)\((u?'(?:[^'\\]|\\.)*'|u?"(?:[^"\\]|\\.)*")\)""", templatize(source)):
        yield ast.literal_eval(literal)


def messages() -> dict[str, str]:
    """Each translatable string, with the first file that uses it."""
    found: dict[str, str] = {}
    code = [file for app in APPS for file in sorted((ROOT / app).rglob("*.py")) if "migrations" not in file.parts]
    for file in (*code, *sorted(one for one in (ROOT / "templates").rglob("*") if one.is_file())):
        read = _in_python if file.suffix == ".py" else _in_template
        for message in read(file.read_text(encoding="utf-8")):
            found.setdefault(message, file.relative_to(ROOT).as_posix())
    return found


def catalog_path(language: str) -> Path:
    return ROOT / "locale" / language / "LC_MESSAGES" / "django.po"


def update(language: str) -> int:
    """Returns how many strings lack a translation. Those that the code no longer has are dropped."""
    path = catalog_path(language)
    known = {entry.msgid: entry.msgstr for entry in polib.pofile(str(path))} if path.exists() else {}
    catalog = polib.POFile(wrapwidth=0)
    catalog.header = "Translated by a language model, and not reviewed by a native speaker or by railway staff."
    catalog.metadata = {"Language": language, "MIME-Version": "1.0", "Content-Type": "text/plain; charset=UTF-8"}
    for message, file in messages().items():
        catalog.append(polib.POEntry(msgid=message, msgstr=known.get(message, ""), occurrences=[(file, "")]))
    path.parent.mkdir(parents=True, exist_ok=True)
    catalog.save(str(path))
    return len(catalog.untranslated_entries())


if __name__ == "__main__":
    for code in LANGUAGES:
        print(f"{catalog_path(code).relative_to(ROOT)}: {update(code)} to translate")
