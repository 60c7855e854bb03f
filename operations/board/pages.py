from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.extend([Page("board", _("Board"), 0), Page("help", _("Help and keys"), 900)])
