"""Files to save."""

from collections.abc import Iterator

from django.http import HttpResponse, StreamingHttpResponse
from django.utils import timezone, translation
from django.utils.http import content_disposition_header


def _saved_as(file_name: str) -> dict[str, str]:
    return {"Content-Disposition": content_disposition_header(True, file_name) or "", "Cache-Control": "no-store"}


def download(content: bytes | str, file_name: str, content_type: str) -> HttpResponse:
    return HttpResponse(content, content_type=content_type, headers=_saved_as(file_name))


def streamed_download(chunks: Iterator[bytes], file_name: str, content_type: str) -> StreamingHttpResponse:
    """The chunks are made after the view has returned, so the reader's language and zone are taken along."""
    language, zone = translation.get_language(), timezone.get_current_timezone()

    def as_the_reader_has_them() -> Iterator[bytes]:
        while True:
            with translation.override(language), timezone.override(zone):
                chunk = next(chunks, None)
            if chunk is None:
                return
            yield chunk

    return StreamingHttpResponse(as_the_reader_has_them(), content_type=content_type, headers=_saved_as(file_name))
