"""The section of a station that has a hump."""

from stations.rulebook.values import Section


class Hump(Section):
    pass
