import pytest

from operations.handbook.clauses import cited_clauses, explain
from operations.handbook.national import national_rules
from stations.rulebook import read_rulebook, shipped_rulebooks
from tests.support.driver import member


def page(client, path, **query):
    response = client.get(f"/s/live/{path}", query)
    assert response.status_code == 200
    return response.text


def test_the_page_holds_signals_contacts_and_clauses(signed_in):
    text = page(signed_in, "rules/")
    for expected in ("112", "Hump signals", "One blue light", "One long and three short", "TKE §41(5)", "Termoil 2.11"):
        assert expected in text


@pytest.mark.parametrize(
    ("clause", "sound"),
    [
        ("29.13.1", "—"),
        ("29.13.2", "— —"),
        ("29.13.3", "• •"),
        ("29.13.4", "• • •"),
        ("32.3", "— • • •"),
        ("32.4", "— • •"),
    ],
)
def test_sound_signals_are_those_of_annex_3(clause, sound):
    sounds = {signal.clause: signal.sound for table in national_rules().signals for signal in table.signals}
    assert sounds[f"TKE annex 3 {clause}"] == sound


@pytest.mark.parametrize("query", ["FIRE", "tulekahju", "пожар", "32.4", "kaks luhikest korduvalt"])
def test_search_finds_by_any_language_or_number_and_drops_the_rest(signed_in, query):
    text = page(signed_in, "rules/", q=query)
    assert "One long and two short" in text
    assert "One blue light" not in text


def test_a_search_without_result_says_so_and_stays_text(signed_in):
    assert "Nothing holds “&lt;b&gt;zz”" in page(signed_in, "rules/", q="<b>zz")


def test_a_typed_telephone_number_is_listed(signed_in, termoil):
    termoil.membership.role = "manager"
    termoil.actor = termoil.membership.actor
    termoil.do("set_address", contact="maardu", email="a@railway.test", phone="555 0100")
    assert "555 0100" in page(signed_in, "rules/")


def test_a_cited_clause_links_to_its_explanation_with_the_stations_reading(signed_in):
    assert 'href="/s/live/rules/clause/?cited=Termoil%202.23.1"' in page(signed_in, "begin/reception/")
    text = page(signed_in, "rules/clause/", cited="TKE §41(5)")
    assert "three barrier wagons" in text
    assert "not for each oil tank" in text


def test_an_unknown_clause_is_not_guessed_at(signed_in):
    assert "has no explanation" in page(signed_in, "rules/clause/", cited="Termoil 99.9")


def test_a_carrier_may_read_a_clause_and_not_the_stations_telephone_list(client, termoil):
    client.force_login(member(termoil.station, "vedaja", "carrier", "carrier").user)
    assert "fouling posts" in page(client, "rules/clause/", cited="TKE §41(4)")
    assert client.get("/s/live/rules/").status_code == 403


def test_a_sub_item_takes_its_subsections_explanation():
    book = read_rulebook(shipped_rulebooks()["termoil"])
    assert explain(book, "TKE §42(3)1").clause == "TKE §42(3)"
    assert explain(book, "TKE §42(2)") is None


def test_clauses_are_gathered_from_steps_cites_norms_tracks_and_hazards():
    cited = cited_clauses(read_rulebook(shipped_rulebooks()["termoil"]))
    assert {"Termoil 2.6.2", "TKE §48(9)", "Termoil 3.4", "Termoil 3.6", "Termoil 4.2.1"} <= set(cited)
