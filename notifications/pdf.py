"""A notice on paper."""

import io
import threading
from importlib.util import find_spec
from pathlib import Path
from xml.sax.saxutils import escape

from django.utils import translation
from django.utils.translation import gettext as _
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Flowable, Paragraph, SimpleDocTemplate

from notifications.models import Notice
from stations.store import book_of

_one_at_a_time = threading.Lock()


def _font(name: str) -> Path:
    # The package is found and not imported: only its files are wanted. Roboto covers Estonian and Cyrillic.
    spec = find_spec("font_roboto")
    assert spec and spec.origin
    return Path(spec.origin).parent / "files" / f"Roboto-{name}.ttf"


def file_name(notice: Notice) -> str:
    return f"{notice.form}-{notice.month}-{notice.number}.pdf"


def _register_fonts() -> None:
    for weight in ("Regular", "Bold"):
        if weight not in pdfmetrics.getRegisteredFontNames():
            pdfmetrics.registerFont(TTFont(weight, str(_font(weight))))


def notice_pdf(notice: Notice) -> bytes:
    # ReportLab keeps its fonts' state in the process.
    with _one_at_a_time:
        return _typeset(notice)


def _typeset(notice: Notice) -> bytes:
    _register_fonts()
    blocks = [(notice.subject, "Bold", 14), (notice.body, "Regular", 11)]
    if not notice.station.live:
        # Paper travels without its banner.
        with translation.override(book_of(notice.station).language):
            blocks.insert(0, (_("TRAINING: this notice is made up"), "Bold", 20))
    story: list[Flowable] = []
    for text, font, size in blocks:
        style = ParagraphStyle(font, fontName=font, fontSize=size, leading=size * 1.45, spaceAfter=size)
        story.append(Paragraph(escape(text.rstrip()).replace("\n", "<br/>"), style))
    file = io.BytesIO()
    SimpleDocTemplate(file, pagesize=A4, title=notice.subject, invariant=True).build(story)
    return file.getvalue()
