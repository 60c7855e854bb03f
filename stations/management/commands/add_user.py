from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import transaction

from stations.desk import COMMANDS, ROLE_NAMES, SYSTEM
from stations.door import execute
from stations.input_errors import InputError
from stations.management.base import party_for, station_named
from stations.models import User, generated_password


class Command(BaseCommand):
    help = "Gives a user a role at a station. A new user's generated password is printed."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--station", required=True)
        parser.add_argument("--role", required=True, choices=[str(role) for role in ROLE_NAMES])
        parser.add_argument("--party", help="the carrier or connected railway, by its id in the rulebook")
        parser.add_argument("--name", default="", help="the full name, as notices are signed")

    @transaction.atomic
    def handle(self, *args: Any, **options: Any) -> str:
        station, role = station_named(options["station"]), options["role"]
        party = party_for(station, role, options["party"])
        user = User.objects.filter(username=options["username"]).first()
        password = ""
        if user is None:
            password = generated_password()
            user = User(username=options["username"], first_name=options["name"])
            user.set_password(password)
            try:
                user.full_clean()
            except ValidationError as error:
                raise CommandError(" ".join(error.messages)) from None
            user.save()
        try:
            data = {"username": user.username, "role": role, "party": party}
            outcome = execute(station, SYSTEM, COMMANDS["give_role"], data)
        except InputError as error:
            raise CommandError(str(error)) from None
        if outcome.refused:
            raise CommandError(" ".join(f"{finding.message} {finding.way_out}" for finding in outcome.findings))
        return f"Password: {password}" if password else ""
