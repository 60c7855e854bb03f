"""Takes a submitted form through the door, and says what came of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.utils.translation import gettext as _

from stations.access import Seat
from stations.desk import Command
from stations.door import Forbidden, KeyReused, Outcome, execute
from stations.findings import Finding
from stations.input_errors import InputError


@dataclass(frozen=True)
class Attempt:
    outcome: Outcome | None = None
    errors: dict[str, list[str]] = field(default_factory=dict)

    @property
    def done(self) -> Outcome | None:
        return self.outcome if self.outcome and not self.outcome.refused else None

    @property
    def findings(self) -> list[Finding]:
        return self.outcome.findings if self.outcome else []


def submit(request: HttpRequest, seat: Seat, command: type[Command], data: Mapping[str, Any]) -> Attempt:
    try:
        return Attempt(execute(seat.station, seat.actor, command, data, request.POST.get("key")))
    except InputError as invalid:
        return Attempt(errors=invalid.errors)
    except KeyReused:
        cause = _(
            "An earlier press of this button was recorded, with other values. Look at the journal before you go on."
        )
        return Attempt(errors={"": [cause]})
    except Forbidden:
        raise PermissionDenied from None
