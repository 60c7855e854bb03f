from benchmarks.ageing import lengthen_journal
from benchmarks.scene import stocked, work_round
from stations.models import Checkpoint, Entry
from tests.support.wagons import tanks


def test_the_benchmarks_copied_journal_verifies_and_can_be_worked_on(transactional_db):
    driver, consist = stocked("yard", 25), tanks(4)
    work_round(driver, consist)
    first = driver.yard.site.head + 1
    work_round(driver, consist, means="telephone", taken_by="Kask")
    lengthen_journal(driver.station, first, 420)
    assert Entry.objects.count() >= 420
    assert {200, 400} <= set(Checkpoint.objects.values_list("number", flat=True))
    work_round(driver, consist)
    assert driver.journal_faults() == []
