import re

import pytest
from django.core.management import call_command

from stations.desk import Role
from stations.input_errors import InputError
from stations.models import Entry, Membership, User
from stations.records import Address
from tests.support.driver import PASSWORD, Driver, live_station, member
from tests.support.rulebooks import CONTACTS, MINIMAL

NEW_PASSWORD = "another long password"
STAFF = "/s/here/staff/"


@pytest.fixture
def here(db, client):
    driver = Driver(live_station(slug="here", source=MINIMAL + CONTACTS), role=Role.MANAGER)
    client.force_login(driver.membership.user)
    return driver


@pytest.fixture
def there(db):
    return Driver(live_station(slug="there", source=MINIMAL), "peeter", Role.MANAGER)


def role(at, username):
    return Membership.objects.filter(station=at.station, user__username=username).values_list("role", "party").first()


def reset(at, username):
    return at.refused("reset_password", username=username, password=NEW_PASSWORD)


def test_a_new_account_gets_a_password_that_is_shown_once_and_never_journalled(client, here):
    response = client.post(STAFF, {"action": "create_account", "username": "jaan", "name": "Jaan", "role": "carrier"})
    password = re.search(r'id="password">(\S+?)<', response.text)[1]
    assert User.objects.get(username="jaan").check_password(password)
    assert role(here, "jaan") == ("carrier", "haulier")
    assert password not in client.get(STAFF).text + str(list(Entry.objects.values()))
    assert here.journal_faults() == []


def test_a_taken_username_is_named_and_the_typed_text_kept(client, here, there):
    form = {"action": "create_account", "username": "Peeter", "name": "Someone Else", "role": "dispatcher"}
    text = client.post(STAFF, form).text
    assert "This username is taken" in text
    assert 'value="Someone Else"' in text


def test_a_role_is_changed_and_taken_away(client, here):
    member(here.station, "jaan")
    client.post(STAFF, {"action": "give_role", "username": "jaan", "role": "observer"})
    assert role(here, "jaan") == ("observer", "")
    assert "no longer has a role" in client.post(STAFF, {"action": "remove_role", "username": "jaan"}, follow=True).text
    assert role(here, "jaan") is None


def test_an_outsider_acts_for_a_contact_of_its_own_kind(here, there):
    with pytest.raises(InputError, match="same kind"):
        here.do("give_role", username="peeter", role="carrier", party="mill")
    with pytest.raises(InputError, match="no contact of this kind"):
        there.do("give_role", username="mari", role="carrier")


def test_the_last_manager_stays(client, here):
    assert here.refused("remove_role", username="mari") == ["last_manager"]
    assert here.refused("give_role", username="mari", role="dispatcher") == ["last_manager"]
    member(here.station, "jaan", Role.MANAGER)
    assert client.post(STAFF, {"action": "remove_role", "username": "mari"}).url == "/"


def test_a_password_is_reset_for_an_account_of_this_station_only(here, there):
    member(here.station, "jaan")
    assert reset(here, "jaan") == []
    assert User.objects.get(username="jaan").check_password(NEW_PASSWORD)
    with pytest.raises(InputError):
        reset(here, "peeter")
    with pytest.raises(InputError, match="at least 16"):
        here.do("reset_password", username="jaan", password="easy to recall")


def test_giving_a_role_gains_no_power_over_the_account_elsewhere(client, here, there):
    here.do("give_role", username="peeter", role="observer")
    assert "reset_password" not in client.get(STAFF).text
    response = client.post(STAFF, {"action": "reset_password", "username": "peeter"})
    assert "account_used_elsewhere" in response.text
    assert 'id="password"' not in response.text
    here.do("remove_role", username="peeter")
    assert User.objects.get(username="peeter").check_password(PASSWORD)
    assert role(there, "peeter") == ("manager", "")


def test_a_former_station_counts_unless_the_manager_manages_it_too(here, there):
    call_command("add_user", "jaan", station="there", role="dispatcher")
    there.do("remove_role", username="jaan")
    here.do("give_role", username="jaan", role="dispatcher")
    assert reset(here, "jaan") == ["account_used_elsewhere"]
    there.do("give_role", username="mari", role="manager")
    assert reset(here, "jaan") == []


def test_an_administrators_password_is_out_of_reach(here):
    User.objects.create_user("root", is_superuser=True)
    here.do("give_role", username="root", role="observer")
    assert reset(here, "root") == ["account_used_elsewhere"]


def test_a_password_that_one_manager_gave_opens_no_other_station(here, there):
    here.do("create_account", username="jaan", name="Jaan", role="dispatcher", password=NEW_PASSWORD)
    assert there.refused("give_role", username="jaan", role="dispatcher") == ["password_known_elsewhere"]
    jaan = User.objects.get(username="jaan")
    jaan.set_password("one of his own choosing")
    jaan.save()
    assert there.refused("give_role", username="jaan", role="dispatcher") == []


def test_a_contacts_address_is_changed_on_a_page(client, here):
    url = "/s/here/station/contact/?contact=mill"
    assert 'value="mill@railway.test"' in client.get(url).text
    assert 'value="555 0100"' in client.post(url, {"email": "nonsense", "phone": "555 0100"}).text
    assert "555 0100" in client.post(url, {"email": "new@railway.test", "phone": "555 0100"}, follow=True).text
    assert here.yard.get(Address, "mill").email == "new@railway.test"
