from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.extend([Page("wagons", _("Wagons on site"), 105), Page("reports", _("Reports"), 122)])
