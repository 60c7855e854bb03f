"""The station, its present state and its alarms."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from drf_spectacular.utils import extend_schema
from pydantic import BaseModel, Field
from rest_framework.request import Request
from rest_framework.response import Response

from brakeshoes.rules import shoes_under
from operations.alarms.registry import STATUSES, alarms_of
from operations.api.commanding import TOKEN_ROLES
from operations.api.forms import worded
from operations.wagons.records import Group
from operations.wagons.standing import groups_on, keys, locomotives_on, securing, wagons_of
from stations.api.access import StationApi
from stations.api.problems import WordedFinding
from stations.desk import Desk
from stations.records import Duty
from stations.state import KINDS, Counter
from stations.wording import show


class TrackDetail(BaseModel):
    id: str
    purpose: str
    length_m: Decimal | None


class ProtocolDetail(BaseModel):
    id: str
    title: str


class StationDetail(BaseModel):
    name: str
    live: bool = Field(description="Otherwise a training station, which sends no mail and no webhook.")
    time_zone: str
    role: str = Field(description="This token's.")
    party: str | None = Field(description="The carrier or connected railway for which this token acts.")
    tracks: list[TrackDetail]
    protocols: list[ProtocolDetail]


class StationDetailApi(StationApi):
    roles = TOKEN_ROLES

    @extend_schema(operation_id="read_station", tags=["station"], responses=StationDetail)
    def get(self, request: Request, station: str) -> Response:
        """The station, and who the token is."""
        seat, book = self.seat, self.seat.book
        detail = StationDetail(
            name=book.name,
            live=seat.station.live,
            time_zone=str(book.time_zone),
            role=seat.actor.role,
            party=seat.actor.party or None,
            tracks=[TrackDetail(id=one.id, purpose=str(one.purpose), length_m=one.length_m) for one in book.tracks],
            protocols=[ProtocolDetail(id=one.id, title=str(one.title)) for one in book.protocols],
        )
        return Response(detail.model_dump(mode="json"))


class StandingGroup(BaseModel):
    id: int
    track: str
    wagons: list[str] = Field(description="From the odd end.")
    locomotive: str | None
    shoes: list[str]
    securing: list[WordedFinding] = Field(description="What its shoes lack, were it to stand by itself.")


class TrackInUse(BaseModel):
    id: str
    groups: list[StandingGroup] = Field(description="From the odd end.")
    locomotives: list[str]


class YardState(BaseModel):
    entry: int = Field(description="The journal entry after which this is the state.")
    on_duty: str | None
    tracks: list[TrackInUse]
    records: dict[str, list[dict[str, Any]]] = Field(description="The whole state by kind, as the journal holds it.")


def _group(desk: Desk, group: Group) -> StandingGroup:
    wagons = wagons_of(desk, group)
    return StandingGroup(
        id=int(group.key),
        track=group.track,
        wagons=keys(wagons),
        locomotive=group.locomotive or None,
        shoes=[shoe.key for shoe in shoes_under(desk, keys(wagons))],
        securing=worded(map(desk.book.cited, securing(desk, wagons).findings(desk))),
    )


class YardApi(StationApi):
    @extend_schema(operation_id="read_yard", responses=YardState)
    def get(self, request: Request, station: str) -> Response:
        """What stands where, and every record behind the board: shoes, switches, reservations and the rest."""
        desk = self.seat.desk()
        duty = desk.get(Duty, Duty.key)
        tracks = [
            TrackInUse(
                id=track.id,
                groups=[_group(desk, group) for group in groups_on(desk, track.id)],
                locomotives=[one.key for one in locomotives_on(desk, track.id)],
            )
            for track in desk.book.tracks
            if not track.part_of
        ]
        records = {name: [one.dump() for one in desk.all(kind)] for name, kind in KINDS.items() if kind is not Counter}
        state = YardState(entry=desk.site.head, on_duty=duty.name if duty else None, tracks=tracks, records=records)
        return Response(state.model_dump(mode="json"))


class RaisedAlarm(WordedFinding):
    danger: bool = Field(description="Otherwise something to see to, with no hazard yet.")
    heading: str | None


class StatusLine(BaseModel):
    text: str
    deadline: datetime | None


class AlarmList(BaseModel):
    alarms: list[RaisedAlarm]
    statuses: list[StatusLine]


class AlarmsApi(StationApi):
    @extend_schema(operation_id="list_alarms", responses=AlarmList)
    def get(self, request: Request, station: str) -> Response:
        """The top of the board. An alarm follows from the state, and is gone when its cause is."""
        desk = self.seat.desk()
        alarms = [
            RaisedAlarm(**one.finding.worded(), danger=one.danger, heading=show(one.heading) if one.heading else None)
            for one in alarms_of(desk)
        ]
        lines = [StatusLine(text=str(one.text), deadline=one.deadline) for source in STATUSES for one in source(desk)]
        return Response(AlarmList(alarms=alarms, statuses=lines).model_dump(mode="json"))
