"""When a notice needs the telephone, and which warnings touch a movement."""

from collections.abc import Iterable, Iterator, Sequence

from django.utils.translation import gettext_lazy as _

from notifications.records import OpenNotice, TrackWarning
from stations.findings import Finding, Reason
from stations.records import Address
from stations.rules import shares_rails, track_states
from stations.state import Snapshot
from stations.wording import phrase

_TELEPHONE = _("Telephone {contact}, and record who took it.")
NOTICE_NOT_SENT = Reason("notice_not_sent", _("{title} {number} has not been sent to {contact}."), _TELEPHONE)
NO_MAIL_SERVER = Reason(
    "no_mail_server", _("{title} {number}: nothing was sent, as no mail server is set."), _TELEPHONE
)
NOTICE_UNACKNOWLEDGED = Reason(
    "notice_unacknowledged", _("{title} {number} has not been acknowledged by {contact}."), _TELEPHONE
)
WARNING_IN_FORCE = Reason("warning_in_force", _("Warning {number}, track {tracks}: {text} ({terms})"), caution=True)

UNSENT = {
    "delayed": NOTICE_NOT_SENT,
    "failed": NOTICE_NOT_SENT,
    "cancelled": NOTICE_NOT_SENT,
    "no_server": NO_MAIL_SERVER,
}
SENT = ("handed_over", "mailbox")


def contact_name(yard: Snapshot, contact: str) -> object:
    return yard.book.contact[contact].name if contact in yard.book.contact else contact


def _with_phone(yard: Snapshot, contact: str) -> object:
    address = yard.get(Address, contact)
    name = contact_name(yard, contact)
    return phrase(_("{name} ({phone})"), name=name, phone=address.phone) if address and address.phone else name


def notice_findings(yard: Snapshot, notice: OpenNotice) -> Iterator[Finding]:
    if notice.acknowledged_by:
        return
    overdue = notice.acknowledge_by is not None and notice.acknowledge_by <= yard.now
    own = {contact.id for contact in yard.book.contacts_of("own")}
    for contact, status in sorted(copy for copy in notice.delivery.items() if copy[0] not in own):
        reason = UNSENT.get(status)
        if reason is None and overdue:
            reason = NOTICE_UNACKNOWLEDGED if status in SENT else NOTICE_NOT_SENT
        if reason:
            yield reason(title=notice.title, number=notice.number, contact=_with_phone(yard, contact))


def is_settled(notice: OpenNotice) -> bool:
    needs_no_answer = notice.acknowledge_by is None and all(status in SENT for status in notice.delivery.values())
    return not notice.run and (bool(notice.acknowledged_by) or needs_no_answer)


def warnings_in_force(yard: Snapshot) -> list[TrackWarning]:
    """Those still to begin count too: a movement ordered now may run into them."""
    return [one for one in yard.all(TrackWarning) if one.valid_until is None or one.valid_until > yard.now]


def warnings_on(yard: Snapshot, tracks: Iterable[str]) -> list[TrackWarning]:
    tracks = list(tracks)
    return [
        warning
        for warning in warnings_in_force(yard)
        if any(shares_rails(yard.book, track, warned) for track in tracks for warned in warning.tracks)
    ]


def speed_on(yard: Snapshot, tracks: Sequence[str]) -> int | None:
    """The lowest of the tracks' own limits, their restrictions and their warnings."""
    limits = [yard.book.whole(track).speed_kmh for track in tracks]
    limits += [state.speed_kmh for track in tracks for state in track_states(yard, track)]
    limits += [warning.speed_kmh for warning in warnings_on(yard, tracks)]
    return min(filter(None, limits), default=None)


def terms_of(warning: TrackWarning) -> list[object]:
    terms = [phrase(_("{speed} km/h"), speed=warning.speed_kmh)] if warning.speed_kmh else []
    if warning.valid_until is None:
        return [*terms, phrase(_("from {start} until cancelled"), start=warning.valid_from)]
    return [*terms, phrase(_("from {start} to {end}"), start=warning.valid_from, end=warning.valid_until)]


def warning_finding(warning: TrackWarning) -> Finding:
    return WARNING_IN_FORCE(number=warning.key, tracks=warning.tracks, text=warning.text, terms=terms_of(warning))
