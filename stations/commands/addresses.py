"""How the rulebook's contacts are reached."""

from collections.abc import Mapping
from typing import Annotated, Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, Field

from stations.desk import MANAGERS, Command, Desk
from stations.inputs import (
    Ask,
    Line,
    among,
    contacts,
)
from stations.records import Address


def email_address(text: str) -> str:
    try:
        validate_email(text)
    except ValidationError:
        raise ValueError(gettext("“{value}” is not an e-mail address.").format(value=text[:80])) from None
    return text


Email = Annotated[str, Field(max_length=254), AfterValidator(email_address)]


class SetAddress(Command):
    command = "set_address"
    title = _("Change a contact's address")
    told = _("{contact} is now reached at {email}, telephone {phone}.")
    roles = MANAGERS
    correctable = False

    contact: Annotated[str, among(contacts()), Ask(_("Contact"), "select", contacts(), leads=True)]
    email: Annotated[Email, Ask(_("E-mail"))]
    phone: Annotated[Line, Ask(_("Telephone"))] = ""

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        known = desk.get(Address, given.get("contact", ""))
        return {"email": known.email, "phone": known.phone} if known else {}

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(Address(key=self.contact, email=self.email, phone=self.phone))
        return {"contact": desk.book.contact[self.contact].name, "email": self.email, "phone": self.phone}
