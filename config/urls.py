from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView

from notifications.views import acknowledge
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
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="api_schema"),
    path("api/v1/stations/<slug:station>/", include(station_api)),
]
