"""The services of docker-compose.yml as plain processes: its commands and environment, on loopback."""

import re
import secrets
import subprocess
import sys
from urllib.parse import urlsplit

import yaml

from tests.support.environment import ROOT
from tests.support.services import Site

SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
_PROGRAMS = {
    "korraldaja": [sys.executable, "-m", "config.cli"],
    "celery": [sys.executable, "-m", "celery"],
    "python": [sys.executable],
}


def interpolated(text, dotenv):
    """Compose's ${NAME:-default} and ${NAME:?error}."""

    def value(found):
        if found[2] == "?" and not dotenv.get(found[1]):
            raise LookupError(found[3])
        return dotenv.get(found[1]) or found[3]

    return re.sub(r"\$\{(\w+):([-?])([^}]*)\}", value, text)


class Deployment(Site):
    """Keyword arguments are the lines of .env."""

    def __init__(self, folder, database_url, redis, **dotenv):
        super().__init__(folder)
        self.database, self.redis = urlsplit(database_url), redis
        self.dotenv = {"SECRET_KEY": secrets.token_hex(32), "POSTGRES_PASSWORD": "unused", "KORRALDAJA_URL": self.url}
        self.dotenv |= dotenv
        self.environment |= self.environment_of("web")

    def environment_of(self, service):
        values = {name: interpolated(text, self.dotenv) for name, text in SERVICES[service]["environment"].items()}
        # Only the addresses of the other containers differ.
        assert urlsplit(values["DATABASE_URL"]).hostname == "postgres"
        assert urlsplit(values["REDIS_URL"]).hostname == "redis"
        return values | {"DATABASE_URL": self.database.geturl(), "REDIS_URL": self.redis.url}

    def _local(self, program, *arguments):
        ports = {"8000": self.port, "5432": self.database.port, "6379": self.redis.port}
        here = [
            re.sub("|".join(ports), lambda port: str(ports[port[0]]), part.replace("0.0.0.0", "127.0.0.1"))
            for part in arguments
        ]
        return [*_PROGRAMS.get(program, [program]), *here]

    def up(self, service):
        self.environment |= self.environment_of(service)
        return self.start(service, *self._local(*SERVICES[service]["command"]))

    def is_healthy(self, service):
        command = self._local(*SERVICES[service]["healthcheck"]["test"][1:])
        return subprocess.run(command, env=self.environment, cwd=self.folder, capture_output=True).returncode == 0
