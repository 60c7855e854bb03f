import re
from base64 import b32decode

from django_otp.oath import totp
from playwright.sync_api import expect

from tests.support.axe import serious_faults
from tests.support.board import Board
from tests.support.driver import PASSWORD
from tests.support.services import wait_for


def sound(page):
    assert serious_faults(page) == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_an_address_and_an_authenticator_are_set_up_and_a_forgotten_password_is_reset(new_site, new_page, smtp):
    site = new_site(EMAIL_URL=smtp.url)
    site.prepare()
    page = Board(new_page(width=390, height=800, color_scheme="dark"), site.serve()).page
    page.locator("header .menu.right summary").click()
    page.get_by_role("link", name="My account").click()
    page.get_by_role("link", name="Change the e-mail address").click()
    page.get_by_label("E-mail address").fill("mari@railway.test")
    page.get_by_label("Your present password").fill(PASSWORD)
    page.get_by_role("button", name="Save").click()
    page.get_by_role("link", name="Set up an authenticator app").click()
    key = b32decode(page.locator("code").inner_text().replace(" ", ""))
    expect(page.get_by_alt_text("The key as a QR code")).not_to_have_js_property("naturalWidth", 0)
    sound(page)
    page.get_by_label("Code from the authenticator app").fill(f"{totp(key):06d}")
    page.get_by_label("Your present password").fill(PASSWORD)
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("In use: signing in asks for its code.")).to_be_visible()
    sound(page)

    page = new_page(width=390, height=800)
    page.goto(site.url)
    page.get_by_role("link", name="Forgot the password?").click()
    page.get_by_label("Email").fill("mari@railway.test")
    sound(page)
    page.get_by_role("button", name="Send the link").click()
    [mail] = wait_for(lambda: smtp.messages, "the link")
    page.goto(re.search(r"http://\S+", mail.get_content())[0])
    sound(page)
    for field in page.locator("[type=password]").all():
        field.fill("another long password")
    page.get_by_role("button", name="Save").click()
    page.get_by_label("Username").fill("mari")
    page.get_by_label("Password").fill("another long password")
    sound(page)
    page.keyboard.press("Enter")
    # The next code, as the present one may be the one just used.
    page.get_by_label("Code from the authenticator app").fill(f"{totp(key, drift=1):06d}")
    sound(page)
    page.keyboard.press("Enter")
    expect(page.locator("header .menu.right summary")).to_have_text("mari")
