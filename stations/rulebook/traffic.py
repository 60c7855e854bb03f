"""Locomotive series and the limits on wagons."""

import re

from stations.rulebook.values import Band, Count, Measure, Section

# The documents mix alphabets, by look as well as by sound: ТЭМ2У, TƏM2Y and TEM2U are one series.
_LATIN = str.maketrans("ТЭЕƏМУYЧČСНГБАРКОХ", "TEEEMUUCCCHGBAPKOX")


def series_key(name: str) -> str:
    return re.sub(r"[\W_]", "", name.upper().translate(_LATIN))


class Series(Section):
    name: str
    aliases: tuple[str, ...] = ()
    length_m: Measure | None = None
    weight_norm_t: Measure | None = None
    """The heaviest consist that it may take out."""
    length_norm: Band | None = None
    """In wagons of the usual length. Past the lower figure needs a confirmation; past the higher is refused."""


class Wagons(Section):
    usual_length_m: Measure
    """Assumed, and marked so, for a wagon whose length nobody stated."""
    usual_axles: Count = 4
    usual_danger_class: str = ""
    """Assumed, and marked so, for loaded wagons of a list that says nothing of its goods."""
    conventional_length_m: Measure | None = None
    max_axle_load_t: Measure | None = None
    refused_marks: tuple[str, ...] = ()
    approval_marks: tuple[str, ...] = ()
    """Loads that move only with the holder's written approval."""
    barrier_wagons: Count = 3
    leaking_barrier_wagons: Count | None = None
    barrier_classes: tuple[str, ...] = ()
    """Danger classes kept away from a working locomotive. A wagon marked `special_care` is too."""
    flammable_classes: tuple[str, ...] = ("2.1", "3", "4")
    guard_after_hours: Count = 24
