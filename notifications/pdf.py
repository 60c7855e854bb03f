"""A notice on paper."""

from importlib.util import find_spec
from pathlib import Path

from django.utils import translation
from django.utils.translation import gettext as _

from notifications.models import Notice
from stations.store import book_of


def _font(name: str) -> Path:
    # The package is found and not imported: only its files are wanted. Roboto covers Estonian and Cyrillic.
    spec = find_spec("font_roboto")
    assert spec and spec.origin
    return Path(spec.origin).parent / "files" / f"Roboto-{name}.ttf"


def file_name(notice: Notice) -> str:
    return f"{notice.form}-{notice.month}-{notice.number}.pdf"


def notice_pdf(notice: Notice) -> bytes:
    # Imported late: it is heavy, and most processes never make a PDF.
    from fpdf import FPDF

    pdf = FPDF(format="A4")
    pdf.set_margin(25)
    pdf.set_title(notice.subject)
    pdf.set_creation_date(notice.issued_at)
    pdf.add_font("Roboto", "", _font("Regular"))
    pdf.add_font("Roboto", "B", _font("Bold"))
    pdf.add_page()
    pdf.set_font("Roboto", "B", 14)
    if not notice.station.live:
        # Paper travels without its banner.
        with translation.override(book_of(notice.station).language):
            pdf.multi_cell(0, 12, _("TRAINING: this notice is made up"), border=1, align="C", new_x="LMARGIN")
        pdf.ln(6)
    pdf.multi_cell(0, 7, notice.subject, align="L", new_x="LMARGIN")
    pdf.ln(6)
    pdf.set_font("Roboto", "", 11)
    pdf.multi_cell(0, 6, notice.body, align="L")
    return bytes(pdf.output())
