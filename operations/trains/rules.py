"""One train in a section, and what a train may carry."""

from collections.abc import Collection, Iterator, Sequence

from django.utils.translation import gettext_lazy as _

from operations.trains.records import LineUse, Overrun, WagonDefect
from operations.trains.station import SIGNAL_NAMES, line_name, line_of, trains_of
from operations.wagons.lists import MARKS
from operations.wagons.particulars import Particulars
from operations.wagons.records import Wagon
from operations.wagons.rules import in_classes, is_dangerous
from stations.findings import Finding, Reason
from stations.rulebook import Rulebook, Side
from stations.state import Snapshot
from stations.wording import Words

_WAIT_FOR_IT = _("Wait until it has arrived, or until the section is on record as free.")
LINE_PERMITTED = Reason("line_permitted", _("Train {train} holds the permission on the {line} line."), _WAIT_FOR_IT)
LINE_OCCUPIED = Reason("line_occupied", _("Train {train} is on the {line} line."), _WAIT_FOR_IT)
TRAIN_UNPROVEN = Reason(
    "train_unproven",
    _("Train {train} from {line} is not known to have arrived complete."),
    _("Have the last wagon's number checked. Until then give no arrival message, and send nothing onto that line."),
)
ARRIVAL_UNTOLD = Reason(
    "arrival_untold",
    _("{line} has not been told that train {train} has arrived."),
    _("Give the arrival message first."),
)
LINES_EXCLUSIVE = Reason(
    "lines_exclusive",
    _("The {line} line is taken by train {train}, and the {other} line cannot hold a permission at the same time."),
    _WAIT_FOR_IT,
)
THROAT_PROTECTS_LINE = Reason(
    "throat_protects_line",
    _("The switches stay set for a free track until train {train} has reached {line}."),
    _WAIT_FOR_IT,
)
SIGNAL_OVERRUN = Reason(
    "signal_overrun",
    _("Train {train} has passed the {signal} at danger without authority ({line} line)."),
    _("Stop all movements by radio, and call the neighbour and the train dispatcher. Record when traffic may resume."),
)
WAGON_EXCLUDED = Reason(
    "wagon_excluded",
    _("Wagon {wagon} may not run in a train: {defects}."),
    _("Leave it behind, or have it put right and record that."),
)
PEOPLE_UNPROTECTED = Reason(
    "people_unprotected",
    _("Wagons with people must stand together, with another wagon between them and each end of the train."),
    _("Have the train marshalled anew."),
)
CLASSES_TOGETHER = Reason(
    "classes_together",
    _("Track {track}: class {danger_class} together with other dangerous goods ({wagons})."),
    _("Keep them on different tracks."),
)

# What keeps a wagon out of a freight train (TKE §42(3)), but for a load out of gauge, which has its own approval.
DEFECTS: dict[str, Words] = {
    "overloaded": _("loaded past its capacity"),
    "load_loose": _("an open load that is wrongly laid or fastened"),
    "springs": _("a leaning body, or sagging springs"),
    "roof": _("a torn or broken roof"),
    "derailed": _("not passed as fit since a derailment or accident"),
    "repair_mark": _("no mark of its scheduled repair"),
    "covers_open": _("open sides, hoppers, lids or hatches"),
    "gondola_doors": _("a gondola's open doors, or hatches on one latch"),
    "van_doors": _("an empty van's open or unlatched doors"),
    "wheels_soiled": _("residue on the wheel treads"),
    "leaking": _("a leak"),
    "faulty": _("another fault"),
}

# The marks by which the rules of shunting know a defect.
DEFECT_MARKS = ("faulty", "leaking")

_BY_STATE = {
    "permitted": LINE_PERMITTED,
    "occupied": LINE_OCCUPIED,
    "unproven": TRAIN_UNPROVEN,
    "complete": ARRIVAL_UNTOLD,
}


def use_key(line: str, train: str) -> str:
    return f"{line}/{train}"


def use_finding(book: Rulebook, use: LineUse) -> Finding:
    return _BY_STATE[use.state](train=use.train, line=line_name(book, use.line))


def line_findings(yard: Snapshot, line: str, own: Sequence[LineUse] = ()) -> Iterator[Finding]:
    """What stands against a permission on the line, leaving out the train's `own` claims."""
    tied = {other for group in trains_of(yard.book).exclusive_lines if line in group for other in group}
    for use in (use for use in yard.all(LineUse) if use not in own):
        if use.line == line:
            yield use_finding(yard.book, use)
        elif use.line in tied:
            taken, wanted = line_name(yard.book, use.line), line_name(yard.book, line)
            yield LINES_EXCLUSIVE(train=use.train, line=taken, other=wanted)


def protection_findings(yard: Snapshot, sides: Collection[Side]) -> Iterator[Finding]:
    """It follows from the train on the line, not from its protocol, which may be late or cancelled."""
    for use in yard.all(LineUse):
        line = line_of(yard.book, use.line)
        # A train of unknown kind may be of any.
        protected = use.train_kind in line.protected_kinds if use.train_kind else bool(line.protected_kinds)
        if protected and line.side in sides and (use.way, use.state) == ("exit", "occupied"):
            yield THROAT_PROTECTS_LINE(train=use.train, line=line.name)


def overrun_finding(book: Rulebook, overrun: Overrun) -> Finding:
    return SIGNAL_OVERRUN(train=overrun.key, signal=SIGNAL_NAMES[overrun.way], line=line_name(book, overrun.line))


def defects_of(yard: Snapshot, wagon: Wagon) -> list[Words]:
    if found := yard.get(WagonDefect, wagon.key):
        return [DEFECTS[name] for name in found.defects]
    return [MARKS[mark] for mark in wagon.particulars.marks if mark in DEFECT_MARKS]


def exclusion_findings(yard: Snapshot, wagons: Sequence[Wagon]) -> Iterator[Finding]:
    for wagon in wagons:
        if defects := defects_of(yard, wagon):
            yield WAGON_EXCLUDED(wagon=wagon.key, defects=defects)


def people_findings(wagons: Sequence[Particulars]) -> Iterator[Finding]:
    places = [index for index, wagon in enumerate(wagons) if "people" in wagon.marks]
    if places and (places[0] == 0 or places[-1] == len(wagons) - 1 or places[-1] - places[0] >= len(places)):
        yield PEOPLE_UNPROTECTED()


def goods_kept_apart(book: Rulebook, wagons: Sequence[Particulars]) -> tuple[list[Particulars], list[Particulars]]:
    """The wagons of the classes that are kept apart, and the other dangerous ones."""
    classes = book.trains.dangerous_goods.kept_apart if book.trains else ()
    dangerous = [wagon for wagon in wagons if is_dangerous(wagon)]
    apart = [wagon for wagon in dangerous if in_classes(wagon, classes)]
    return apart, [wagon for wagon in dangerous if not in_classes(wagon, classes)]


def mixing_findings(book: Rulebook, track: str, wagons: Sequence[Particulars]) -> Iterator[Finding]:
    apart, others = goods_kept_apart(book, wagons)
    if apart and others:
        numbers = [wagon.number or "?" for wagon in others[:5]]
        yield CLASSES_TOGETHER(track=track, danger_class=apart[0].main_class, wagons=numbers)


def is_faulty_and_dangerous(wagon: Particulars) -> bool:
    return is_dangerous(wagon) and bool({*DEFECT_MARKS} & {*wagon.marks})
