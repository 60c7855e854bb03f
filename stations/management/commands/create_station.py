from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser

from stations.input_errors import InputError
from stations.models import Station
from stations.opening import create_station, try_rulebook
from stations.rulebook import RulebookError, shipped_rulebooks
from stations.rulebook.loading import decode_rulebook


class Command(BaseCommand):
    help = "Opens a station from a rulebook."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("slug", help="the station's name in addresses")
        parser.add_argument("--rulebook", required=True, help="a YAML file, or the name of a shipped rulebook")
        parser.add_argument("--live", action="store_true", help="start empty and send real mail")
        parser.add_argument("--address", action="append", default=[], metavar="CONTACT=EMAIL")

    def handle(self, *args: Any, **options: Any) -> str:
        slug, rulebook = options["slug"], options["rulebook"]
        try:
            Station(slug=slug, name=slug).full_clean()
            source = shipped_rulebooks().get(rulebook, "")
            if not source:
                source = decode_rulebook(Path(rulebook).read_bytes())
                try_rulebook(source)
            addresses = {contact: email for contact, _, email in (pair.partition("=") for pair in options["address"])}
            create_station(slug, source, live=options["live"], addresses=addresses)
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from None
        except (OSError, RulebookError, InputError) as error:
            raise CommandError(str(error)) from None
        return f"Opened {slug}. Give people their roles with add_user."
