"""The floor: a bare signed-in view that locks one row and inserts one, in the same server and database."""

from django.contrib.auth.decorators import login_required
from django.db import connection, models, transaction
from django.http import HttpResponse
from django.urls import include, path


class Row(models.Model):
    text = models.TextField()

    class Meta:
        app_label = "benchmarks"


def lay_floor():
    with connection.schema_editor() as editor:
        editor.create_model(Row)
    Row.objects.create(text="the row to lock")


@login_required
def floor(request):
    with transaction.atomic():
        Row.objects.select_for_update().get(pk=1)
        Row.objects.create(text=request.POST["text"])
    return HttpResponse("ok")


urlpatterns = [path("floor/", floor), path("", include("config.urls"))]
