"""Closing a track, or restricting its speed."""

from typing import Annotated, Any

from django.utils.translation import gettext_lazy as _

from stations.desk import Command, Desk
from stations.findings import Finding, Reason
from stations.inputs import (
    Ask,
    AskReason,
    AskTrack,
    Choice,
    Name,
    Speed,
    TrackName,
)
from stations.records import TrackState
from stations.rules import TRACK_CLOSED, slowing_findings
from stations.state import Snapshot

TRACK_NOT_RESTRICTED = Reason("track_not_restricted", _("Track {track} is neither closed nor restricted."))


class CloseTrack(Command):
    command = "close_track"
    title = _("Close a track")
    told = _("Track {track} closed: {reason}")
    topic = "place"

    track: AskTrack
    reason: AskReason

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(TrackState(key=self.track, closed=True, reason=self.reason, since=desk.now))
        return self.model_dump()


class RestrictTrack(Command):
    command = "restrict_track"
    title = _("Restrict a track's speed")
    told = _("Track {track} restricted to {speed_kmh} km/h: {reason}")
    topic = "place"

    track: AskTrack
    speed_kmh: Annotated[Speed, Ask(_("Speed, km/h"), "number")]
    reason: AskReason

    def check(self, desk: Desk) -> list[Finding]:
        known = desk.get(TrackState, self.track)
        if known and known.closed:
            return [TRACK_CLOSED(track=self.track, reason=known.reason)]
        return list(slowing_findings(desk.book, [self.track], self.speed_kmh))

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(TrackState(key=self.track, speed_kmh=self.speed_kmh, reason=self.reason, since=desk.now))
        return self.model_dump()


def restricted_tracks(yard: Snapshot) -> list[Choice]:
    return [Choice(state.key, state.key, state.reason) for state in yard.all(TrackState)]


class ReopenTrack(Command):
    command = "reopen_track"
    title = _("Lift a closure or restriction")
    told = _("Track {track} is open without restriction, confirmed by {confirmed_by}.")
    topic = "place"
    directs = True

    track: Annotated[TrackName, Ask(_("Track"), "select", restricted_tracks)]
    confirmed_by: Annotated[Name, Ask(_("Confirmed by"))]

    def check(self, desk: Desk) -> list[Finding]:
        return [] if desk.get(TrackState, self.track) else [TRACK_NOT_RESTRICTED(track=self.track)]

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.drop(desk.need(TrackState, self.track))
        return self.model_dump()
