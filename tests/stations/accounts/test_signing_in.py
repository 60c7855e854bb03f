import re
from base64 import b32decode
from datetime import timedelta

import pytest
import time_machine
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone
from django_otp.oath import totp

from stations.models import User
from tests.support.driver import PASSWORD

NEW = "another long password"


@pytest.fixture(autouse=True)
def clock(termoil):
    with time_machine.travel(timezone.now(), tick=False) as clock:
        yield clock


def sign_in(password=PASSWORD, address="192.0.2.1", username="mari", **headers):
    client = Client(REMOTE_ADDR=address, headers=headers)
    client.answer = client.post("/sign-in/", {"username": username, "password": password, "next": "/s/live/"})
    return client


def is_in(client):
    return client.get("/s/live/poll/").status_code == 200


def guess(times=5, **how):
    return [sign_in("a guess", **how).answer.status_code for _ in range(times)]


def test_five_wrong_passwords_lock_out_only_that_name_at_that_address_for_ten_minutes(clock):
    at_work = sign_in()
    User.objects.create_user("jaan", password=PASSWORD)
    assert guess() == [200, 200, 200, 200, 429]
    assert "cannot sign in from here for 10 minutes" in sign_in().answer.text
    assert is_in(at_work)
    assert is_in(sign_in(address="192.0.2.2"))
    assert sign_in(username="jaan").answer.status_code == 302
    clock.shift(timedelta(minutes=9))
    assert not is_in(sign_in())
    clock.shift(timedelta(minutes=2))
    assert is_in(sign_in())


def test_a_good_sign_in_forgets_earlier_slips():
    guess(4)
    sign_in()
    assert guess(4) == [200] * 4


def test_behind_a_proxy_the_address_is_the_one_that_the_proxy_saw(settings):
    settings.PROXY_COUNT = 1
    guess(x_forwarded_for="198.51.100.7, 203.0.113.9")
    assert not is_in(sign_in(x_forwarded_for="198.51.100.8, 203.0.113.9"))
    assert is_in(sign_in(x_forwarded_for="198.51.100.7"))


def test_without_a_proxy_a_forwarded_address_is_not_believed():
    guess(x_forwarded_for="198.51.100.7")
    assert not is_in(sign_in(x_forwarded_for="198.51.100.8"))


def test_one_ipv6_network_counts_as_one_address():
    guess(address="2001:db8::1")
    assert not is_in(sign_in(address="2001:db8::2"))
    assert is_in(sign_in(address="2001:db8:0:1::1"))


def test_an_open_board_is_never_signed_out_and_a_forgotten_one_is(clock):
    board, forgotten = sign_in(), sign_in()
    for _shift in range(40):
        clock.shift(timedelta(hours=12))
        assert is_in(board)
    assert not is_in(forgotten)


def test_changing_the_password_needs_the_old_one_and_signs_out_the_other_places():
    here, elsewhere = sign_in(), sign_in()
    new = {"new_password1": NEW, "new_password2": NEW}
    assert "That is not your password" in here.post("/account/password/", {"password": "wrong", **new}).text
    weak = {"password": PASSWORD, "new_password1": "short", "new_password2": "short"}
    assert "too short" in here.post("/account/password/", weak).text
    assert is_in(elsewhere)
    here.post("/account/password/", {"password": PASSWORD, **new})
    assert [is_in(one) for one in (here, elsewhere, sign_in(), sign_in(NEW))] == [True, False, False, True]


def test_the_address_changes_only_with_the_password():
    client = sign_in()
    refused = client.post("/account/e-mail/", {"email": "mari@railway.test", "password": "wrong"})
    assert 'value="mari@railway.test"' in refused.text
    assert User.objects.get(username="mari").email == ""
    client.post("/account/e-mail/", {"email": "mari@railway.test", "password": PASSWORD})
    assert "mari@railway.test" in client.get("/account/").text


def reset_link(mailoutbox):
    User.objects.update(email="mari@railway.test")
    for address in ("mari@railway.test", "MARI@railway.test", "nobody@railway.test"):
        assert "a link is on its way" in Client().post("/reset/", {"email": address}, follow=True).text
    [mail] = mailoutbox
    return re.search(r"http://127.0.0.1:8000(/reset/\S+)", mail.body)[1]


