from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.append(Page("hump", _("Hump"), 5, when=lambda seat: seat.book.hump is not None))
