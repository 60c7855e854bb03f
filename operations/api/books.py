"""The journal, the notices sent and the mail received."""

from datetime import datetime
from functools import partial
from typing import Annotated, Any

from django.db.models import Prefetch
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, BaseModel, Field
from rest_framework.request import Request
from rest_framework.response import Response

from notifications.inbox.records import WaitingMail
from notifications.models import Attachment, Incoming, MailKind, Notice
from operations.api.forms import worded
from stations.api.access import StationApi
from stations.api.paging import ByNumber, lists, page_of_rows, read_query
from stations.api.problems import WordedFinding
from stations.desk import COMMANDS, Desk
from stations.inputs import PastMoment
from stations.journal import Line, entries_about, entries_of, lines_of
from stations.wording import say, show


def _command(name: str) -> str:
    if name not in COMMANDS:
        raise ValueError(say(_("There is no command “{name}”."), name=name[:40]))
    return name


def _subject(text: str) -> str:
    if ":" not in text:
        raise ValueError(say(_("Write a kind and a key, such as wagon:74930801.")))
    return text


class JournalQuery(ByNumber):
    kind: Annotated[str, AfterValidator(_command)] | None = Field(None, description="A command's name.")
    refused: bool | None = None
    about: Annotated[str, AfterValidator(_subject)] | None = Field(
        None, description="Such as `wagon:74930801`, `shoe:TO-12` or `run:4`."
    )
    since: PastMoment | None = Field(None, description="Recorded at or after.")
    until: PastMoment | None = Field(None, description="Recorded before.")


class JournalLine(BaseModel):
    number: int
    kind: str
    refused: bool
    sentence: str
    findings: list[WordedFinding]
    data: dict[str, Any]
    actor_name: str
    actor_role: str
    reported_by: str
    happened_at: datetime
    recorded_at: datetime
    corrects: int | None
    struck_out_by: int | None
    hash: str


def _journal_line(line: Line) -> JournalLine:
    told = {"sentence": line.sentence, "findings": worded(line.findings), "struck_out_by": line.struck_out_by}
    return JournalLine.model_validate(vars(line.entry) | told)


class JournalApi(StationApi):
    @lists(JournalLine, JournalQuery, "list_journal")
    def get(self, request: Request, station: str) -> Response:
        """The journal, the oldest entry first."""
        query, place = read_query(request, JournalQuery, self.seat.desk()), self.seat.station
        kind, _colon, key = (query.about or "").partition(":")
        wanted = {
            "kind": query.kind,
            "refused": query.refused,
            "recorded_at__gte": query.since,
            "recorded_at__lt": query.until,
        }
        entries = entries_about(place, kind, key) if query.about else entries_of(place)
        entries = entries.filter(**{name: value for name, value in wanted.items() if value is not None})
        return page_of_rows(request, query, entries, "number", lambda rows: map(_journal_line, lines_of(place, rows)))


class NoticeDetail(BaseModel):
    id: int
    form: str
    sender: str
    number: int = Field(description="The sender's, in its month.")
    subject: str
    body: str
    issued_at: datetime
    valid_until: datetime | None
    withdrawn_at: datetime | None
    acknowledged_at: datetime | None
    acknowledged_by: str
    copies: dict[str, str] = Field(description="The outbox's status for each recipient.")


def _notice(notice: Notice) -> NoticeDetail:
    copies = {copy.recipient: copy.status for copy in notice.copies.all()}
    return NoticeDetail.model_validate(vars(notice) | {"id": notice.key, "copies": copies})


class NoticesApi(StationApi):
    @lists(NoticeDetail, ByNumber, "list_notices")
    def get(self, request: Request, station: str) -> Response:
        """Written notices, the oldest first."""
        query, issued = read_query(request, ByNumber, self.seat.desk()), self.seat.station.notices
        return page_of_rows(request, query, issued.prefetch_related("copies"), "key", partial(map, _notice))


class InboxQuery(ByNumber):
    waiting: bool | None = None


class MailedFile(BaseModel):
    id: int = Field(description="The `attachment` of `accept_mailed_list`. 0 is the message's own text.")
    name: str
    wagon_count: int | None = Field(description="None if it is no wagon list; 0 if the list needs mending.")
    draft: str = Field(description="Its wagons, as CSV.")
    delivery: int | None


class MailDetail(BaseModel):
    id: int
    kind: MailKind
    waiting: bool
    sender: str
    subject: str
    body: str
    fault: str | None
    filed_at: datetime
    notice: int | None = Field(description="The notice that it answers or returns.")
    attachments: list[MailedFile]


def _message(desk: Desk, message: Incoming) -> MailDetail:
    files = [
        MailedFile(
            id=one.position,
            name=one.name,
            wagon_count=one.draft["count"] if one.draft else None,
            draft=one.draft["wagons"] if one.draft else "",
            delivery=int(one.accepted_as) if one.accepted_as else None,
        )
        for one in message.attachments.all()
    ]
    known = {
        "id": message.key,
        "waiting": desk.get(WaitingMail, str(message.key)) is not None,
        "fault": show(message.fault) if message.fault else None,
        "notice": message.answers.notice.key if message.answers and message.answers.notice else None,
        "attachments": files,
    }
    return MailDetail.model_validate(vars(message) | known)


class InboxApi(StationApi):
    @lists(MailDetail, InboxQuery, "list_inbox")
    def get(self, request: Request, station: str) -> Response:
        """Incoming mail, the oldest first, with the drafts read from it."""
        desk = self.seat.desk()
        query = read_query(request, InboxQuery, desk)
        files = Prefetch("attachments", Attachment.objects.defer("content"))
        mail = self.seat.station.incoming.defer("raw").select_related("answers__notice").prefetch_related(files)
        if query.waiting is not None:
            mail = (mail.filter if query.waiting else mail.exclude)(key__in=[one.key for one in desk.all(WaitingMail)])
        return page_of_rows(request, query, mail, "key", partial(map, partial(_message, desk)))
