"""The board in a browser, worked as a person works it."""

from playwright.sync_api import expect

from tests.support.driver import PASSWORD

expect.set_options(timeout=30_000)


class Board:
    def __init__(self, page, site, username="mari", slug="live", password=PASSWORD):
        self.page, self.panel, self.presses = page, page.locator("#panel"), 0
        self.url = f"{site.url}/s/{slug}/"
        page.goto(self.url)
        page.get_by_label("Username").fill(username)
        page.get_by_label("Password").fill(password)
        page.keyboard.press("Enter")
        page.wait_for_url(self.url)

    def _changing_panel(self, action):
        self.page.evaluate("document.querySelector('#panel > *').dataset.old = 'yes'")
        action()
        self.presses += 1
        expect(self.panel.locator("[data-old]")).to_have_count(0)
        expect(self.page.locator(".htmx-request, .htmx-settling")).to_have_count(0)

    def click(self, locator):
        """On something that opens another panel."""
        self._changing_panel(locator.click)

    def enter(self):
        self._changing_panel(lambda: self.page.keyboard.press("Enter"))

    def confirm(self):
        self.click(self.panel.locator("button.primary"))

    def begin(self, title):
        self.click(self.page.locator(".toolbar").get_by_role("link", name=title, exact=True))

    def menu(self, menu, title):
        self.page.locator(".toolbar summary", has_text=menu).click()
        self.click(self.page.locator(".toolbar").get_by_role("link", name=title, exact=True))

    def fill(self, **values):
        for name, value in values.items():
            field = self.panel.locator(f"[name={name}]").first
            if field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(value)
            elif field.get_attribute("type") == "radio":
                self.panel.locator(f"[name={name}][value='{value}']").check()
                self.presses += 1
            elif field.get_attribute("type") == "checkbox":
                field.set_checked(value)
                self.presses += 1
            else:
                field.fill(value)

    def asks(self, name):
        return self.panel.locator(f"[name={name}]").count() > 0

    def tick_all(self):
        for box in self.panel.locator(".checklist input").all():
            assert not box.is_checked(), "nothing is ticked in advance"
            box.check()
            self.presses += 1

    @property
    def step(self):
        forms = self.panel.locator("form[data-step]")
        return forms.get_attribute("data-step") if forms.count() else None

    def take(self, step, **values):
        assert self.step == step, self.panel.inner_text()
        self.fill(**values)
        self.tick_all()
        self.confirm()

    def walk(self, until=None, **values):
        """Takes each step with its offered values, and those given that it asks for."""
        while (step := self.step) != until:
            self.take(step, **{name: value for name, value in values.items() if self.asks(name)})
            assert self.step != step, self.panel.inner_text()

    def alarm(self, code):
        return self.page.locator(f"#alarms [data-code={code}]")

    def track(self, name):
        return self.page.locator(".track", has=self.page.locator(f".name b:text-is('{name}')"))
