import pytest

from brakeshoes.records import Shoe
from operations.editions.references import names_in, references
from stations.chain import digest
from stations.desk import Role
from stations.door import Forbidden
from stations.input_errors import InputError
from stations.models import Edition
from stations.opening import create_station
from stations.records import Address, SwitchState
from stations.rulebook import shipped_rulebooks
from tests.support.driver import Driver, against, cautions, live_station, member
from tests.support.environment import ROOT
from tests.support.rulebooks import CONTACTS, MINIMAL, edited
from tests.support.wagons import tanks

SOURCE = MINIMAL + CONTACTS
WITHOUT_32 = ("id: 32,", "id: 33,", "[31, 32]", "[31, 33]")
SECOND_RACK = ("shoes: 8}", "shoes: 8}\n    - {id: mill, name: At the mill, shoes: 2}")


@pytest.fixture
def manager(db):
    return Driver(live_station(source=SOURCE), role=Role.MANAGER)


def activate(manager, *changes, source=SOURCE, **more):
    data = {"source": edited(source, *changes), "replaces": manager.yard.site.edition, **more}
    return manager.attempt("activate_rulebook", **data)


def said(outcome):
    return " ".join(finding.message for finding in outcome.findings)


def test_an_edition_takes_effect_and_the_journal_vouches_for_its_text(manager):
    outcome = activate(manager, "length_m: 180", "length_m: 170", "name: Näidise", "name: Uus", note="Remeasured")
    assert outcome.findings == []
    assert manager.yard.book.track["32"].length_m == 170
    assert (manager.station.edition, manager.station.name) == (2, "Uus")
    stored = Edition.objects.get(station=manager.station, number=2)
    assert outcome.data == {"edition": 2, "rulebook_digest": digest(stored.source), "note": "Remeasured"}
    assert manager.do("remark", text="After").entry.edition == 2
    assert manager.journal_faults() == []
    assert manager.refused("correct_entry", entry=outcome.entry.number, reason="No") == ["not_correctable"]


def test_only_a_manager_activates(manager):
    with pytest.raises(Forbidden):
        activate(Driver(manager.station, "jaan"), "180", "170")


def test_a_faulty_text_is_not_journalled(manager):
    with pytest.raises(InputError, match="Line 12"):
        activate(manager, "length_m: 180", "length_m: x")
    assert manager.yard.site.head == 1


def test_an_unchanged_or_outdated_text_is_refused(manager):
    assert against(activate(manager)) == ["edition_unchanged"]
    activate(manager, "180", "170")
    assert against(activate(manager, "240", "230", replaces=1)) == ["edition_superseded"]


@pytest.mark.parametrize(
    ("occupy", "named"),
    [
        (lambda at: at.stand("32", tanks(2)), "wagons ("),
        (lambda at: at.do("report_shoes", shoes="3", place="track", track="32"), "shoes (N-3)"),
        (lambda at: at.do("report_locomotive", locomotive="TGM4 7", track="32", side="odd"), "locomotives (TGM4 7)"),
        (lambda at: at.do("close_track", track="32", reason="Rail"), "closures"),
        (lambda at: at.do("report_switch", switch="5", position="32", padlocked=True), "padlocked switches (5)"),
        (lambda at: at.step(at.begin("reception", locomotives="TGM4"), reception_track="32"), "protocols (1)"),
    ],
    ids=["wagons", "shoe", "locomotive", "closure", "padlock", "reservation"],
)
def test_a_track_in_use_cannot_be_removed(manager, occupy, named):
    occupy(manager)
    outcome = activate(manager, *WITHOUT_32)
    assert against(outcome) == ["edition_strands"]
    assert "track 32" in said(outcome)
    assert named in said(outcome)
    assert manager.yard.site.edition == 1


def test_a_free_track_can_be_removed_with_what_nobody_needs(manager):
    manager.stand("31", tanks(2))
    manager.do("report_switch", switch="5", position="32")
    assert against(activate(manager, *WITHOUT_32)) == []
    assert manager.yard.all(SwitchState) == ()
    assert manager.journal_faults() == []


