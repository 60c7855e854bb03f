import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from operations.hump.inputs import HumpCommand
from stations.desk import COMMANDS, Role
from tests.support.driver import member
from tests.support.hump import SAMPLE, to

HUMP, PLAN, PUSHING = "/s/live/hump/", "/s/live/hump/trains/1/", "/s/live/hump/trains/1/pushing/"


@pytest.fixture
def client(client, operator):
    client.force_login(operator.membership.user)
    return client


def test_every_form_opens_on_an_empty_and_on_a_busy_hump(client, operator):
    names = [name for name, command in COMMANDS.items() if issubclass(command, HumpCommand)]
    for _state in ("empty", "busy"):
        for name in names:
            given = {"do": name, "track": "no such", "first": "0", "breakup": "9", "incident": "9"}
            assert f'data-command="{name}"' in client.get(HUMP, given).text
        if not operator.standing("1V"):
            operator.push(to("12"), to("13"))
            operator.do("report_hump_incident", cause="stall", track="12")


def test_a_refused_sheet_keeps_what_was_typed_and_names_the_row(client, operator):
    sheet = {"do": "take_weigh_sheet", "train": "<b>7</b>", "track": "1V", "wagons": "number,track\n61638731,12"}
    page = client.post(HUMP, sheet).text
    assert all(words in page for words in ("Row 2", "61638731,12", "&lt;b&gt;7"))
    assert client.post(HUMP, sheet | {"wagons": SAMPLE.read_text()}).url == PLAN
    assert "Plan for train &lt;b&gt;7" in client.get(PLAN).text


def test_a_file_s_open_question_is_asked_and_its_answer_used(client):
    def read(**answers):
        upload = SimpleUploadedFile("sheet.csv", b"number,weight,track\n61638730,50,12")
        return client.post(f"{HUMP}read-sheet/", {"file": upload, **answers})

    [question] = read().context["refused"].questions
    assert "Wagons read: 1." in read(**{f"answer:{question.id}": question.choices[0][0]}).text


def test_a_press_that_is_sent_twice_confirms_one_cut(client, operator):
    operator.push(to("12"), to("13"))
    cut = {"wagons": operator.cuts[0].numbers[0], "track": "12", "method": "hump"}
    for _press in range(2):
        assert "data-recorded" in client.post(PUSHING, {"do": "confirm_cut", "key": "k", "by_key": "yes", **cut}).text
    assert operator.plan == [("13", 1, "hump")]


def test_a_held_cut_offers_its_remedy_and_no_confirmation(client, operator):
    operator.push(to("12"))
    assert 'id="confirm"' in client.get(PUSHING).text
    operator.do("lift_shoes", shoes="21 22")
    page = client.get(PUSHING).text
    assert ('id="confirm"' in page, "HOLD THIS CUT" in page, "?do=lay_pair_shoes&amp;track=12" in page) == (
        False,
        True,
        True,
    )


def test_the_fault_book_keeps_a_fault_and_its_repair(client, operator):
    operator.do("report_braking_fault", retarder="21", fault="weak grip", informed=["1"])
    operator.do("repair_braking_fault", fault="1", confirmed_by="Kask")
    page = client.get(f"{HUMP}faults/").text
    assert "Retarder 21: weak grip. Told: The control centre." in page
    assert "Retarder 21 is back in order, confirmed by Kask." in page


def test_an_observer_watches_and_gives_no_command(client, operator):
    operator.push(to("12"))
    client.force_login(member(operator.station, "olev", Role.OBSERVER).user)
    page = client.get(PUSHING).text
    assert ("Teele 12" in page, 'name="do"' in page) == (True, False)
    assert client.post(PUSHING, {"do": "stop_pushing"}).status_code == 403


def test_a_train_that_is_not_on_record_says_so(client):
    assert "no longer on record" in client.get(PUSHING).text
    assert client.post(HUMP, {"do": "reset_training"}).status_code == 404
