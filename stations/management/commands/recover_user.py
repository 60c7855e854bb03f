from typing import Any

from axes.utils import reset
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import transaction

from stations.accounts.authenticator import authenticators
from stations.models import User, generated_password


class Command(BaseCommand):
    help = "Lets a user sign in again: lifts the lockout, and on request replaces what was lost."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--new-password", action="store_true", help="generate and print one")
        parser.add_argument("--remove-authenticator", action="store_true", help="for a lost telephone")

    @transaction.atomic
    def handle(self, *args: Any, **options: Any) -> str:
        user = User.objects.filter(username=options["username"]).first()
        if user is None:
            raise CommandError(f"There is no user {options['username']!r}.")
        reset(username=user.username)
        for device in authenticators(user):
            device.throttle_reset()
        if options["remove_authenticator"]:
            authenticators(user).delete()
        if not options["new_password"]:
            return f"{user.username} is not locked out now."
        password = generated_password()
        user.set_password(password)
        user.save(update_fields=["password"])
        return f"Password: {password}"
