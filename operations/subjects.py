"""Each package here is one subject, and its modules are found by their names."""

import pkgutil
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import Any


def subject_modules(name: str) -> list[ModuleType]:
    packages = pkgutil.iter_modules([str(Path(__file__).parent)])
    subjects = [
        package.name for package in packages if package.ispkg and package.name not in ("migrations", "management")
    ]
    paths = (f"operations.{subject}.{name}" for subject in subjects)
    return [import_module(path) for path in paths if find_spec(path)]


def subject_urls(name: str) -> list[Any]:
    return [pattern for module in subject_modules(name) for pattern in module.urlpatterns]
