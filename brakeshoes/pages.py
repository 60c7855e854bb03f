from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.extend([Page("shoes", _("Shoes"), 20), Page("calculator", _("How many shoes?"), 100)])
