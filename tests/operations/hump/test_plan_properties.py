"""Random trains against a judge written from the instruction, which shares no code with the planner."""

from decimal import Decimal
from itertools import pairwise, product

from hypothesis import given, settings
from hypothesis import strategies as st

from operations.hump.planner import Fill, Routed, plan_cuts
from operations.wagons.lists import MARKS
from operations.wagons.particulars import Particulars
from stations.rulebook import read_rulebook, shipped_rulebooks

HUMP = read_rulebook(shipped_rulebooks()["ulemiste"]).hump
GROUP_II = {
    *("people", "gas_tank", "out_of_gauge", "transporter", "coupled_transporter", "locomotive", "multiple_unit"),
    *("refrigerated_train", "passenger_coach", "crane", "track_machine", "no_hump", "special_care", "snow_machine"),
}
GROUP_III = {"no_crest", "power_unit", "rescue_train", "passenger_train", "locomotive_train"}
REACHED_BY_A_BYPASS = {"11", "12", "13", "14", "27", "28"}
SEEDED = {"derandomize": True, "deadline": None, "database": None}


def protected(wagon):
    return wagon.danger_class[:1] in ("1", "2") or bool({"people", "gas_tank"} & {*wagon.marks})


def own_way(wagon):
    marks, loaded = set(wagon.marks), wagon.loaded is not False
    long_transporter = marks & {"transporter", "coupled_transporter"} and wagon.axles >= 12
    if marks & GROUP_III or long_transporter or ("coupled_transporter" in marks and loaded):
        return "bypass"
    return "with_locomotive" if marks & GROUP_II or protected(wagon) or ("car_carrier" in marks and loaded) else "hump"


def ways(train, covers):
    """Each wagon's way, found by standing the wagons on their tracks. True marks a protected one."""
    tracks = {track: [True] + [False] * cover for track, cover in covers.items()}
    for routed in train:
        standing, way = tracks.setdefault(routed.track, []), own_way(routed.wagon)
        yield "with_locomotive" if way == "hump" and any(standing[-10:]) else way
        if way != "bypass" or routed.track in REACHED_BY_A_BYPASS:
            standing.append(protected(routed.wagon))
        elif protected(routed.wagon):
            standing.insert(0, True)


def legal(cut):
    """For a run of (routed, way)."""
    wagons, track = [routed.wagon for routed, _way in cut], cut[0][0].track
    return (
        len({(routed.track, way) for routed, way in cut}) == 1
        and sum(wagon.axles for wagon in wagons) <= 60
        and not (track == "11" and len(wagons) > 1 and any("long_base" in wagon.marks for wagon in wagons))
        and not any(protected(ahead) and not protected(behind) for ahead, behind in pairwise(wagons))
    )


def fewest(train):
    """Tries every way of parting the train."""
    counts = []
    for parted in product([False, True], repeat=len(train) - 1):
        edges = [0, *(index for index, here in enumerate(parted, start=1) if here), len(train)]
        if all(legal(train[start:end]) for start, end in pairwise(edges)):
            counts.append(len(edges) - 1)
    return min(counts)


# Runs for one track, and axle counts that add up to the limit, so that full cuts and full covers do come up.
kinds = st.fixed_dictionaries(
    {
        "axles": st.sampled_from([4, 20, 20, 30, 30, 8, 12]),
        "loaded": st.sampled_from([True, False, None]),
        "danger_class": st.sampled_from([""] * 8 + ["1.1", "2", "2.1", "3"]),
        "marks": st.sampled_from([(), (), (), ("long_base",)]) | st.lists(st.sampled_from(list(MARKS)), max_size=2),
    }
)
PLAIN = {"axles": 4, "loaded": True, "danger_class": "", "marks": ()}
TRACKS = st.sampled_from(["11", "11", "12", "24", "27"])
covers = st.dictionaries(TRACKS, st.integers(0, 11), max_size=2)


def trains(longest):
    runs = st.lists(
        st.tuples(TRACKS, kinds | st.just(PLAIN), st.integers(1, min(12, longest // 2))), min_size=1, max_size=12
    )

    def build(runs):
        rows = [(track, kind) for track, kind, times in runs for _ in range(times)][:longest]
        return [
            Routed(Particulars(number=str(index), length_m=Decimal(14), **kind), track)
            for index, (track, kind) in enumerate(rows)
        ]

    return runs.map(build)


def planned(train, covers):
    return plan_cuts(HUMP, train, {track: Fill(wagons=cover + 1, cover=cover) for track, cover in covers.items()})


@settings(max_examples=100, **SEEDED)
@given(trains(60), covers)
def test_no_wagon_is_lost_reordered_or_misrouted(train, covers):
    cuts = planned(train, covers)
    assert [(wagon, cut.track) for cut in cuts for wagon in cut.wagons] == [(one.wagon, one.track) for one in train]
    assert all(cut.wagons and cut.why for cut in cuts)


@settings(max_examples=200, **SEEDED)
@given(trains(60), covers)
def test_no_restricted_wagon_rolls_free_and_every_cut_is_legal(train, covers):
    cuts = planned(train, covers)
    assert [cut.method for cut in cuts for _wagon in cut.wagons] == list(ways(train, covers))
    assert all(legal([(Routed(wagon, cut.track), cut.method) for wagon in cut.wagons]) for cut in cuts)


@settings(max_examples=200, **SEEDED)
@given(trains(10), covers)
def test_no_legal_plan_has_fewer_cuts(train, covers):
    assert len(planned(train, covers)) == fewest(list(zip(train, ways(train, covers), strict=True)))
