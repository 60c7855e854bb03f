from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

from stations import account_views

urlpatterns = [
    path("", account_views.home, name="home"),
    path("sign-in/", LoginView.as_view(template_name="stations/sign_in.html"), name="sign_in"),
    path("sign-out/", LogoutView.as_view(), name="sign_out"),
    path("preferences/", account_views.preferences, name="preferences"),
    path("healthz", account_views.healthz, name="healthz"),
]
