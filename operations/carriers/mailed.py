"""Wagon lists that came by mail: drafts until a dispatcher accepts them."""

from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from notifications.inbox.commands import MessageKey, close, waiting_message
from notifications.inbox.filing import DRAFTERS
from notifications.models import Attachment, MailKind
from operations.carriers.deliveries import AnnounceDelivery, has_carriers
from operations.carriers.inputs import ASK_WAGONS, Listing, as_text
from operations.wagons.inputs import list_options
from operations.wagons.lists import ListRefused, read_file
from operations.wagons.particulars import Particulars
from stations.desk import DIRECTORS, Desk
from stations.findings import Reason, Refusal
from stations.input_errors import InputError
from stations.inputs import Ask
from stations.rulebook import Rulebook
from stations.state import NOT_THERE

LIST_ACCEPTED = Reason("list_accepted", _("This list has already become delivery {delivery}."))


def draft_of(book: Rulebook, content: bytes) -> dict[str, Any] | None:
    """A list with bad rows or open questions is a draft too, with no wagons until the dispatcher has seen to it."""
    if not has_carriers(book):
        return None
    try:
        wagons = read_file(content, list_options(book)).wagons
    except ListRefused as refused:
        is_list = refused.questions or any(problem.row for problem in refused.problems)
        return {"count": 0, "wagons": ""} if is_list else None
    return {"count": len(wagons), "wagons": as_text(wagons)}


DRAFTERS.append(draft_of)


class AcceptMailedList(AnnounceDelivery):
    """Announces a message's draft. `wagons` stands in for the draft's, where that needed mending."""

    command = "accept_mailed_list"
    title = _("Accept the list as a delivery")
    told = _("Delivery {delivery} of {carrier} accepted from message {message}. Wagons: {count}. Expected: {expected}.")
    topic = None
    roles = DIRECTORS

    message: MessageKey
    attachment: Annotated[int, Field(ge=0, le=1000), Ask(_("Attachment"), "hidden")]
    wagons: Annotated[Listing, ASK_WAGONS] = ""

    def _attachment(self, desk: Desk) -> Attachment:
        found = waiting_message(desk, self.message).attachments.defer("content").filter(position=self.attachment)
        for attachment in found:
            if attachment.accepted_as:
                raise Refusal(LIST_ACCEPTED(delivery=attachment.accepted_as))
            return attachment
        raise Refusal(NOT_THERE(key=self.attachment))

    def listed(self, desk: Desk) -> tuple[Particulars, ...]:
        drafted = (self._attachment(desk).draft or {}).get("wagons")
        if not (text := self.wagons or drafted):
            raise InputError({"wagons": [gettext("The file could not be read as it is. Give the wagons.")]})
        return self.read(desk, text, self.party(desk))

    def apply(self, desk: Desk) -> dict[str, Any]:
        told, attachment = super().apply(desk), self._attachment(desk)
        row = Attachment.objects.filter(pk=attachment.pk)
        desk.also_write(lambda _entry: row.update(accepted_as=told["delivery"]))
        message = attachment.message
        others = message.attachments.filter(draft__isnull=False, accepted_as="").exclude(pk=attachment.pk)
        # A reply still waits for the dispatcher to say whether it acknowledges its notice.
        if not others.exists() and message.kind != MailKind.REPLY:
            close(desk, self.message)
        return {**told, "message": self.message}
