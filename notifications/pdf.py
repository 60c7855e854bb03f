"""A notice on paper."""

from django.http import HttpResponse
from django.utils import translation
from django.utils.translation import gettext as _

from notifications.models import Notice
from stations.store import book_of


def file_name(notice: Notice) -> str:
    return f"{notice.form}-{notice.month}-{notice.number}.pdf"


def notice_pdf(notice: Notice) -> bytes:
    # Loaded on first use: ReportLab is large, and beside a worker most web processes never need it.
    from notifications.typesetting import typeset

    blocks = [(notice.subject, "Bold", 14), (notice.body, "Regular", 11)]
    if not notice.station.live:
        # Paper travels without its banner.
        with translation.override(book_of(notice.station).language):
            blocks.insert(0, (_("TRAINING: this notice is made up"), "Bold", 20))
    return typeset(notice.subject, blocks)


def pdf_response(notice: Notice) -> HttpResponse:
    disposition = {"Content-Disposition": f'inline; filename="{file_name(notice)}"'}
    return HttpResponse(notice_pdf(notice), content_type="application/pdf", headers=disposition)