def test_a_track_with_wagons_cannot_become_part_of_another(manager):
    manager.stand("32", tanks(2))
    assert against(activate(manager, "id: 32,", "id: 32, part_of: 31,")) == ["edition_strands"]


def test_striking_out_cannot_bring_wagons_back_to_a_removed_track(manager):
    manager.do("report_wagons", track="32", wagons=tanks(1))
    gone = manager.do("report_wagons_gone", wagons=manager.standing("32")[0], reason="Left")
    activate(manager, *WITHOUT_32)
    assert manager.refused("correct_entry", entry=gone.entry.number, reason="Slip") == ["built_upon"]


def test_a_faulty_switch_cannot_be_renamed_until_repaired(manager):
    manager.do("report_switch_fault", switch="5", defect="gap")
    assert against(activate(manager, "id: 5,", "id: 6,")) == ["edition_strands"]
    manager.do("repair_switch", switch="5", confirmed_by="Tamm")
    assert against(activate(manager, "id: 5,", "id: 6,")) == []


def test_a_contact_stays_while_wagons_or_accounts_are_its(manager):
    manager.stand("31", tanks(1))
    assert "wagons (" in said(activate(manager, "id: haulier", "id: other"))
    account = member(manager.station, "miller", Role.RAILWAY, "mill")
    assert "miller" in said(activate(manager, "kind: railway", "kind: other"))
    account.delete()
    assert against(activate(manager, "id: mill,", "id: sawmill,")) == []
    assert manager.yard.get(Address, "mill") is None


def test_a_live_station_needs_the_address_of_a_new_recipient(manager):
    source = SOURCE + "  - {id: junction, kind: station, name: J, email: j@j.test}\n"
    source += "notices: {readiness: {title: Ready, to: [junction], subject: Ready, body: Ready}}\n"
    with pytest.raises(InputError, match="junction: A live station needs this address"):
        activate(manager, source=source)
    assert against(activate(manager, source=source, addresses={"junction": "typed@railway.test"})) == []
    assert manager.yard.get(Address, "junction").email == "typed@railway.test"


def test_a_stricter_norm_is_foretold_and_raises_an_alarm(manager):
    manager.stand("31", tanks(10))
    assert manager.alarms() == []
    outcome = activate(manager, "{1: 4-60, 2: 64-68}", "{1: 4-36, 2: 40-68}")
    assert (against(outcome), cautions(outcome)) == ([], ["edition_raises_alarm"])
    assert "Track 31" in said(outcome)
    assert manager.alarms() == ["short_of_shoes"]


@pytest.mark.parametrize(
    "change",
    [("id: 31,", "id: 31, standing: false,"), ("[31, 32]", "[32]"), ("{1: 4-60, 2: 64-68}", "{1: 4-36}")],
)
def test_wagons_are_not_left_where_no_shoes_would_secure_them(manager, change):
    manager.stand("31", tanks(10))
    assert against(activate(manager, *change)) == ["edition_has_no_norm"]


def shoes(manager):
    return {shoe.key: shoe.rack for shoe in manager.yard.all(Shoe) if shoe.place != "written_off"}


def test_a_rack_gains_new_numbers_and_no_shoe_moves(manager):
    before = shoes(manager)
    outcome = activate(manager, *SECOND_RACK, "shoes: 8", "shoes: 9")
    assert cautions(outcome) == ["edition_adds_shoes"] * 2
    assert shoes(manager) == before | {"N-9": "gate", "N-10": "mill", "N-11": "mill"}


def test_shoes_added_by_hand_or_moved_between_racks_are_not_made_twice(manager):
    manager.do("add_shoes", shoes="9", rack="gate")
    activate(manager, "shoes: 8", "shoes: 9")
    outcome = activate(manager, *SECOND_RACK, "shoes: 8", "shoes: 7")
    assert cautions(outcome) == ["edition_miscounts_shoes"] * 2
    assert len(shoes(manager)) == 9


