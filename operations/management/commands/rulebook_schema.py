from typing import Any

from django.core.management.base import BaseCommand

from operations.editions.json_schema import rulebook_schema


class Command(BaseCommand):
    help = "Prints the rulebook's JSON Schema."

    def handle(self, *args: Any, **options: Any) -> str:
        return rulebook_schema()
