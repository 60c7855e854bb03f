"""A forgotten password, set anew through a link sent by mail. An authenticator's code is still asked afterwards."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from axes.utils import reset
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.forms import PasswordResetForm
from django.contrib.auth.views import PasswordResetConfirmView, PasswordResetView
from django.http import HttpResponse
from django.urls import reverse_lazy
from django.utils import timezone
from django.utils.translation import gettext as _

from stations.models import User

_MAIL_AT_MOST_EVERY = timedelta(minutes=5)


class ResetForm(PasswordResetForm):
    def get_users(self, email: str) -> Iterator[User]:
        """The page is open to anyone, so it must not be a way to flood a mailbox."""
        now = timezone.now()
        for user in super().get_users(email):
            not_lately = User.objects.filter(pk=user.pk).exclude(reset_mailed_at__gt=now - _MAIL_AT_MOST_EVERY)
            if not_lately.update(reset_mailed_at=now):
                yield user


class AskForLink(PasswordResetView):
    form_class = ResetForm
    template_name = "accounts/reset.html"
    subject_template_name = "accounts/reset_subject.txt"
    email_template_name = "accounts/reset_mail.txt"
    success_url = reverse_lazy("sign_in")

    def get_context_data(self, **context: object) -> dict[str, object]:
        return super().get_context_data(can_mail=settings.MAIL_SERVER_IS_SET, **context)

    def form_valid(self, form: PasswordResetForm) -> HttpResponse:
        if not settings.MAIL_SERVER_IS_SET:
            return self.form_invalid(form)
        self.extra_email_context = {"site_url": settings.SITE_URL}
        messages.info(self.request, _("If an account has that address, a link is on its way. It works for an hour."))
        return super().form_valid(form)


class SetPassword(PasswordResetConfirmView):
    template_name = "accounts/set_password.html"
    success_url = reverse_lazy("sign_in")

    def form_valid(self, form: Any) -> HttpResponse:
        reset(username=form.user.get_username())
        messages.info(self.request, _("The password is changed."))
        return super().form_valid(form)
