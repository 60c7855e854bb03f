from importlib import import_module

from django.apps import AppConfig


class NotificationsConfig(AppConfig):
    name = "notifications"

    def ready(self) -> None:
        for module in ("commands", "warnings", "mail", "pages"):
            import_module(f"notifications.{module}")
