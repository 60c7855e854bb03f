import json
import re
from html import unescape

import jsonschema
import pytest
import yaml
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from operations.editions.audit import audit
from operations.editions.json_schema import rulebook_schema
from operations.wagons.records import Wagon
from stations.desk import Role
from stations.models import Station
from stations.opening import create_station
from stations.records import Address
from stations.rulebook import read_rulebook, shipped_rulebooks
from tests.support.driver import Driver, member
from tests.support.environment import ROOT
from tests.support.rulebooks import CONTACTS, MINIMAL, edited

SOURCE = (
    MINIMAL
    + CONTACTS
    + "notices: {readiness: {title: Ready, to: [mill], subject: Ready, body: Ready}}\n"
    + "training: [{command: report_wagons, input: {track: 32, loaded_count: 2}}]\n"
)
NEW = "/s/mill/rulebook/new/"


@pytest.fixture
def manager(db, client):
    driver = Driver(create_station("mill", SOURCE), role=Role.MANAGER)
    client.force_login(driver.membership.user)
    return driver


def typed(response):
    return unescape(re.search(r"<textarea[^>]*>\n?(.*?)</textarea>", response.text, re.S)[1])


def press(client, response, button, **more):
    """Sends the page's form back as a browser would."""
    hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', response.text))
    source = typed(response).replace("\n", "\r\n")
    return client.post(response.request["PATH_INFO"], {**hidden, "source": source, button: "", **more})


def test_a_downloaded_file_is_edited_uploaded_compared_and_activated(client, manager):
    source = edited(client.get("/s/mill/rulebook/1.yaml").text, "length_m: 240", "length_m: 230")
    checked = client.post(NEW, {"file": SimpleUploadedFile("new.yaml", source.encode("utf-16"))})
    assert "Tracks › 31 › Length, m" in checked.text
    assert manager.yard.site.edition == 1
    assert press(client, checked, "activate", note="Remeasured").status_code == 302
    assert press(client, checked, "activate", note="Remeasured").status_code == 302
    assert manager.yard.site.edition == 2
    assert client.get("/s/mill/rulebook/2.yaml").text == source
    assert client.get("/s/mill/rulebook/1.yaml").text == SOURCE
    assert "Remeasured" in client.get("/s/mill/rulebook/").text
    assert "Tracks › 31 › Length, m" in client.get("/s/mill/rulebook/2/").text
    assert client.get("/s/mill/rulebook/3/").status_code == client.get("/s/mill/rulebook/3.yaml").status_code == 404


def test_errors_are_shown_by_line_and_the_text_is_kept(client, manager):
    source = edited(SOURCE, "length_m: 180", "length_m: </textarea><b>")
    response = client.post(NEW, {"source": source})
    assert "Line 12" in response.text
    assert typed(response) == source
    assert 'name="activate"' not in response.text


def test_an_unreadable_file_leaves_the_typed_text(client, manager):
    response = client.post(NEW, {"source": "typed: so far", "file": SimpleUploadedFile("a.yaml", b"name: \xe4")})
    assert "not UTF-8" in response.text
    assert typed(response) == "typed: so far"


def test_text_changed_after_the_check_is_checked_and_not_activated(client, manager):
    checked = client.post(NEW, {"source": edited(SOURCE, "240", "230")})
    response = press(client, checked, "activate", source=edited(SOURCE, "240", "220"))
    assert "The text changed after it was checked" in response.text
    assert manager.yard.site.edition == 1


def test_stranding_shows_before_the_press_and_the_refusal_keeps_the_text(client, manager):
    source = edited(SOURCE, "id: 32,", "id: 33,", "[31, 32]", "[31, 33]", "track: 32", "track: 33")
    checked = client.post(NEW, {"source": source})
    assert 'data-code="edition_strands"' in checked.text
    refused = press(client, checked, "activate", note="Renumbered")
    assert "Refused, and journalled" in refused.text
    assert (typed(refused), 'value="Renumbered"' in refused.text) == (source, True)


def test_a_clause_cited_under_an_earlier_edition_is_still_explained(client, manager):
    manager.do("activate_rulebook", source=edited(SOURCE, "name: Näidise", "name: Uus"), replaces=1)
    text = client.get("/s/mill/rules/clause/", {"cited": "Näidise 4.2"}).text
    assert "secured by the table" in text
    assert "edition 1, which is no longer in force" in text


