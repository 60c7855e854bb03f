"""Paragraphs of plain text as a PDF."""

import io
import threading
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Flowable, Paragraph, SimpleDocTemplate

_one_at_a_time = threading.Lock()


def _font(name: str) -> Path:
    # The package is found and not imported: only its files are wanted. Roboto covers Estonian and Cyrillic.
    spec = find_spec("font_roboto")
    assert spec and spec.origin
    return Path(spec.origin).parent / "files" / f"Roboto-{name}.ttf"


def _register_fonts() -> None:
    for weight in ("Regular", "Bold"):
        if weight not in pdfmetrics.getRegisteredFontNames():
            pdfmetrics.registerFont(TTFont(weight, str(_font(weight))))


def typeset(title: str, blocks: Iterable[tuple[str, str, int]]) -> bytes:
    """Each block is a text, the font's weight and its size in points."""
    # ReportLab keeps its fonts' state in the process.
    with _one_at_a_time:
        _register_fonts()
        story: list[Flowable] = []
        for text, font, size in blocks:
            style = ParagraphStyle(font, fontName=font, fontSize=size, leading=size * 1.45, spaceAfter=size)
            story.append(Paragraph(escape(text.rstrip()).replace("\n", "<br/>"), style))
        file = io.BytesIO()
        SimpleDocTemplate(file, pagesize=A4, title=title, invariant=True).build(story)
        return file.getvalue()
