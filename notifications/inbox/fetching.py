"""The periodic look at the IMAP folder, which files what is new."""

import logging
from contextlib import closing
from datetime import timedelta
from functools import partial

from django.conf import settings
from django.db import OperationalError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from notifications.inbox.filing import file_letter
from notifications.inbox.imap import FAILURES, Account, Folder, account_of
from notifications.inbox.parsing import Letter, read_letter, storable
from notifications.jobs import JOBS
from notifications.lanes import run_aside
from notifications.models import Mailbox
from stations.models import Station
from stations.wording import phrase

logger = logging.getLogger(__name__)

# Longer than all the tries at one message can stall.
LEASE = timedelta(minutes=3)
MAX_MEGABYTES = 20


def _whole(folder: Folder, uid: int) -> Letter | None:
    if folder.size(uid) > MAX_MEGABYTES * 2**20:
        oversize = phrase(_("It is larger than {size} MB. Look for it in the mailbox itself."), size=MAX_MEGABYTES)
        return _headers(folder, uid, oversize)
    raw = folder.content(uid)
    return None if raw is None else read_letter(raw)


def _headers(folder: Folder, uid: int, fault: object) -> Letter | None:
    raw = folder.content(uid, headers_only=True)
    return None if raw is None else read_letter(raw, fault)


def _fetch(folder: Folder, uid: int) -> Letter | None:
    """A message that fails again on a new connection is itself at fault. If the server is, `reopen` ends the look."""
    withheld = phrase(_("The mail server would not hand it over. Look for it in the mailbox itself."))
    for fetch in (_whole, _whole, partial(_headers, fault=withheld)):
        try:
            return fetch(folder, uid)
        except FAILURES as error:
            logger.warning("Message %s could not be fetched: %s", uid, storable(error, 300))
            folder.reopen()
    stand_in = f"Subject: UID {uid}\r\nX-UID-Validity: {folder.validity}\r\n\r\n"
    return read_letter(stand_in.encode(), withheld)


def _file(letter: Letter, account: Account) -> None:
    try:
        file_letter(letter, account.station)
    except (OperationalError, Station.DoesNotExist):
        # Not this message's fault: the next look takes it again.
        raise
    except Exception:
        logger.exception("A message could not be filed as it was read; it is filed as unreadable")
        file_letter(read_letter(letter.raw, phrase(_("It is damaged or cut short."))), account.station)


def _read_new(account: Account, mailbox: Mailbox) -> None:
    row = Mailbox.objects.filter(pk=mailbox.pk)
    with closing(Folder(account)) as folder:
        # A rebuilt folder is read from its start. The messages already filed are known by their digest.
        for uid in folder.uids_after(mailbox.last_uid if folder.validity == mailbox.uid_validity else 0):
            if letter := _fetch(folder, uid):
                _file(letter, account)
            row.update(uid_validity=folder.validity, last_uid=uid, next_look_at=timezone.now() + LEASE)


def fetch_mail() -> None:
    account, now = account_of(settings.IMAP_URL), timezone.now()
    mailbox, _new = Mailbox.objects.get_or_create(name=account.name, defaults={"next_look_at": now})
    row = Mailbox.objects.filter(pk=mailbox.pk)
    if mailbox.next_look_at > now or not row.filter(next_look_at__lte=now).update(next_look_at=now + LEASE):
        return
    try:
        _read_new(account, mailbox)
    except Exception as error:
        cause = storable(str(error) or type(error).__name__, 300)
        logger.warning("The mailbox could not be read: %s", cause)
        row.update(next_look_at=timezone.now() + account.every, error=cause)
    else:
        row.update(next_look_at=timezone.now() + account.every, error="", read_at=timezone.now())


def mailbox_state() -> Mailbox | None:
    """None without IMAP_URL."""
    if not settings.IMAP_URL:
        return None
    try:
        name = account_of(settings.IMAP_URL).name
    except ValueError as error:
        return Mailbox(error=str(error))
    return Mailbox.objects.filter(name=name).first() or Mailbox(name=name)


def start_fetching() -> None:
    state = mailbox_state()
    if state and state.name and (state.pk is None or state.next_look_at <= timezone.now()):
        run_aside("inbox", fetch_mail)


JOBS.append(start_fetching)
