from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.append(Page("editions", _("Rulebook"), 192))