def follow(link):
    client = Client()
    client.post(client.get(link).url, {"new_password1": NEW, "new_password2": NEW})
    return client


def test_a_mailed_link_sets_the_password_once_and_lifts_the_lockout(mailoutbox):
    guess()
    link = reset_link(mailoutbox)
    assert not is_in(follow(link))
    assert is_in(sign_in(NEW))
    assert "has been used or has expired" in Client().get(link).text


def test_a_link_expires_in_an_hour(mailoutbox, clock):
    link = reset_link(mailoutbox)
    clock.shift(timedelta(minutes=61))
    assert "has been used or has expired" in Client().get(link).text


def test_without_a_mail_server_the_reset_page_says_so(settings, mailoutbox):
    settings.MAIL_SERVER_IS_SET = False
    User.objects.update(email="mari@railway.test")
    assert "no link can be sent" in Client().post("/reset/", {"email": "mari@railway.test"}).text
    assert mailoutbox == []


def shown_key(client):
    return b32decode(re.search(r"<code>(.*)</code>", client.get("/account/authenticator/").text)[1].replace(" ", ""))


@pytest.fixture
def app(clock):
    """Mari's authenticator app, set up. Gives its present code."""
    client = sign_in()
    key = shown_key(client)
    assert client.get("/account/authenticator/key.png").content.startswith(b"\x89PNG")
    client.post("/account/authenticator/", {"code": f"{totp(key):06d}", "password": PASSWORD})
    assert client.get("/account/authenticator/key.png").status_code == 404
    clock.shift(30)
    return lambda: f"{totp(key):06d}"


def with_code(code, password=PASSWORD):
    client = sign_in(password)
    assert not is_in(client)
    client.answer = client.post(client.answer.url, {"code": code})
    return client


def test_an_authenticator_is_not_in_force_until_a_code_and_the_password_confirm_it():
    client = sign_in()
    key = shown_key(client)
    client.post("/account/authenticator/", {"code": f"{totp(key):06d}", "password": "wrong"})
    client.post("/account/authenticator/", {"code": f"{totp(key, drift=5):06d}", "password": PASSWORD})
    assert is_in(sign_in())
    assert shown_key(client) == key
    assert shown_key(sign_in()) != key


def test_with_an_authenticator_each_code_signs_in_once(app, clock):
    client = with_code(app())
    assert (client.answer.url, is_in(client)) == ("/s/live/", True)
    assert "wrong or already used" in with_code(app()).answer.text
    clock.shift(30)
    assert is_in(with_code(f"{app()[:3]} {app()[3:]}"))


def test_wrong_codes_are_slowed_down(app, clock):
    assert not is_in(with_code("wrong"))
    assert "Too many wrong codes" in with_code(app()).answer.text
    clock.shift(2)
    assert is_in(with_code(app()))


def test_the_code_alone_or_long_after_the_password_signs_nobody_in(app, clock):
    late = sign_in()
    clock.shift(timedelta(minutes=6))
    for client in (Client(), late):
        assert client.post("/sign-in/code/", {"code": app()}).url == "/sign-in/"
        assert not is_in(client)


def test_a_reset_password_still_needs_the_code(app, mailoutbox):
    follow(reset_link(mailoutbox))
    assert is_in(with_code(app(), NEW))


def test_removing_the_authenticator_needs_the_password(app):
    client = with_code(app())
    client.post("/account/authenticator/remove/", {"password": "wrong"})
    assert not is_in(sign_in())
    client.post("/account/authenticator/remove/", {"password": PASSWORD})
    assert is_in(sign_in())


def test_the_operator_lets_a_user_back_in(app):
    guess()
    printed = call_command("recover_user", "mari", "--new-password", "--remove-authenticator")
    assert is_in(sign_in(printed.removeprefix("Password: ")))
    with pytest.raises(CommandError, match="no user 'nobody'"):
        call_command("recover_user", "nobody")
