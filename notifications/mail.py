"""A notice as an e-mail: plain text, a PDF, and the link that acknowledges it."""

import smtplib
from contextlib import suppress

from django.conf import settings
from django.core import signing
from django.core.mail import EmailMessage, get_connection
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _

from notifications.models import Outgoing
from notifications.outbox import CHANNELS, Undeliverable
from notifications.pdf import file_name, notice_pdf
from stations.store import book_of

_SALT = "notifications.acknowledge"


def acknowledgement_path(copy: Outgoing) -> str:
    return reverse("acknowledge", args=[signing.dumps(copy.message_id, salt=_SALT)])


def copy_for(token: str) -> Outgoing | None:
    try:
        message_id = signing.loads(token, salt=_SALT)
    except signing.BadSignature:
        return None
    return Outgoing.objects.select_related("notice", "station").filter(message_id=message_id).first()


def compose(copy: Outgoing) -> EmailMessage:
    notice = copy.notice
    assert notice is not None
    with translation.override(book_of(copy.station).language):
        invitation = _("To acknowledge this notice, open the link and press the button:")
    message = EmailMessage(
        subject=notice.subject,
        body=f"{notice.body.rstrip()}\n\n{invitation}\n{settings.SITE_URL}{acknowledgement_path(copy)}\n",
        from_email=copy.sender_address,
        to=[copy.address],
        headers={"Message-ID": copy.message_id, "Auto-Submitted": "auto-generated"},
    )
    message.attach(file_name(notice), notice_pdf(notice), "application/pdf")
    return message


def _answer(code: int, text: bytes | str) -> str:
    return f"{code} {text.decode(errors='replace') if isinstance(text, bytes) else text}"


def send(copy: Outgoing) -> None:
    message = compose(copy)
    connection = message.connection = get_connection()
    try:
        connection.open()
        message.send()
    except smtplib.SMTPRecipientsRefused as error:
        code, text = next(iter(error.recipients.values()))
        raise Undeliverable(_answer(code, text), for_good=code >= 500) from error
    except smtplib.SMTPResponseException as error:
        raise Undeliverable(_answer(error.smtp_code, error.smtp_error), for_good=error.smtp_code >= 500) from error
    except OSError as error:
        raise Undeliverable(str(error) or type(error).__name__, for_good=False) from error
    finally:
        # The server has the message once it has said so; a failed goodbye must not send it twice.
        with suppress(OSError):
            connection.close()


CHANNELS["mail"] = send
