"""A dispatcher's token does what the board does."""

import pytest

from stations.desk import COMMANDS, Role
from stations.models import Entry
from stations.opening import create_station
from stations.rulebook import shipped_rulebooks
from tests.support.carriers import Api, codes
from tests.support.scenes import ENGINE
from tests.support.wagons import sample_tanks, tanks


@pytest.fixture
def api(termoil):
    return Api(termoil.station, "dispatcher")


def offered(step, **given):
    """What the page would send: its opening values, with every statement ticked."""
    values = {field["name"]: field["value"] for field in step["fields"] if field["value"] is not None}
    for field in step["fields"]:
        if field["widget"] == "checklist":
            values[field["name"]] = [choice["value"] for choice in field["choices"]]
        if field["name"] in given:
            values[field["name"]] = given[field["name"]]
    return values


def begin(api):
    values = offered(api.get("protocols/reception/").json(), locomotives=ENGINE, wagons=sample_tanks(), line="II")
    return api.send("commands/begin_protocol/", {"protocol": "reception", "values": values}).json()["data"]["run"]


def test_a_whole_reception_is_worked_from_what_the_api_offers(api, termoil):
    run, phrases = begin(api), []
    while (answer := api.get(f"runs/{run}/")).status_code == 200:
        step = answer.json()["step"]
        phrases.append(step["phrase"])
        values = offered(step, reception_track="1A", read_back="1A")
        taken = api.send("commands/take_step/", {"run": run, "step": step["id"], "values": values})
        assert taken.status_code == 200, taken.json()
    assert any("Valmistage matk teele 1A" in phrase for phrase in phrases)
    yard = api.get("yard/").json()
    (group,) = next(track["groups"] for track in yard["tracks"] if track["id"] == "1A")
    assert (len(group["wagons"]), len(group["shoes"]), group["securing"]) == (24, 4, [])
    assert yard["on_duty"] == "API dispatcher"
    about = api.results("journal/", about=f"run:{run}")
    assert [one["kind"] for one in about] == ["begin_protocol"] + ["take_step"] * len(phrases)
    assert [one["form"] for one in api.results("notices/")] == ["readiness"]
    assert termoil.journal_faults() == []


def test_findings_come_before_the_click_and_a_refusal_is_journalled(api):
    run = begin(api)
    choices = next(
        one["choices"] for one in api.results("runs/")[0]["step"]["fields"] if one["name"] == "reception_track"
    )
    assert "wrong_purpose" in [
        one["code"] for choice in choices if choice["value"] == "6" for one in choice["findings"]
    ]
    step, before = {"run": run, "step": "track", "values": {"reception_track": "6"}}, Entry.objects.count()
    assert codes(api.send(f"runs/{run}/preview/", {"values": step["values"]})) == ["wrong_purpose"]
    assert codes(api.send("commands/take_step/?dry_run=true", step)) == ["wrong_purpose"]
    assert api.send("commands/remark/?dry_run=true", {"text": "a"}).json()["entry"] is None
    assert Entry.objects.count() == before
    refused = api.send("commands/take_step/", step)
    assert (refused.status_code, refused.json()["entry"]) == (422, api.results("journal/", refused=True)[0]["number"])


def test_an_unsafe_fact_is_recorded_raises_an_alarm_and_its_form_suggests_the_cure(api):
    assert api.send("commands/report_wagons/", {"track": "12", "wagons": tanks(2)}).status_code == 200
    assert any(alarm["danger"] for alarm in api.get("alarms/").json()["alarms"])
    cure = offered(api.get("forms/place_shoes/", group="1").json())
    assert api.send("commands/place_shoes/", cure).status_code == 200
    assert not any(alarm["danger"] for alarm in api.get("alarms/").json()["alarms"])


@pytest.mark.parametrize("role", ["manager", "dispatcher", "observer", "carrier", "railway"])
def test_every_command_has_a_route_that_opens_to_exactly_its_roles(termoil, role):
    api, book = Api(termoil.station, role), termoil.yard.book
    reached = {name for name in COMMANDS if api.send(f"commands/{name}/?dry_run=true").status_code in (200, 422)}
    assert reached == {name for name, one in COMMANDS.items() if Role(role) in one.roles and one.offered(book)}
    assert reached == {one["name"] for one in api.results("commands/")}


def test_a_reset_through_the_api_sets_the_training_scene_again(db):
    api = Api(create_station("training", shipped_rulebooks()["termoil"]), "dispatcher")
    scene = [wagon["number"] for wagon in api.results("wagons/")]
    api.send("commands/report_wagons_gone/", {"wagons": scene[:3], "reason": "practice"})
    assert api.send("commands/reset_training/").status_code == 200
    assert [wagon["number"] for wagon in api.results("wagons/")] == scene != []


@pytest.mark.parametrize(
    ("path", "body", "media", "status"),
    [
        ("commands/remark/", "{", "application/json", 400),
        ("commands/remark/", "[]", "application/json", 400),
        ("commands/remark/", "[" * 100_000, "application/json", 400),
        ("commands/remark/", " " * (9 * 2**20), "application/json", 413),
        ("commands/remark/", "text=a", "application/x-www-form-urlencoded", 415),
        ("commands/remark/", r'{"text": "\ud800"}', "application/json", 422),
        ("commands/nothing/", "{}", "application/json", 404),
        ("yard/", "{}", "application/json", 405),
    ],
    ids=lambda value: str(value)[:16],
)
def test_whatever_goes_wrong_the_answer_is_a_problem_document(api, path, body, media, status):
    answer = api.client.post(api.base + path, body, media)
    assert (answer.status_code, answer["Content-Type"]) == (status, "application/problem+json")
    assert answer.json()["status"] == status


def test_a_chunked_body_is_refused_and_not_read_as_empty(api):
    delivery = api.announce(tanks(1))
    chunked = api.client.generic("PATCH", f"{api.base}deliveries/{delivery}/", headers={"Transfer-Encoding": "chunked"})
    assert (chunked.status_code, chunked.json()["status"]) == (411, 411)


def test_a_write_that_knows_no_dry_run_is_not_done_in_earnest(api):
    assert api.send("deliveries/?dry_run=true", {"wagons": tanks(1)}).json()["errors"][0]["field"] == "dry_run"
    assert api.results("deliveries/") == []
    assert api.send("commands/announce_delivery/?dry_run=false", {"wagons": tanks(1)}).status_code == 200
    assert len(api.results("deliveries/")) == 1


@pytest.mark.parametrize(
    ("path", "name", "slip", "sound"),
    [
        ("events/", "type", "delivry", "delivery."),
        ("journal/", "kind", "announce", "announce_delivery"),
        ("journal/", "about", "1", "delivery:1"),
        ("deliveries/", "status", ["arrived", "announced"], "announced"),
    ],
)
def test_a_filter_that_can_mean_nothing_is_an_error_and_not_an_empty_list(api, path, name, slip, sound):
    api.announce(tanks(1))
    assert [one["field"] for one in api.get(path, **{name: slip}).json()["errors"]] == [name]
    assert len(api.results(path, **{name: sound})) == 1
