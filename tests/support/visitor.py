"""Someone who uses a running site's pages over HTTP, without a browser."""

import uuid

import requests

from tests.support.driver import PASSWORD


class Visitor:
    def __init__(self, url, slug="live", username="mari", password=PASSWORD):
        self.url, self.slug = url, slug
        page = self._request("GET", "/sign-in/", cookies={})
        form = {"username": username, "password": password, "csrfmiddlewaretoken": page.cookies["csrftoken"]}
        answer = self._request("POST", "/sign-in/", page.cookies, data=form)
        assert answer.status_code == 302, answer.text
        self.cookies = answer.cookies.get_dict()

    def _request(self, method, path, cookies, **options):
        """Each on a connection of its own, so that threads can share a visitor."""
        with requests.Session() as session:
            session.trust_env = False
            url = self.url + path
            return session.request(method, url, cookies=cookies, allow_redirects=False, timeout=120, **options)

    def get(self, path=""):
        return self._request("GET", f"/s/{self.slug}/{path}", self.cookies)

    def post(self, path, key=None, **values):
        headers = {"HX-Request": "true", "X-CSRFToken": self.cookies["csrftoken"]}
        form = {"key": key or uuid.uuid4().hex, **values}
        return self._request("POST", f"/s/{self.slug}/{path}", self.cookies, data=form, headers=headers)

    def do(self, command, key=None, **values):
        """Whether the page confirmed it."""
        return "data-recorded" in self.post(f"do/{command}/", key, **values).text
