from django.apps import AppConfig

from operations.subjects import subject_modules


class OperationsConfig(AppConfig):
    name = "operations"

    def ready(self) -> None:
        # Importing these registers what they declare.
        for name in ("records", "commands", "steps", "alarms", "sheet", "pages"):
            subject_modules(name)
