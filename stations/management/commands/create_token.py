from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from stations.api.tokens import new_secret
from stations.desk import COMMANDS, ROLE_NAMES, SYSTEM
from stations.door import execute
from stations.management.base import party_for, station_named


class Command(BaseCommand):
    help = "Prints a new API token, and nothing else."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--station", required=True)
        parser.add_argument("--role", required=True, choices=[str(role) for role in ROLE_NAMES])
        parser.add_argument("--party", help="the carrier or connected railway, by its id in the rulebook")
        parser.add_argument("--name", help="how the journal names whoever uses it")

    def handle(self, *args: Any, **options: Any) -> str:
        station, role = station_named(options["station"]), options["role"]
        party = party_for(station, role, options["party"])
        name, secret = (options["name"] or f"API ({party or role})")[:100], new_secret()
        execute(
            station, SYSTEM, COMMANDS["issue_token"], {"name": name, "role": role, "party": party, "secret": secret}
        )
        return secret
