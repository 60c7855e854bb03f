import re

import pytest
from django.test import Client

from operations.board.drawing import draw_yard
from stations.desk import COMMANDS, Role
from stations.door import may
from stations.models import Entry
from stations.opening import create_station, reset_training
from stations.rulebook import shipped_rulebooks
from tests.support.driver import Driver, cautions, live_station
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


def test_when_no_track_fits_the_best_one_shows_its_way_out_and_the_rest_stay_folded(signed_in, termoil):
    termoil.do("close_track", track="1", reason="broken rail")
    run = termoil.begin("reception", locomotives="TEM2U 1201", wagons=sample_tanks(), line="II")
    url = f"/s/live/runs/{run}/"
    assert "data-none-fits" not in signed_in.get(url, headers=HTMX).text
    termoil.do("report_locomotive", locomotive="TEM2U 1", track="17")
    termoil.do("report_locomotive", locomotive="TEM2U 2", track="6")
    page = signed_in.get(url, headers=HTMX).text
    best, folded = re.search(r"<fieldset data-none-fits>(.*?)<details>(.*?)</fieldset>", page, re.DOTALL).groups()
    assert best.count("Only 2 locomotives may work at once") == best.count('type="radio"') == 1
    assert 'class="against"' in best
    assert "broken rail" in folded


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
        ("1201", "TEM2U 1201"),
        ("218a", "218/218A"),
        ("2.24.5", "Termoil 2.24.5"),
        ("zzz", "Nothing of that name"),
    ],
)
def test_the_search_finds_each_kind_of_thing(signed_in, termoil, query, found):
    yard_with(termoil, sample_tanks(), "12")
    termoil.do("order_warning", tracks="3", text="loose rail")
    assert found in signed_in.get("/s/live/search/", {"q": query}).text


@pytest.mark.parametrize(
    ("query", "first"), [("notice 1", "notices/1/"), ("shoe 1", "shoes/TO-1/"), ("1", "tracks/1/")]
)
def test_the_search_puts_the_named_kind_first(signed_in, termoil, query, first):
    termoil.do("order_warning", tracks="3", text="loose rail")
    assert re.search(r'href="/s/live/([^"]+)"', signed_in.get("/s/live/search/", {"q": query}).text)[1] == first


def test_the_drawing_shows_warnings_and_the_lowest_speed_in_force(termoil):
    assert cautions(termoil.do("restrict_track", track="I", speed_kmh=40, reason="a slip for 10")) == ["no_slower"]
    assert re.findall(r">([^<]*km/h)<", draw_yard(termoil.yard)) == ["25 km/h"]
    assert cautions(termoil.do("order_warning", tracks="I 17", text="loose rail", speed_kmh=5)) == []
    assert re.findall(r">([^<]*km/h)<", draw_yard(termoil.yard)) == ["WARNING · 5 km/h"] * 2


def test_a_wrong_read_back_keeps_the_phrase_in_view(signed_in, termoil):
    run = termoil.walk(announce(termoil, tanks(2)), until="radio")
    page = signed_in.post(f"/s/live/runs/{run}/?check", {"step": "radio", "read_back": "3"}).text
    assert "read_back_wrong" in page
    assert "Võtan teid teele 1A" in page


def test_a_new_live_station_asks_for_its_opening_stock_until_wagons_are_recorded(signed_in, termoil):
    assert "Record the opening stock" in signed_in.get("/s/live/").text
    termoil.stand("12", tanks(1))
    assert "Record the opening stock" not in signed_in.get("/s/live/").text


def test_the_first_task_is_offered_until_it_is_done_and_again_after_a_reset(client, db):
    pupil = Driver(create_station("school", shipped_rulebooks()["termoil"]))
    client.force_login(pupil.membership.user)
    assert "Begin the task" in client.get("/s/school/").text
    pupil.walk(pupil.begin("reception", **pupil.yard.book.first_task.values))
    done = client.get("/s/school/").text
    assert ("Begin the task" in done, "The first task is done" in done) == (False, True)
    reset_training(pupil.station, pupil.actor)
    assert "Begin the task" in client.get("/s/school/").text


def test_a_tick_serves_only_its_own_session_station_and_role_and_not_for_long(signed_in, termoil, time_machine):
    time_machine.move_to(termoil.yard.now, tick=False)
    tick = signed_in.get("/s/live/poll/")["Korraldaja-Tick"]
    live_station(slug="other")
    termoil.membership.delete()

    def ask(client=signed_in, slug="live", **changes):
        return client.get(f"/s/{slug}/poll/", {"version": 0, "tick": tick} | changes, headers=HTMX).status_code

    assert ask() == 200
    assert ask(Client()) == 401
    assert ask(slug="other") == ask(tick="guessed") == ask(tick=tick.replace("dispatcher", "manager")) == 404
    time_machine.shift(20)
    assert ask() == 404


def test_boards_that_share_an_answer_each_get_their_own_language_and_role(signed_in, termoil):
    watcher = Client()
    watcher.force_login(Driver(termoil.station, "olga", Role.OBSERVER).membership.user)
    watcher.post("/preferences/", {"language": "ru"})
    ticks = {client: client.get("/s/live/poll/")["Korraldaja-Tick"] for client in (signed_in, watcher)}
    termoil.do("close_track", track="3", reason="broken rail")
    own, watched = (client.get("/s/live/poll/", {"tick": tick}).text for client, tick in ticks.items())
    assert ("CLOSED" in own, "correct_entry" in own) == (True, True)
    assert ("ЗАКРЫТ" in watched, "correct_entry" in watched) == (True, False)


def test_the_form_for_placing_shoes_names_each_end_as_the_alarm_does(signed_in, termoil):
    termoil.do("report_wagons", track="13", loaded_count=2)
    page = signed_in.get("/s/live/do/place_shoes/", headers=HTMX).text
    labels = dict(re.findall(r'<label for="f-(\w+_shoes)">(.*?)</label>', page))
    assert labels == {"odd_shoes": "Shoes, switch 211 end", "even_shoes": "Shoes, switch 232 end"}
