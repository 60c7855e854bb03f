from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from stations.desk import ROLE_NAMES
from stations.management.base import party_for, station_named
from stations.models import Token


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
        return Token.issue(station, role, (options["name"] or f"API ({party or role})")[:100], party)
