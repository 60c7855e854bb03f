import re

import pytest

from stations.desk import COMMANDS, Role
from stations.door import may
from stations.models import Entry
from tests.support.driver import Driver
from tests.support.scenes import announce, consented, yard_with
from tests.support.wagons import sample_tanks, tanks

HTMX = {"HX-Request": "true"}


def test_a_stranger_is_sent_to_sign_in_and_a_script_is_told_so(client, termoil):
    assert client.get("/s/live/").url == "/sign-in/?next=/s/live/"
    assert client.get("/s/live/poll/", headers=HTMX).status_code == 401


def test_an_observer_sees_the_step_and_can_press_nothing(client, termoil):
    run = announce(termoil, tanks(2))
    client.force_login(Driver(termoil.station, "visitor", Role.OBSERVER).membership.user)
    page = client.get("/s/live/").text
    assert "Make sure that nothing moves" in page
    assert 'class="primary"' not in page
    assert client.post(f"/s/live/runs/{run}/", {"step": "no_shunting"}).status_code == 403
    assert client.get("/s/live/do/remark/").status_code == 403


def test_every_commands_form_opens_and_answers_an_empty_press(signed_in, termoil):
    yard_with(termoil, tanks(2))
    listed = [
        one for one in COMMANDS.values() if one.topic and one.offered(termoil.yard.book) and may(termoil.actor, one)
    ]
    assert len(listed) > 25
    for command in listed:
        url = f"/s/live/do/{command.command}/"
        answers = signed_in.get(url), signed_in.post(f"{url}?check"), signed_in.post(url, headers=HTMX)
        assert [answer.status_code for answer in answers] == [200] * 3, command


def test_a_mistake_is_named_and_all_that_was_typed_stays(signed_in):
    typed = {"locomotives": "TEM2U <1>", "wagons": "73040041\n74930801", "line": "II", "time": "soon"}
    page = signed_in.post("/s/live/begin/reception/", typed, headers=HTMX).text
    assert "“soon” is not a time" in page
    for kept in ('value="TEM2U &lt;1&gt;"', "73040041\n74930801", 'value="II" selected'):
        assert kept in page


def test_a_double_press_takes_one_step_and_a_stale_page_none(signed_in, termoil):
    run = announce(termoil, tanks(2))
    for key in ("first", "first", "from a page left open"):
        page = signed_in.post(f"/s/live/runs/{run}/", {"step": "no_shunting", "key": key}, headers=HTMX).text
    assert termoil.at(run) == "radio"
    assert "is now at the step “Check the radio and give the track”" in page
    assert Entry.objects.filter(data__step="no_shunting").count() == 1


def test_a_permission_that_would_be_refused_shows_why_and_no_phrase_to_read_out(signed_in, termoil):
    run = termoil.walk(announce(termoil, sample_tanks()), until="uncouple")
    assert "Luban veduri lahti haakida" in signed_in.get("/s/live/").text
    termoil.do("remove_shoes", shoes="2")
    page = signed_in.post(f"/s/live/runs/{run}/?check", {"step": "uncouple"}).text
    assert 'data-code="short_of_shoes"' in page
    assert "Luban" not in page


def test_a_poll_sends_nothing_until_something_changes(signed_in, termoil, time_machine):
    time_machine.move_to(termoil.yard.now, tick=False)
    first = signed_in.get("/s/live/poll/")
    known = {"version": re.search(r'data-version="(\d+)"', first.text)[1], "tick": first["Korraldaja-Tick"]}
    assert signed_in.get("/s/live/poll/", known).status_code == 204
    consented(termoil)
    changed = signed_in.get("/s/live/poll/", known)
    assert "Reception 1" in changed.text

    time_machine.shift(6 * 60)
    by_time_alone = signed_in.get("/s/live/poll/", known | {"version": termoil.yard.site.head}).text
    assert 'data-code="notice_not_sent"' in by_time_alone
    assert 'id="yard"' not in by_time_alone


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("0801", "74930801"),
        ("to 5", "TO-5"),
        ("1a", "Holding track"),
        ("wind", "Record strong wind"),
        ("hoiatuse", "Warning order 1"),
        ("zzz", "Nothing of that name"),
    ],
)
def test_the_search_finds_each_kind_of_thing(signed_in, termoil, query, found):
    termoil.stand("12", sample_tanks())
    termoil.do("order_warning", tracks="3", text="loose rail")
    assert found in signed_in.get("/s/live/search/", {"q": query}).text


def test_a_tick_tells_whoever_is_signed_out_only_that_nothing_is_new_and_not_for_long(signed_in, termoil, time_machine):
    time_machine.move_to(termoil.yard.now, tick=False)
    known = {"version": termoil.yard.site.head, "tick": signed_in.get("/s/live/poll/")["Korraldaja-Tick"]}
    signed_in.logout()

    def ask(**changes):
        answer = signed_in.get("/s/live/poll/", known | changes, headers=HTMX)
        return answer.status_code, "Korraldaja-Tick" in answer

    assert ask() == (204, True)
    assert ask(version=0) == ask(tick="guessed") == (401, False)
    time_machine.shift(20)
    assert ask() == (401, False)


def test_the_form_for_placing_shoes_names_each_end_as_the_alarm_does(signed_in, termoil):
    termoil.do("report_wagons", track="13", loaded_count=2)
    page = signed_in.get("/s/live/do/place_shoes/", headers=HTMX).text
    labels = dict(re.findall(r'<label for="f-(\w+_shoes)">(.*?)</label>', page))
    assert labels == {"odd_shoes": "Shoes, switch 211 end", "even_shoes": "Shoes, switch 232 end"}
