from importlib import import_module

from django.apps import AppConfig


class StationsConfig(AppConfig):
    name = "stations"

    def ready(self) -> None:
        for module in ("commands", "corrections", "opening", "pages", "accounts.sessions"):
            import_module(f"stations.{module}")
