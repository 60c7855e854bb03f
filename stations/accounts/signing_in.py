"""Signing in: the password, and then the code if the person has set up an authenticator."""

import time
from typing import Any

from django.contrib.auth import login
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from stations.accounts.authenticator import CodeForm, authenticators
from stations.models import User

_HALFWAY = "awaiting_code"
_CODE_WITHIN_SECONDS = 300


class SignIn(LoginView):
    template_name = "stations/sign_in.html"

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        user: Any = form.get_user()
        if not authenticators(user).exists():
            return super().form_valid(form)
        self.request.session.cycle_key()
        self.request.session[_HALFWAY] = {
            "user": user.pk,
            "password": user.get_session_auth_hash(),
            "backend": user.backend,
            "until": time.time() + _CODE_WITHIN_SECONDS,
            "next": self.get_success_url(),
        }
        return redirect("sign_in_code")


@never_cache
def code(request: HttpRequest) -> HttpResponse:
    halfway = request.session.get(_HALFWAY)
    user = halfway and User.objects.filter(pk=halfway["user"], is_active=True).first()
    if not halfway or not user or time.time() > halfway["until"] or user.get_session_auth_hash() != halfway["password"]:
        return redirect("sign_in")
    form = CodeForm(authenticators(user), request.POST or None)
    if not form.is_valid():
        return render(request, "accounts/code.html", {"form": form})
    del request.session[_HALFWAY]
    login(request, user, halfway["backend"])
    return redirect(halfway["next"])
