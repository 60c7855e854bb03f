from django.utils.translation import gettext_lazy as _

from stations.desk import MANAGERS
from stations.navigation import PAGES, Page

PAGES.append(Page("staff", _("Staff"), 194, MANAGERS))