@pytest.mark.parametrize("path", ["rulebook/new/", "station/new/", "station/go-live/", "staff/", "station/contact/"])
def test_a_dispatcher_manages_nothing(client, manager, path):
    client.force_login(member(manager.station, "jaan").user)
    assert client.get(f"/s/mill/{path}").status_code == client.post(f"/s/mill/{path}").status_code == 403
    assert client.get("/s/mill/rulebook/").status_code == 200


def test_a_station_is_opened_from_a_file_under_a_free_name(client, manager):
    checked = client.post("/s/mill/station/new/", {"file": SimpleUploadedFile("a.yaml", MINIMAL.encode())})
    assert 'value="naidise"' in checked.text
    assert "Another station has this short name" in press(client, checked, "open", short_name="mill").text
    assert "small Latin letters" in press(client, checked, "open", short_name="a/b").text
    assert press(client, checked, "open", short_name="fifth").url == "/s/fifth/"
    assert not Station.objects.get(slug="fifth").live
    assert client.get("/s/fifth/staff/").status_code == 200


def test_going_live_needs_typed_addresses_and_starts_empty(client, manager):
    url = "/s/mill/station/go-live/"
    form = {
        "short_name": "real",
        "reviewed": "on",
        "address-desk": "desk@railway.test",
        "address-mill": "m@mill.example",
    }
    refused = client.post(url, form).text
    for expected in ("ends in .example", "A live station needs this address", 'value="desk@railway.test"'):
        assert expected in refused
    form |= {"address-mill": "m@railway.test", "address-haulier": "h@railway.test"}
    assert "Tick this" in client.post(url, {name: form[name] for name in form if name != "reviewed"}).text
    assert not Station.objects.filter(slug="real").exists()

    assert client.post(url, form).url == "/s/real/station/"
    live = Driver(Station.objects.get(slug="real"), "jaan")
    assert (live.station.live, live.yard.all(Wagon), len(manager.yard.all(Wagon))) == (True, (), 2)
    assert live.yard.get(Address, "mill").email == "m@railway.test"
    assert client.get("/s/real/station/go-live/").status_code == 404


def test_a_drafted_norm_can_be_pasted_in_and_passes_the_audit(client, manager):
    question = {"track": "31", "gradient": "3,14", "axles": "68", "downhill": "even", "opposite_shoe": "on"}
    draft = typed(client.get("/s/mill/rulebook/draft-norm/", question)).replace("draft", "4.2")
    book = read_rulebook(edited(MINIMAL, "    - tracks: [31, 32]", f"{draft}\n    - tracks: [32]"))
    assert (str(book.norm("31").even.loaded[2]), book.norm("31").odd.shoes) == ("36–68", 1)
    assert list(audit(book)) == []
    assert "is not a number" in client.get("/s/mill/rulebook/draft-norm/", question | {"gradient": "steep"}).text


def test_a_file_is_checked_from_the_command_line(db, tmp_path):
    (tmp_path / "a.yaml").write_text(edited(MINIMAL, "1: 4-60", "1: 4-56"), encoding="utf-8")
    assert "no band holds 60 axles" in call_command("check_rulebook", tmp_path / "a.yaml")


def test_the_committed_schema_is_current():
    committed = (ROOT / "docs/rulebook.schema.json").read_text(encoding="utf-8")
    assert committed == rulebook_schema(), "Run: ./run manage rulebook_schema > docs/rulebook.schema.json"


def as_an_editor_sees(source):
    class Yaml12(yaml.CSafeLoader):
        """Editors read YAML 1.2, in which `no` and `on` are words."""

    Yaml12.add_constructor(
        "tag:yaml.org,2002:bool", lambda _loader, node: {"true": True, "false": False}.get(node.value, node.value)
    )
    return json.loads(json.dumps(yaml.load(source, Yaml12), default=str))


def test_the_schema_accepts_every_shipped_rulebook_and_rejects_slips():
    validator = jsonschema.Draft202012Validator(json.loads(rulebook_schema()))
    for source in (MINIMAL, *shipped_rulebooks().values()):
        validator.validate(as_an_editor_sees(source))
    for slip in (("length_m: 240", "lenght_m: 240"), ("[admitted,", "[admited,"), ("shoes: 8", "shoes: 0")):
        assert not validator.is_valid(as_an_editor_sees(edited(MINIMAL, *slip)))