def test_a_rack_goes_only_once_its_shoes_are_on_another(manager):
    activate(manager, *SECOND_RACK)
    assert "shoes (N-9, N-10)" in said(activate(manager))
    manager.do("report_shoes", shoes="9 10", place="rack", rack="gate")
    assert against(activate(manager)) == []


def test_the_prefix_changes_only_once_the_old_shoes_are_written_off(manager):
    assert against(activate(manager, "N-", "K-")) == ["edition_renames_shoes"]
    manager.do("write_off_shoes", shoes="1-8", reason="Repainted")
    assert against(activate(manager, "N-", "K-")) == []
    assert list(shoes(manager)) == [f"K-{number}" for number in range(1, 9)]


def test_zones_do_not_change_under_a_reserved_throat(manager):
    zones = ("switches:", "zones: [{id: west, name: West}]\nswitches:")
    run = manager.begin("reception", locomotives="TGM4")
    manager.step(run)
    assert against(activate(manager, *zones)) == ["edition_moves_ground"]
    manager.walk(run)
    assert against(activate(manager, *zones)) == []


def test_a_running_protocol_keeps_its_steps_and_takes_the_new_norm(manager):
    run = manager.begin("reception", locomotives="TGM4", wagons=tanks(10))
    activate(manager, "id: reception", "id: entry", "id: arrival", "id: in", "even: {shoes: 1}", "even: {shoes: 2}")
    manager.walk(run, until="arrival", reception_track="31")
    manager.walk(run)
    assert len([shoe for shoe in manager.yard.all(Shoe) if shoe.side == "even"]) == 2
    assert manager.at(manager.walk(manager.begin("entry", locomotives="TGM4 2"), until="in")) == "in"


def test_a_line_and_the_section_on_trains_stay_while_a_fault_refers_to_them(db):
    source = (ROOT / "tests/operations/trains/files/metsa.yaml").read_text(encoding="utf-8")
    manager = Driver(live_station(source=source), role=Role.MANAGER)
    line = manager.yard.book.trains.lines[0].id
    renamed = source.replace(f"id: {line},", "id: renamed,").replace(f"id: {line}\n", "id: renamed\n")
    fault = manager.do("report_equipment_fault", equipment="block", line=line, text="Dark")
    assert f"the line “{line}”" in said(activate(manager, source=renamed))
    assert "the section on trains" in said(activate(manager, source=MINIMAL))
    manager.do("correct_entry", entry=fault.entry.number, reason="Slip")
    assert against(activate(manager, source=renamed)) == []


@pytest.mark.parametrize("name", shipped_rulebooks())
def test_a_busy_station_takes_a_harmless_edition(db, name):
    source = shipped_rulebooks()[name]
    manager = Driver(create_station(name, source), role=Role.MANAGER)
    yard = manager.yard
    assert [one for one in references(yard) if one.name not in names_in(yard.book)[one.sort]] == []
    outcome = activate(manager, source=source + "# Reviewed.\n")
    assert (outcome.findings, outcome.entry.changes) == ([], [])
    # Nothing of the yard may be left behind on tracks that another station's rulebook lacks.
    assert "edition_strands" in against(activate(manager, source=MINIMAL))


def test_an_authority_stays_while_a_protocol_might_call_for_it(db):
    source = shipped_rulebooks()["liiva"]
    manager = Driver(live_station("liiva"), role=Role.MANAGER)
    renamed = source.replace(f"id: {manager.yard.book.trains.authorities[-1].id}\n", "id: renamed\n")
    manager.do("report_locomotive", locomotive="TEM2 1 (17 m)", track="3", side="odd")
    run = manager.begin("shunting", track="4")
    assert against(activate(manager, source=renamed)) == ["edition_moves_ground"]
    manager.do("cancel_protocol", run=run, reason="Not needed")
    assert against(activate(manager, source=renamed)) == []
