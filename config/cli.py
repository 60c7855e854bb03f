"""The `korraldaja` program."""

import argparse
import os
import sys
from importlib import import_module

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def _read_settings() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    try:
        import_module(os.environ["DJANGO_SETTINGS_MODULE"])
    except (ImproperlyConfigured, OSError, ValueError) as error:
        sys.exit(f"The settings cannot be used: {error}")


def manage(arguments: list[str]) -> None:
    _read_settings()
    execute_from_command_line(["korraldaja manage", *arguments])


def port_number(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 65536:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port between 1 and 65535")
    return int(text)


def main() -> None:
    if sys.argv[1:2] == ["manage"]:
        return manage(sys.argv[2:])
    parser = argparse.ArgumentParser(prog="korraldaja", description="A workstation for railway dispatchers.")
    actions = parser.add_subparsers(required=True, dest="action")
    serving = actions.add_parser("serve", help="migrate the database and serve the pages")
    serving.add_argument("--port", type=port_number, default=8000)
    serving.add_argument("--host", default="127.0.0.1")
    actions.add_parser("manage", help="run a management command")
    options = parser.parse_args()

    host = "127.0.0.1" if options.host in ("0.0.0.0", "::") else options.host
    os.environ.setdefault("KORRALDAJA_URL", f"http://{f'[{host}]' if ':' in host else host}:{options.port}")
    _read_settings()
    from config.server import serve

    return serve(options.host, options.port)


if __name__ == "__main__":
    main()
