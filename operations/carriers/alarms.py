from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from notifications import notices
from notifications.inbox.fetching import mailbox_state
from notifications.inbox.records import WaitingMail
from notifications.models import Notice
from notifications.rules import contact_name
from operations.alarms.registry import STATUSES, Action, Alarm, Status, alarm_source
from operations.carriers.records import RailwayReadiness
from operations.carriers.rules import waiting_deliveries
from operations.carriers.steps import DELIVERY, receiving_protocol, summary
from stations.desk import DIRECTORS, Desk
from stations.findings import Reason
from stations.wording import say

NOTICE_BOUNCED = Reason(
    "notice_bounced",
    _("A message says that {notice} did not reach {contact}."),
    _("Read it. If so, telephone them."),
)
SHOWN_DELIVERIES = 3


@alarm_source
def bounced_notices(yard: Desk) -> Iterator[Alarm]:
    for mail in (mail for mail in yard.all(WaitingMail) if mail.bounced):
        notice = Notice.objects.get(station=yard.site.id, key=mail.bounced)
        finding = NOTICE_BOUNCED(notice=notices.named(notice), contact=contact_name(yard, mail.contact))
        yield Alarm(finding, danger=False, action=Action(_("Read the message"), "message", mail.key))


def deliveries(yard: Desk) -> Iterator[Status]:
    waiting = waiting_deliveries(yard)
    protocol = receiving_protocol(yard.book) if yard.actor.role in DIRECTORS else None
    for delivery in waiting[:SHOWN_DELIVERIES]:
        text = say(_("Delivery {delivery} waits: {summary}"), delivery=delivery.key, summary=summary(yard, delivery))
        receive = Action(text, "begin", protocol, {DELIVERY.name: delivery.key})
        yield Status(text, action=receive if protocol else Action(text, "delivery", delivery.key))
    if more := waiting[SHOWN_DELIVERIES:]:
        text = say(_("More deliveries: {count}"), count=len(more))
        yield Status(text, action=Action(text, "deliveries"))


def mail(yard: Desk) -> Iterator[Status]:
    if waiting := yard.all(WaitingMail):
        text = say(_("Unread mail: {count}"), count=len(waiting))
        yield Status(text, action=Action(text, "inbox"))
    if yard.site.live and not yard.site.past and (mailbox := mailbox_state()) and mailbox.error:
        text = say(_("Incoming mail cannot be fetched"))
        yield Status(text, action=Action(text, "inbox"))


def ready_railways(yard: Desk) -> Iterator[Status]:
    for notice in (one for one in yard.all(RailwayReadiness) if one.valid_until > yard.now):
        words = _("Readiness notice {number} from {railway}, until {end}")
        text = say(words, number=notice.number, railway=contact_name(yard, notice.sender), end=notice.valid_until)
        yield Status(text, action=Action(text, "notice", notice.key))


STATUSES.extend([deliveries, mail, ready_railways])
