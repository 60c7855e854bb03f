from django.utils.translation import gettext_lazy as _

from stations.navigation import PAGES, Page

PAGES.append(Page("train_register", _("Books"), 25, when=lambda seat: seat.book.trains is not None))
