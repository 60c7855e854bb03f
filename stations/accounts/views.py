"""A person's own account: password, e-mail address and authenticator. Each change asks for the password."""

from base64 import b32encode
from collections.abc import Callable
from functools import wraps
from typing import Any, cast

import segno
from django import forms
from django.contrib import messages
from django.contrib.auth import authenticate, update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import SetPasswordForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache

from stations.access import use_own_language
from stations.accounts.authenticator import CodeForm, authenticators
from stations.models import User
from stations.wording import Words


class PasswordCheck(forms.Form):
    """Workstations stay signed in, and whoever walks past one must not be able to take over the account."""

    password = forms.CharField(
        label=_("Your present password"), strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request.POST or None)
        self.request = request

    def clean_password(self) -> None:
        # Through `authenticate`, so that wrong guesses count toward the lockout.
        password = self.cleaned_data["password"]
        if not authenticate(self.request, username=self.request.user.get_username(), password=password):
            raise forms.ValidationError(_("That is not your password."))


class AddressForm(forms.Form):
    email = forms.EmailField(
        label=_("E-mail address"), required=False, max_length=254, help_text=_("Only for resetting the password.")
    )


def own_page(view: Callable[[HttpRequest, User], HttpResponse]) -> Callable[..., HttpResponse]:
    @wraps(view)
    def page(request: HttpRequest) -> HttpResponse:
        use_own_language(request)
        return view(request, cast(User, request.user))

    return never_cache(login_required(page))


def _ask(request: HttpRequest, title: Words, *asked: forms.BaseForm, **context: Any) -> HttpResponse:
    return render(request, "accounts/change.html", {"title": title, "forms": asked, **context})


def _done(request: HttpRequest, message: Words) -> HttpResponse:
    messages.info(request, message)
    return redirect("account")


@own_page
def account(request: HttpRequest, user: User) -> HttpResponse:
    return render(request, "accounts/account.html", {"has_authenticator": authenticators(user).exists()})


@own_page
def change_password(request: HttpRequest, user: User) -> HttpResponse:
    check, form = PasswordCheck(request), SetPasswordForm(user, request.POST or None)
    if not (check.is_valid() and form.is_valid()):
        return _ask(request, _("Change the password"), check, form)
    update_session_auth_hash(request, form.save())
    return _done(request, _("The password is changed, and you are signed out everywhere else."))


@own_page
def change_address(request: HttpRequest, user: User) -> HttpResponse:
    check, form = PasswordCheck(request), AddressForm(request.POST or None, initial={"email": user.email})
    if not (check.is_valid() and form.is_valid()):
        return _ask(request, _("Change the e-mail address"), form, check)
    User.objects.filter(pk=user.pk).update(email=form.cleaned_data["email"])
    return _done(request, _("The e-mail address is saved."))


@own_page
def set_up_authenticator(request: HttpRequest, user: User) -> HttpResponse:
    if authenticators(user).exists():
        return redirect("account")
    drafts = authenticators(user, confirmed=False)
    # A key that someone saw on this page earlier must not become the account's.
    if not drafts.filter(pk=request.session.get("authenticator")).exists():
        drafts.delete()
        request.session["authenticator"] = drafts.create(user=user, name="app", confirmed=False).pk
    check = PasswordCheck(request)
    # A code serves once, so it is not spent beside a wrong password.
    form = CodeForm(drafts, request.POST if check.is_valid() else None)
    if not form.is_valid():
        key = b32encode(drafts.get().bin_key).decode()
        in_fours = " ".join(key[start : start + 4] for start in range(0, len(key), 4))
        return _ask(request, _("Set up an authenticator app"), form, check, key=in_fours)
    drafts.update(confirmed=True)
    return _done(request, _("From now on, signing in asks for the app's code too."))


@own_page
def authenticator_picture(request: HttpRequest, user: User) -> HttpResponse:
    draft = get_object_or_404(authenticators(user, confirmed=False), pk=request.session.get("authenticator"))
    response = HttpResponse(content_type="image/png")
    segno.make(draft.config_url).save(cast(Any, response), kind="png", scale=5)
    return response


@own_page
def remove_authenticator(request: HttpRequest, user: User) -> HttpResponse:
    check = PasswordCheck(request)
    if not check.is_valid():
        return _ask(request, _("Stop using the authenticator app"), check)
    authenticators(user).delete()
    return _done(request, _("Signing in now asks only for the password."))
