from django.urls import path

from stations import views

urlpatterns = [
    path("tracks/", views.infrastructure, name="infrastructure"),
    path("station/", views.station, name="station"),
    path("station/reset/", views.reset, name="reset"),
]
