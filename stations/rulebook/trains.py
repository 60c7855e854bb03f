"""The section of a station that works trains."""

from stations.rulebook.values import Section


class Trains(Section):
    pass
