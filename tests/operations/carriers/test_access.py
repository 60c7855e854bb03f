"""Tokens and webhooks, as a manager makes and ends them."""

import re

import pytest

from notifications import webhooks
from notifications.models import Webhook
from stations.api import tokens
from stations.models import Entry, Token
from tests.support.carriers import Api, add_webhook, browser_of, codes, two_carriers

PAGE = "/s/live/api-access/"
TOKEN = {"name": "TMS", "role": "carrier", "party": "rival"}
HOOK = {"url": "https://carrier.test/hook?key=hush", "events_of": "carrier"}


@pytest.fixture
def manager(desk):
    return browser_of(desk.station, "manager")


def last_sentences(desk):
    return [one["sentence"] for one in Api(desk.station, "observer").results("journal/")[-2:]]


def journal():
    return str(list(Entry.objects.values()))


def test_a_token_is_shown_once_kept_hashed_revocable_and_journalled_without_its_secret(desk, manager, client):
    secret = re.search(r"kor_[\w-]+", manager.post(PAGE, {"deed": "issue_token", **TOKEN}).text)[0]
    token = Token.objects.get()
    assert secret not in manager.get(PAGE).text + str(list(Token.objects.values()))

    def ask():
        return client.get("/api/v1/stations/live/", headers={"Authorization": f"Bearer {secret}"})

    assert (ask().json()["role"], ask().json()["party"]) == ("carrier", "rival")
    revoke = {"deed": "revoke_token", "token": token.pk}
    assert browser_of(desk.station, "dispatcher").post(PAGE, revoke).status_code == 403
    manager.post(PAGE, revoke)
    assert (ask().status_code, ask()["WWW-Authenticate"]) == (401, "Bearer")
    assert last_sentences(desk) == [
        f"API token {token.pk}, “TMS”, was made with the role: Carrier (Rival Rail).",
        f"API token {token.pk}, “TMS”, was revoked.",
    ]
    assert secret not in journal() and token.digest not in journal()
    assert desk.journal_faults() == []


def test_reloading_the_page_makes_no_second_token_and_shows_no_secret(manager):
    first, again = (manager.post(PAGE, {"deed": "issue_token", "key": "k", **TOKEN}).text for _ in range(2))
    assert ("kor_" in first, "kor_" in again, Token.objects.count()) == (True, False, 1)


def test_a_webhook_is_set_and_removed_and_only_its_host_is_journalled(desk, manager):
    wrong = manager.post(PAGE, {"deed": "add_webhook", **HOOK, "url": "carrier.test/hook"})
    assert "Give a whole address" in wrong.text and 'value="carrier.test/hook"' in wrong.text
    made = manager.post(PAGE, {"deed": "add_webhook", **HOOK})
    hook = Webhook.objects.get(party="carrier", url=HOOK["url"])
    assert hook.secret in made.text and hook.secret not in manager.get(PAGE).text
    assert "already go to this address" in manager.post(PAGE, {"deed": "add_webhook", **HOOK}).text
    manager.post(PAGE, {"deed": "remove_webhook", "webhook": hook.pk})
    assert not Webhook.objects.exists()
    assert last_sentences(desk) == [
        f"Webhook {hook.pk} to carrier.test was added. Whose events: The carrier.",
        f"Webhook {hook.pk} to carrier.test was removed.",
    ]
    assert hook.secret not in journal() and "hush" not in journal()


@pytest.mark.parametrize(
    ("command", "sound", "slip"),
    [
        ("issue_token", TOKEN, {"party": "abemi"}),
        ("issue_token", TOKEN, {"party": ""}),
        ("issue_token", {"name": "Desk", "role": "dispatcher"}, {"party": "rival"}),
        ("issue_token", TOKEN, {"secret": "kor_short"}),
        ("add_webhook", HOOK, {"secret": "whsec_short"}),
    ],
)
def test_a_wrong_party_or_a_weak_secret_is_named(desk, command, sound, slip):
    api = Api(desk.station, "manager")
    sound = {**sound, "secret": (tokens if command == "issue_token" else webhooks).new_secret()}
    assert [one["field"] for one in api.send(f"commands/{command}/", sound | slip).json()["errors"]] == list(slip)
    assert api.send(f"commands/{command}/", sound).status_code == 200


def test_a_revoked_token_cannot_be_issued_again(desk):
    api, old = Api(desk.station, "manager"), Api(desk.station)
    assert api.send("commands/revoke_token/", {"token": Token.objects.latest("pk").pk}).status_code == 200
    assert api.send("commands/issue_token/", {**TOKEN, "secret": old.token}).json()["errors"][0]["field"] == "secret"
    assert old.get("wagons/").status_code == 401


def test_a_manager_ends_no_token_or_webhook_of_another_station(desk):
    api, away = Api(desk.station, "manager"), two_carriers("away", "jaan").station
    theirs, hook = Api(away), add_webhook(away, "carrier", HOOK["url"])
    assert codes(api.send("commands/revoke_token/", {"token": away.tokens.get().pk})) == ["not_there"]
    assert codes(api.send("commands/remove_webhook/", {"webhook": hook.pk})) == ["not_there"]
    assert (theirs.get("wagons/").status_code, away.webhooks.count()) == (200, 1)
