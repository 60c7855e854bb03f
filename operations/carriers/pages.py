from django.conf import settings
from django.utils.translation import gettext_lazy as _

from operations.carriers.deliveries import has_carriers
from operations.carriers.following import FOLLOWERS
from operations.carriers.railways import FORM
from stations.desk import MANAGERS, Role
from stations.navigation import PAGES, Page

PAGES.extend(
    [
        Page("deliveries", _("Deliveries"), 34, FOLLOWERS, when=lambda seat: has_carriers(seat.book)),
        Page("carrier_work", _("Orders and wagons"), 35, {Role.CARRIER}),
        Page("railway", _("Readiness notice"), 36, {Role.RAILWAY}, when=lambda seat: FORM in seat.book.notices),
        Page("inbox", _("Inbox"), 140, when=lambda seat: bool(settings.IMAP_URL) or seat.station.incoming.exists()),
        Page("api_access", _("API tokens and webhooks"), 180, MANAGERS),
    ]
)
