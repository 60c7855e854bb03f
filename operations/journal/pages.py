from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.extend(
    [
        Page("journal", _("Journal"), 40),
        Page("replay", _("Replay"), 120),
        Page("state_sheet", _("State sheet for paper"), 124),
    ]
)
