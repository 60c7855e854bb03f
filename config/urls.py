from django.urls import include, path, re_path

from notifications.views import acknowledge
from operations.api import reference
from operations.subjects import subject_urls

station_pages = [
    path("", include("stations.station_urls")),
    path("", include("brakeshoes.urls")),
    path("", include("notifications.urls")),
    *subject_urls("urls"),
]
station_api = [path("", include("brakeshoes.api")), *subject_urls("api")]

urlpatterns = [
    path("", include("stations.urls")),
    path("", include("config.health")),
    path("s/<slug:slug>/", include(station_pages)),
    path("acknowledge/<str:token>/", acknowledge, name="acknowledge"),
    path("api/v1/schema/", reference.schema, name="api_schema"),
    path("api/v1/docs/", reference.reference, name="api_reference"),
    path("api/v1/stations/<slug:station>/", include(station_api)),
    re_path(r"^api/v1/(?!schema$|docs$)", reference.no_such_route),
]

handler500 = "config.errors.server_error"
