from django.urls import include, path

from stations import account_views

urlpatterns = [
    path("", account_views.home, name="home"),
    path("", include("stations.accounts.urls")),
    path("preferences/", account_views.preferences, name="preferences"),
]
