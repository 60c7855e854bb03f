from collections.abc import Iterator

from django.http import StreamingHttpResponse
from django.utils import timezone, translation
from django.utils.http import content_disposition_header


def download(chunks: Iterator[bytes], file_name: str, content_type: str) -> StreamingHttpResponse:
    """The chunks are made after the view has returned, so the reader's language and zone are taken along."""
    language, zone = translation.get_language(), timezone.get_current_timezone()

    def as_the_reader_has_them() -> Iterator[bytes]:
        while True:
            with translation.override(language), timezone.override(zone):
                chunk = next(chunks, None)
            if chunk is None:
                return
            yield chunk

    response = StreamingHttpResponse(as_the_reader_has_them(), content_type=content_type)
    response["Content-Disposition"] = content_disposition_header(True, file_name) or ""
    response["Cache-Control"] = "no-store"
    return response
