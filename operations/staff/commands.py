"""Who works at a station. Each change is journalled, so that it is known who could record what, and when."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from django.contrib.auth.hashers import make_password
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import AfterValidator, Field

from operations.staff.reach import ACCOUNT, issued_elsewhere, may_reset, password_mark
from stations.desk import MANAGERS, ROLE_NAMES, Command, Desk, Role
from stations.findings import Finding, Reason
from stations.input_errors import InputError
from stations.inputs import Ask, among, contacts, fixed
from stations.models import Membership, User
from stations.wording import phrase

OUTSIDERS = (Role.CARRIER, Role.RAILWAY)

LAST_MANAGER = Reason(
    "last_manager", _("{name} is this station's only manager."), _("Make someone else a manager first.")
)
NOT_OWN_ACCOUNT = Reason(
    "account_used_elsewhere",
    _("The account {username} reaches beyond the stations that you manage."),
    _("Its owner can reset the password from the sign-in page, or the server's administrator can."),
)
PASSWORD_KNOWN = Reason(
    "password_known_elsewhere",
    _("The account {username} still has the password that another station's manager gave it."),
    _("Have its owner change the password first."),
)

Username = Annotated[
    str,
    Field(pattern=r"^[\w.@+-]+$", max_length=150),
    Ask(_("Username"), help=_("Letters, digits and . @ + - _, with no spaces."), narrow=True),
]
AskRole = Annotated[str, among(fixed(ROLE_NAMES)), Ask(_("Role"), "select", fixed(ROLE_NAMES), narrow=True)]
AskParty = Annotated[
    str,
    Ask(_("Acts for"), "select", contacts(*OUTSIDERS), _("Only for a carrier or a connected railway."), narrow=True),
]


def _strong(password: str) -> str:
    # The door keeps a quick digest of each request, from which a short password could be guessed.
    if len(password) < 16:
        raise ValueError(gettext("Give a generated password of at least 16 characters."))
    try:
        validate_password(password)
    except ValidationError as weak:
        raise ValueError(" ".join(weak.messages)) from None
    return password


Password = Annotated[str, Field(max_length=200, exclude=True), AfterValidator(_strong)]


class StaffCommand(Command):
    roles = MANAGERS
    correctable = False

    username: Username

    def user(self) -> User:
        user = User.objects.filter(username=self.username).first()
        if user is None:
            raise InputError({"username": [gettext("No account has this username.")]})
        return user

    def membership(self, desk: Desk) -> Membership:
        found = Membership.objects.filter(station=desk.site.id, user__username=self.username).first()
        if found is None:
            raise InputError({"username": [gettext("Nobody of this username has a role here.")]})
        return found

    def last_manager(self, desk: Desk) -> Iterator[Finding]:
        managers = Membership.objects.filter(station=desk.site.id, role=Role.MANAGER, user__is_active=True)
        if list(managers.values_list("user__username", flat=True)) == [self.username]:
            yield LAST_MANAGER(name=self.user().name)

    def named(self, desk: Desk) -> dict[str, Any]:
        user = self.user()
        desk.mention(ACCOUNT, str(user.pk))
        return {"username": user.username, "name": user.name}


class RoleCommand(StaffCommand):
    role: AskRole
    party: AskParty = ""

    def party_id(self, desk: Desk) -> str:
        if self.role not in OUTSIDERS:
            return ""
        known = [contact.id for contact in desk.book.contacts_of(self.role)]
        if self.party in known or (not self.party and len(known) == 1):
            return self.party or known[0]
        if known:
            raise InputError({"party": [gettext("Choose a contact of the same kind as the role.")]})
        raise InputError({"role": [gettext("The rulebook has no contact of this kind.")]})

    def give(self, desk: Desk) -> dict[str, Any]:
        party, role = self.party_id(desk), ROLE_NAMES[self.role]
        defaults = {"role": self.role, "party": party}
        desk.also_write(
            lambda _entry: Membership.objects.update_or_create(defaults, station_id=desk.site.id, user=self.user())
        )
        return {
            "role": phrase(_("{role} ({party})"), role=role, party=desk.book.contact[party].name) if party else role
        }


class GiveRole(RoleCommand):
    command = "give_role"
    title = _("Give an account a role")
    told = _("{name} ({username}) now has the role: {role}.")

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        found = Membership.objects.filter(station=desk.site.id, user__username=given.get("username", "")).first()
        return {"role": found.role, "party": found.party} if found else {}

    def check(self, desk: Desk) -> Iterator[Finding]:
        user = self.user()
        self.party_id(desk)
        if not user.memberships.filter(station=desk.site.id).exists() and issued_elsewhere(desk, user):
            yield PASSWORD_KNOWN(username=self.username)
        if self.role != Role.MANAGER:
            yield from self.last_manager(desk)

    def apply(self, desk: Desk) -> dict[str, Any]:
        return self.named(desk) | self.give(desk)


class CreateAccount(RoleCommand):
    command = "create_account"
    title = _("Create an account")
    told = _("An account was created for {name} ({username}), with the role: {role}.")

    name: Annotated[str, Field(min_length=1, max_length=150), Ask(_("Full name, as notices are signed"))]
    password: Password

    def check(self, desk: Desk) -> list[Finding]:
        self.party_id(desk)
        if User.objects.filter(username__iexact=User.normalize_username(self.username)).exists():
            raise InputError({"username": [gettext("This username is taken.")]})
        if User.normalize_username(self.username) != self.username:
            raise InputError({"username": [gettext("Use plain letters and digits.")]})
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        # The entry is filed under the account, so the row comes first. The door's transaction covers it.
        user = User.objects.create_user(self.username, password=self.password, first_name=" ".join(self.name.split()))
        return self.named(desk) | self.give(desk) | {"password_mark": password_mark(user.password)}


class RemoveRole(StaffCommand):
    command = "remove_role"
    title = _("Take a role away")
    told = _("{name} ({username}) no longer has a role here.")

    def check(self, desk: Desk) -> Iterator[Finding]:
        self.membership(desk)
        yield from self.last_manager(desk)

    def apply(self, desk: Desk) -> dict[str, Any]:
        membership = self.membership(desk)
        desk.also_write(lambda _entry: membership.delete())
        return self.named(desk)


class ResetPassword(StaffCommand):
    command = "reset_password"
    title = _("Give an account a new password")
    told = _("{name} ({username}) was given a new password.")

    password: Password

    def check(self, desk: Desk) -> Iterator[Finding]:
        if not may_reset(desk, self.membership(desk).user):
            yield NOT_OWN_ACCOUNT(username=self.username)

    def apply(self, desk: Desk) -> dict[str, Any]:
        hashed = make_password(self.password)
        desk.also_write(lambda _entry: User.objects.filter(username=self.username).update(password=hashed))
        return self.named(desk) | {"password_mark": password_mark(hashed)}
