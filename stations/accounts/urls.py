from django.contrib.auth.views import LogoutView
from django.urls import path

from stations.accounts import resetting, signing_in, views

urlpatterns = [
    path("sign-in/", signing_in.SignIn.as_view(), name="sign_in"),
    path("sign-in/code/", signing_in.code, name="sign_in_code"),
    path("sign-out/", LogoutView.as_view(), name="sign_out"),
    path("reset/", resetting.AskForLink.as_view(), name="password_reset"),
    path("reset/<uidb64>/<token>/", resetting.SetPassword.as_view(), name="password_reset_confirm"),
    path("account/", views.account, name="account"),
    path("account/password/", views.change_password, name="change_password"),
    path("account/e-mail/", views.change_address, name="change_address"),
    path("account/authenticator/", views.set_up_authenticator, name="set_up_authenticator"),
    path("account/authenticator/key.png", views.authenticator_picture, name="authenticator_picture"),
    path("account/authenticator/remove/", views.remove_authenticator, name="remove_authenticator"),
]
