"""The one door for every change: pages, the API and background jobs all come through `execute`."""

import uuid
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Annotated, Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from stations import store
from stations.chain import digest, hash_of
from stations.desk import FOLLOW_UPS, Actor, Command, Desk, Role
from stations.findings import Finding, Reason, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask, Input, Line, Moment, parse
from stations.models import Checkpoint, Entry, Mention, Station
from stations.records import Duty
from stations.replay import CHECKPOINT_EVERY, packed_state
from stations.state import KINDS
from stations.wording import pack_all

NOT_ON_DUTY = Reason(
    "not_on_duty",
    _("{name} is directing this station."),
    _("Take the shift over first. Reports from the ground can be recorded meanwhile."),
)

DATED_FAR_BACK = Reason("dated_far_back", _("This is dated {time}, more than a day ago."), caution=True)

# Run in each new entry's transaction, once it is written.
LISTENERS: list[Callable[[Entry, Desk], None]] = []


class Forbidden(Exception):
    """The role may not give this command here."""


class KeyReused(Exception):
    """The idempotency key was used before, for something else."""


class Envelope(Input):
    """What any command may say of itself, beside its own fields."""

    reported_by: Annotated[Line, Ask(_("Reported by"), rare=True)] = ""
    # The nearest time, so that a slip of the finger is questioned and not taken for yesterday.
    happened_at: Annotated[
        Moment | None, Ask(_("When it happened"), "time", help=_("Only for a late entry."), rare=True)
    ] = None


@dataclass(frozen=True)
class Outcome:
    entry: Entry
    repeated: bool = False

    @property
    def refused(self) -> bool:
        return self.entry.refused

    @property
    def findings(self) -> list[Finding]:
        return [Finding(**stored) for stored in self.entry.findings]

    @property
    def data(self) -> dict[str, Any]:
        return self.entry.data


def may(actor: Actor, command: type[Command]) -> bool:
    return actor.role in command.roles or actor.role == Role.SYSTEM


def open_desk(station: Station, actor: Actor) -> Desk:
    """The present state to look at or to try a command on. Nothing done to it is stored."""
    tables = store.current_tables(station)
    return Desk(tables, store.site_of(station), actor, timezone.now())


def _read(desk: Desk, command: type[Command], data: Mapping[str, Any]) -> tuple[Command, Envelope]:
    if not may(desk.actor, command) or not command.offered(desk.book):
        raise Forbidden(command.command)
    own = {name: value for name, value in data.items() if name not in Envelope.model_fields}
    envelope = parse(Envelope, {name: value for name, value in data.items() if name not in own}, desk)
    if envelope.happened_at:
        if envelope.happened_at > desk.now + timedelta(minutes=1):
            raise InputError(
                {"happened_at": [gettext("That time has not come yet. For an earlier day, type the day too.")]}
            )
        desk.now = min(envelope.happened_at, desk.now)
    return parse(command, own, desk), envelope


def gather(desk: Desk, *checks: Callable[[], Iterable[Finding]]) -> list[Finding]:
    """Every finding of the checks, once each and with its clause."""
    found: list[Finding] = []
    for check in checks:
        try:
            for finding in check():
                found.append(finding)
        except Refusal as refusal:
            found += refusal.findings
    return [desk.book.cited(finding) for index, finding in enumerate(found) if finding not in found[:index]]


def duty_findings(desk: Desk) -> list[Finding]:
    duty = desk.get(Duty, Duty.key)
    other_directs = duty is not None and duty.person != desk.actor.id and desk.actor.role != Role.SYSTEM
    return [NOT_ON_DUTY(name=duty.name)] if duty and other_directs else []


def _judge(desk: Desk, order: Command) -> list[Finding]:
    far_back = desk.recorded_at - desk.now > timedelta(days=1) and desk.actor.role != Role.SYSTEM
    return gather(
        desk,
        lambda: duty_findings(desk) if order.needs_duty(desk) else (),
        lambda: order.check(desk),
        lambda: [DATED_FAR_BACK(time=desk.now)] if far_back else (),
    )


def preview(desk: Desk, command: type[Command], data: Mapping[str, Any]) -> list[Finding]:
    """What `execute` would find, before the click."""
    return _judge(desk, _read(desk, command, data)[0])


def _apply(desk: Desk, order: Command) -> Mapping[str, Any]:
    if order.needs_duty(desk) and desk.actor.role != Role.SYSTEM and desk.get(Duty, Duty.key) is None:
        desk.put(Duty(person=desk.actor.id, name=desk.actor.name, since=desk.now))
    told = order.apply(desk)
    for follow_up in FOLLOW_UPS:
        follow_up(desk)
    return told


def _append(station: Station, entry: Entry, desk: Desk) -> None:
    entry.hash = hash_of(entry)
    entry.save(force_insert=True)
    store.write_changes(station, desk.tables, entry.changes)
    traced = {f"{change['kind']}:{change['key']}" for change in entry.changes if KINDS[change["kind"]].traced}
    Mention.objects.bulk_create(
        Mention(station=station, subject=subject, number=entry.number) for subject in traced | desk.subjects
    )
    station.head, station.head_hash = entry.number, entry.hash
    station.save(update_fields=["head", "head_hash"])
    if entry.number % CHECKPOINT_EVERY == 0:
        Checkpoint.objects.create(station=station, number=entry.number, state=packed_state(desk.tables))
    for write in desk.writes:
        write(entry.number)
    for listener in LISTENERS:
        listener(entry, desk)
    store.remember(station, desk.tables)


def execute(
    station: Station, actor: Actor, command: type[Command], data: Mapping[str, Any], key: str | None = None
) -> Outcome:
    """Journals the command as done or as refused. `InputError`, `Forbidden` and `KeyReused` store nothing."""
    key = digest([actor.id, key or uuid.uuid4().hex])[:32]
    fingerprint = digest([command.command, data])[:32]
    with transaction.atomic():
        station.refresh_from_db(from_queryset=Station.objects.select_for_update(no_key=True))
        if earlier := next(iter(Entry.objects.filter(station=station, key=key)), None):
            if earlier.fingerprint != fingerprint:
                raise KeyReused
            return Outcome(earlier, repeated=True)
        desk = open_desk(station, actor)
        order, envelope = _read(desk, command, data)
        findings = _judge(desk, order)
        refused = any(finding.refuses for finding in findings)
        told = {"subject": order.subject(desk)} if refused else _apply(desk, order)
        changes = desk.changes()
        entry = Entry(
            station=station,
            number=station.head + 1,
            kind=command.command,
            refused=refused,
            edition=station.edition,
            actor=actor.id,
            actor_name=actor.name,
            actor_role=str(actor.role),
            reported_by=envelope.reported_by,
            happened_at=desk.now,
            recorded_at=desk.recorded_at,
            request=order.model_dump(mode="json", exclude_defaults=True),
            data=pack_all(told) | ({"notices": desk.notices} if desk.notices else {}),
            findings=[finding.stored() for finding in findings],
            changes=changes,
            correctable=command.correctable and not refused and not desk.writes,
            corrects=desk.corrects,
            key=key,
            fingerprint=fingerprint,
            previous_hash=station.head_hash,
        )
        _append(station, entry, desk)
    return Outcome(entry)
