import re

import polib
import pytest
from pydantic import BaseModel

from stations.rulebook import read_rulebook, shipped_rulebooks
from stations.wording import Text
from tools.catalogs import LANGUAGES, catalog_path, messages


def blanks(text):
    return sorted(set(re.findall(r"\{\w+\}|%\(\w+\)s", text)))


def test_strings_are_found_in_python_and_in_both_template_tags():
    assert {"Track {track} is closed: {reason}.", "No alarms.", "On duty: %(name)s"} <= set(messages())


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_string_is_translated_with_its_blanks(language):
    """`python -m tools.catalogs` adds the new strings to the catalogs."""
    catalog = {entry.msgid: entry.msgstr for entry in polib.pofile(str(catalog_path(language))).translated_entries()}
    assert sorted(set(messages()) ^ set(catalog)) == []
    assert [english for english, translated in catalog.items() if blanks(english) != blanks(translated)] == []


def texts_in(value):
    if isinstance(value, Text):
        yield value
    elif isinstance(value, BaseModel):
        yield from texts_in([getattr(value, name) for name in type(value).model_fields])
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from texts_in(item)


@pytest.mark.parametrize("station", shipped_rulebooks())
def test_every_text_of_a_shipped_rulebook_is_in_all_three_languages(station):
    book = read_rulebook(shipped_rulebooks()[station])
    # A proper name or a telephone number is written once for every language.
    names = [contact.name for contact in book.contacts]
    worded = [text for text in texts_in(book) if len(text) > 1 or (text not in names and " " in str(text))]
    assert len(worded) > 50
    assert [text for text in worded if set(text) != {"en", *LANGUAGES}] == []


@pytest.mark.parametrize(
    ("language", "words"), [("et", ["Häire", "Maardu pool", "114,5"]), ("ru", ["Путь 12", "сторона Маарду", "114,5"])]
)
def test_a_user_reads_alarms_and_the_journal_in_their_own_language(termoil, signed_in, language, words):
    termoil.do("report_wagons", track="12", loaded_count=2)
    termoil.do("report_locomotive", locomotive="TEM2U 1", track="12")
    termoil.do("report_wind", toward="odd")
    run = termoil.walk(termoil.begin("dispatch", source="12", weight_t="114.5"), until="couple")
    signed_in.post("/preferences/", {"language": language})
    pages = [signed_in.get(f"/s/live/{page}").text for page in ("", f"runs/{run}/work-list/")]
    assert [one for one in words if one.casefold() not in "".join(pages).casefold()] == []
    assert "Found on track" not in pages[0]
    assert "Vedur on teel 12 vagunite külge haagitud." in pages[0]
