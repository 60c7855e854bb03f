from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.extend([Page("infrastructure", _("Tracks and switches"), 110), Page("station", _("Station"), 190)])
