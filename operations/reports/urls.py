from django.urls import path

from operations.reports import views, wagon_views

urlpatterns = [
    path("reports/", views.reports, name="reports"),
    path("reports/<slug:name>/", views.report, name="report"),
    path("wagons/", wagon_views.wagons, name="wagons"),
    path("wagons/<str:key>/", wagon_views.wagon, name="wagon"),
]
