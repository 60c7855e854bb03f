from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.append(Page("rules", _("Rules"), 90))
