from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.extend(
    [
        Page("notices", _("Notices"), 30, when=lambda seat: bool(seat.book.notices)),
        Page(
            "mailbox", _("Training mailbox"), 150, when=lambda seat: bool(seat.book.notices) and not seat.station.live
        ),
    ]
)
