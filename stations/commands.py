"""Reports on the place itself: switches, tracks, the wind and contacts' addresses."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any, Literal

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, Field

from stations.desk import MANAGERS, Command, Desk
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import (
    Ask,
    AskReason,
    AskTrack,
    Choice,
    Line,
    Name,
    Speed,
    TrackName,
    among,
    contacts,
    fixed,
    sides,
)
from stations.inputs import tracks as all_tracks
from stations.records import Address, SwitchState, TrackState, Wind
from stations.rulebook import Rulebook
from stations.rules import DEFECTS, TRACK_CLOSED, fault_name
from stations.state import Snapshot
from stations.wording import phrase, say

TRACK_NOT_RESTRICTED = Reason("track_not_restricted", _("Track {track} is neither closed nor restricted."))
NO_WIND = Reason("no_wind", _("No strong wind is on record."))


def switches(yard: Snapshot) -> list[Choice]:
    return [Choice(switch.id, switch.id) for switch in yard.book.switches]


class SwitchReport(Command):
    switch: Annotated[str, among(switches), Ask(_("Switch"), "select", switches, leads=True)]

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return bool(book.switches)

    def recorded(self, desk: Desk) -> SwitchState:
        desk.mention("switch", self.switch)
        known = desk.get(SwitchState, self.switch) or SwitchState(key=self.switch, reported_at=desk.now)
        return replace(known, reported_at=desk.now)


class ReportSwitch(SwitchReport):
    command = "report_switch"
    title = _("Record a switch's position")
    told = _("Switch {switch}: {position}, {lock}.")
    topic = "place"

    position: Annotated[
        TrackName | None, Ask(_("Set for track"), "select", all_tracks, _("Leave empty if it leads to another switch."))
    ] = None
    padlocked: Annotated[bool, Ask(_("Padlocked"), "checkbox")] = False

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        known = desk.get(SwitchState, given.get("switch", ""))
        return {"position": known.position, "padlocked": known.padlocked} if known else {}

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(replace(self.recorded(desk), position=self.position or "", padlocked=self.padlocked))
        position = phrase(_("set for track {track}"), track=self.position) if self.position else _("set for no track")
        lock = _("padlocked") if self.padlocked else _("not padlocked")
        return {"switch": self.switch, "position": position, "lock": lock}


class ReportSwitchFault(SwitchReport):
    command = "report_switch_fault"
    title = _("Record a switch fault")
    told = _("Switch {switch} has a fault: {fault}. {use}")
    topic = "place"

    defect: Annotated[
        Annotated[str, among(fixed(DEFECTS))] | None,
        Ask(_("Defect that puts it out of use"), "select", fixed(DEFECTS)),
    ] = None
    fault: Annotated[Line, Ask(_("Or another fault"))] = ""
    out_of_use: Annotated[bool, Ask(_("Out of use"), "checkbox")] = False

    def check(self, desk: Desk) -> list[Finding]:
        if not self.defect and not self.fault:
            raise InputError({"fault": [gettext("Choose a defect, or say what the fault is.")]})
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        known = self.recorded(desk)
        # A lesser fault reported later must not put the switch back in use.
        out_of_use = known.out_of_use or self.out_of_use or self.defect is not None
        fault = self.defect or (known.fault if known.fault in DEFECTS else self.fault)
        desk.put(replace(known, fault=fault, out_of_use=out_of_use))
        reported = [DEFECTS[self.defect]] if self.defect else []
        return {
            "switch": self.switch,
            "fault": [*reported, self.fault] if self.fault else reported,
            "use": _("It is out of use.") if out_of_use else _("It stays in use."),
        }


class RepairSwitch(SwitchReport):
    command = "repair_switch"
    title = _("Record a switch as repaired")
    told = _("Switch {switch} is back in order, confirmed by {confirmed_by}. The fault was: {fault}.")
    topic = "place"

    confirmed_by: Annotated[Name, Ask(_("Confirmed by"))]

    def apply(self, desk: Desk) -> dict[str, Any]:
        known = self.recorded(desk)
        desk.put(replace(known, fault="", out_of_use=False))
        return {"switch": self.switch, "confirmed_by": self.confirmed_by, "fault": fault_name(known)}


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
        return [TRACK_CLOSED(track=self.track, reason=known.reason)] if known and known.closed else []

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


def wind_directions(yard: Snapshot) -> list[Choice]:
    return [*sides(yard), Choice("both", _("Either way (it veers)"))]


def wind_direction(book: Rulebook, toward: str) -> object:
    return _("either side") if toward == "both" else book.side_name(toward)


def wind_line(yard: Snapshot) -> str:
    wind = yard.get(Wind, Wind.key)
    if wind is None:
        return ""
    return say(
        _("Strong wind since {since}, toward: {toward}."),
        since=wind.since,
        toward=wind_direction(yard.book, wind.toward),
    )


class ReportWind(Command):
    command = "report_wind"
    title = _("Record strong wind")
    told = _("Strong wind ({speed}), pushing wagons toward: {toward}.")
    topic = "shoes"

    toward: Annotated[Literal["odd", "even", "both"], Ask(_("It would push wagons toward"), "radio", wind_directions)]
    speed_ms: Annotated[
        Annotated[int, Field(gt=0, le=100)] | None,
        Ask(_("Speed, m/s"), "number", help=_("It may be declared strong without a figure.")),
    ] = None

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        text = _("Wind over {speed} m/s is strong. Each group then needs {shoes} more shoes at its leeward end.")
        return [say(text, speed=desk.book.securing.strong_wind_ms, shoes=desk.book.securing.wind_shoes)]

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(Wind(toward=self.toward, speed_ms=self.speed_ms, since=desk.now))
        speed = phrase(_("{speed} m/s"), speed=self.speed_ms) if self.speed_ms else _("declared without a figure")
        return {"toward": wind_direction(desk.book, self.toward), "speed": speed}


class EndWind(Command):
    command = "end_wind"
    title = _("Record that the wind has dropped")
    told = _("The strong wind has dropped.")
    topic = "shoes"

    def check(self, desk: Desk) -> list[Finding]:
        return [] if desk.get(Wind, Wind.key) else [NO_WIND()]

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.drop(desk.need(Wind, Wind.key))
        return {}


def email_address(text: str) -> str:
    try:
        validate_email(text)
    except ValidationError:
        raise ValueError(gettext("“{value}” is not an e-mail address.").format(value=text[:80])) from None
    return text


Email = Annotated[str, Field(max_length=254), AfterValidator(email_address)]


class SetAddress(Command):
    command = "set_address"
    title = _("Change a contact's address")
    told = _("{contact} is now reached at {email}, telephone {phone}.")
    roles = MANAGERS
    correctable = False

    contact: Annotated[str, among(contacts()), Ask(_("Contact"), "select", contacts(), leads=True)]
    email: Annotated[Email, Ask(_("E-mail"))]
    phone: Annotated[Line, Ask(_("Telephone"))] = ""

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        known = desk.get(Address, given.get("contact", ""))
        return {"email": known.email, "phone": known.phone} if known else {}

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(Address(key=self.contact, email=self.email, phone=self.phone))
        return {"contact": desk.book.contact[self.contact].name, "email": self.email, "phone": self.phone}
