"""docker-compose.yml's commands and environment, run as plain processes. The image itself is not built."""

import re
import subprocess
import sys

import pytest
import requests

from tests.support.compose import SERVICES, Deployment, interpolated
from tests.support.environment import ROOT
from tests.support.services import free_port, wait_for

OURS = ("web", "worker", "beat")
PUBLIC = "korraldaja.example"


@pytest.fixture
def deployment(tmp_path, postgres, redis, smtp):
    dotenv = {"KORRALDAJA_URL": f"https://{PUBLIC}", "EMAIL_URL": smtp.url}
    site = Deployment(tmp_path, postgres.new_database(), redis, **dotenv)
    yield site
    site.close()


def test_the_services_start_on_an_empty_database_and_serve_behind_a_tls_proxy(deployment, smtp, tmp_path):
    assert not deployment.is_healthy("web")
    # A second web server, as on another machine, starts at the same moment.
    (tmp_path / "other").mkdir()
    other = Deployment(tmp_path / "other", deployment.database.geturl(), deployment.redis, **deployment.dotenv)
    servers = [deployment.up("web"), other.up("web")]
    deployment.processes.append(servers[1])
    for site, server in zip((deployment, other), servers, strict=True):
        server.wait_until(site.is_up, "the web server")
    [password] = re.findall(r"Password: (\S+)", "".join(server.output() for server in servers))
    deployment.up("worker")
    deployment.up("beat")
    deployment.manage("check", "--deploy", "--fail-level", "WARNING")
    for service in ("postgres", "redis", *OURS):
        wait_for(lambda service=service: deployment.is_healthy(service), f"{service} to be healthy")

    plain = requests.get(f"{deployment.url}/sign-in/", allow_redirects=False)
    assert plain.headers["Location"] == f"https://{PUBLIC}/sign-in/"
    proxy = {
        "Host": PUBLIC,
        "X-Forwarded-Proto": "https",
        "X-Forwarded-For": "192.0.2.1",
        "Origin": f"https://{PUBLIC}",
    }
    page = requests.get(f"{deployment.url}/sign-in/", headers=proxy, allow_redirects=False)
    assert "max-age=31536000" in page.headers["Strict-Transport-Security"]
    token = page.cookies["csrftoken"]
    form = {"username": "admin", "password": password, "csrfmiddlewaretoken": token}
    headers = proxy | {"Cookie": f"csrftoken={token}"}
    answer = requests.post(f"{deployment.url}/sign-in/", form, headers=headers, allow_redirects=False)
    [session] = [cookie for cookie in answer.cookies if cookie.name == "sessionid"]
    assert session.secure
    headers = proxy | {"Cookie": f"sessionid={session.value}"}
    assert requests.get(f"{other.url}/s/termoil/", headers=headers, allow_redirects=False).status_code == 200


def test_no_secret_has_a_default():
    example = dict(re.findall(r"^(\w+)=(.*)$", (ROOT / ".env.example").read_text(), re.MULTILINE))
    secrets = {"web": ("SECRET_KEY", "DATABASE_URL"), "postgres": ("POSTGRES_PASSWORD",)}
    for service, names in secrets.items():
        for name in names:
            with pytest.raises(LookupError, match=r"in \.env"):
                interpolated(SERVICES[service]["environment"][name], example)


def test_each_service_has_a_health_check_and_only_loopback_ports_and_the_image_is_not_root():
    assert all("healthcheck" in service for service in SERVICES.values())
    assert all(port.startswith("127.0.0.1:") for service in SERVICES.values() for port in service.get("ports", []))
    assert [name for name, service in SERVICES.items() if "profiles" in service] == ["mail"]
    assert int(re.findall(r"^USER (\d+)$", (ROOT / "Dockerfile").read_text(), re.MULTILINE)[-1]) > 0


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("KORRALDAJA_URL", "korraldaja.example", "give it as https://host"),
        ("DATABASE_URL", "mysql://127.0.0.1/korraldaja", "must begin with postgres://"),
        ("DATABASE_URL", "postgres://test@127.0.0.1:{closed}/korraldaja", "The database cannot be used"),
    ],
)
def test_a_wrong_setting_is_named(new_site, name, value, cause):
    site = new_site(**{name: value.format(closed=free_port())})
    command = [sys.executable, "-m", "config.cli", "serve", "--port", str(site.port)]
    done = subprocess.run(command, env=site.environment, capture_output=True, text=True, timeout=120)
    assert (done.returncode, cause in done.stderr, "Traceback" in done.stderr) == (1, True, False)
