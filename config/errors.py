"""The answer to a request that failed. It touches neither the database nor the session: they may be the cause."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from stations.api.problems import problem


def server_error(request: HttpRequest) -> HttpResponse:
    if request.path.startswith("/api/"):
        failed = problem(500, _("The server failed. Send the request again with the same Idempotency-Key."))
        return JsonResponse(failed.data, status=500, content_type=failed.content_type)
    return HttpResponse(render_to_string("500.html"), status=500)
