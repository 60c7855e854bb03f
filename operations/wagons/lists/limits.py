"""Sizes past which a list is refused without reading on."""

from django.utils.translation import gettext as _

from .records import ListRefused, refusal

MEGABYTE = 1024 * 1024
MAX_BYTES = 5 * MEGABYTE
MAX_UNPACKED_BYTES = 50 * MEGABYTE
MAX_WAGONS = 2_000
MAX_ROWS = 10_000
MAX_COLUMNS = 256
# The rectangle around a sheet's filled cells, summed over a workbook.
MAX_CELLS = 1_000_000
MAX_FILLED_CELLS = 200_000
# Room for the longest list on a single line.
MAX_LINE = 50_000
MAX_TEXT = 200


def too_large() -> ListRefused:
    message = _("The list is larger than {size} MB. Send only the table of wagons.")
    return refusal("too_large", message.format(size=MAX_BYTES // MEGABYTE))


def too_large_unpacked() -> ListRefused:
    message = _("The workbook unpacks to more than {size} MB. Copy the wagons into a new workbook.")
    return refusal("too_large_unpacked", message.format(size=MAX_UNPACKED_BYTES // MEGABYTE))


def too_many_wagons() -> ListRefused:
    message = _("The list has more than {count} wagons. Split it into shorter lists.")
    return refusal("too_many_wagons", message.format(count=MAX_WAGONS))


def too_many_cells() -> ListRefused:
    message = _("The list spreads over too many rows, columns or cells. Copy at most {count} wagons into a new file.")
    return refusal("too_many_cells", message.format(count=MAX_WAGONS))
