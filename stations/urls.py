from django.urls import include, path

from stations import home_views

urlpatterns = [
    path("", home_views.home, name="home"),
    path("", include("stations.accounts.urls")),
    path("preferences/", home_views.preferences, name="preferences"),
]
