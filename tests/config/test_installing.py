"""A wheel and a git URL install and serve from any folder. They borrow this environment's dependencies."""

import re
import shutil
import subprocess
import sys
import sysconfig

import pytest
import requests

from tests.support.environment import ROOT, program
from tests.support.visitor import Visitor


def run(*command, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def as_wheel(source):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", cwd=source)
    [wheel] = source.glob("dist/*.whl")
    return wheel


def as_git_url(source):
    git = [program("git"), "-C", source, "-c", "user.name=Test", "-c", "user.email=test@railway.test"]
    for step in (["init"], ["add", "."], ["commit", "--no-verify", "--no-gpg-sign", "--message", "All"]):
        run(*git, *step)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("packed", [as_wheel, as_git_url])
def test_an_installed_package_serves_from_any_folder(packed, new_site, tmp_path):
    source, venv = tmp_path / "source", tmp_path / "venv"
    source.mkdir()
    # Only what the image's build is given.
    for name in re.findall(r"^!(.+)$", (ROOT / ".dockerignore").read_text(), re.MULTILINE):
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, source)
    run(sys.executable, "-m", "venv", "--without-pip", venv)
    [packages] = venv.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-compile", "--ignore-installed"]
    run(venv / "bin/python", "-m", "pip", "install", *offline, packed(source), cwd=tmp_path)
    shutil.rmtree(source)

    site, korraldaja = new_site(), venv / "bin/korraldaja"
    for name in ("PYTHONPATH", "DJANGO_SETTINGS_MODULE", "KORRALDAJA_URL", "KORRALDAJA_DATA"):
        del site.environment[name]
    server = site.start("web", korraldaja, "serve", "--port", site.port)
    server.wait_until(site.is_up, "the installed server")
    assert site.url in server.output()
    admin = Visitor(site.url, "termoil", "admin", re.search(r"Password: (\S+)", server.output())[1])
    assets = re.findall(r'"(/static/[^"]+)"', admin.get().text)
    assert {requests.get(site.url + asset).status_code for asset in assets} == {200}
    assert (site.folder / "korraldaja-data" / "secret-key").stat().st_mode & 0o077 == 0
    asked = ["manage", "create_token", "--station", "termoil", "--role", "carrier"]
    assert re.fullmatch(r"\S+\n", run(korraldaja, *asked, env=site.environment, cwd=site.folder))
