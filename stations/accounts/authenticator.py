"""The optional second step of signing in: a code from an authenticator app (TOTP)."""

from typing import Any

from django import forms
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _
from django_otp.plugins.otp_totp.models import TOTPDevice

from stations.models import User


def authenticators(user: User, *, confirmed: bool = True) -> QuerySet[TOTPDevice]:
    return TOTPDevice.objects.filter(user=user, confirmed=confirmed)


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Code from the authenticator app"),
        max_length=10,
        widget=forms.TextInput({"autocomplete": "one-time-code", "inputmode": "numeric", "autofocus": True}),
    )

    def __init__(self, devices: QuerySet[TOTPDevice], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.devices = devices

    def clean_code(self) -> str:
        code = self.cleaned_data["code"].replace(" ", "")
        # Under a lock, so that one code serves once; the error is raised outside, so that the failure is counted.
        with transaction.atomic():
            device = self.devices.select_for_update().first()
            too_soon = device is not None and not device.verify_is_allowed()[0]
            fits = device is not None and device.verify_token(code)
        if too_soon:
            raise forms.ValidationError(_("Too many wrong codes. Wait a little, then type the app's next code."))
        if not fits:
            raise forms.ValidationError(_("That code is wrong or already used. Type the app's next code."))
        return code
