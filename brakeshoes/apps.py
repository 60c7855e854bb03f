from importlib import import_module

from django.apps import AppConfig


class BrakeshoesConfig(AppConfig):
    name = "brakeshoes"

    def ready(self) -> None:
        for module in ("commands", "pages"):
            import_module(f"brakeshoes.{module}")
