"""A rulebook as it comes from a page: a chosen file, or else the text in the editor."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from django.http import HttpRequest
from django.utils.translation import gettext as _

from operations.editions.audit import audit
from stations.chain import digest
from stations.opening import try_rulebook
from stations.rulebook import Fault, Rulebook, RulebookError
from stations.rulebook.loading import MAX_CHARACTERS, decode_rulebook, located, tidy

logger = logging.getLogger(__name__)

MOST_FAULTS_SHOWN = 50
ADDRESS_FIELD = "address-"


@dataclass(frozen=True)
class Quoted:
    """A fault, with the text of its line."""

    fault: Fault
    text: str


def quoted(source: str, faults: Iterable[Fault]) -> list[Quoted]:
    lines = source.split("\n")
    return [Quoted(fault, "".join(lines[fault.line - 1 : fault.line]).strip()[:160]) for fault in faults]


def doubts_about(source: str, book: Rulebook) -> list[Quoted]:
    doubts = list(audit(book))
    return quoted(source, located(source, doubts)) if doubts else []


@dataclass(frozen=True)
class Upload:
    source: str
    book: Rulebook | None = None
    faults: tuple[Quoted, ...] = ()

    @property
    def digest(self) -> str:
        return digest(self.source)

    @property
    def first_faults(self) -> tuple[Quoted, ...]:
        return self.faults[:MOST_FAULTS_SHOWN]

    @property
    def doubts(self) -> list[Quoted]:
        return doubts_about(self.source, self.book) if self.book else []


def tried(source: str) -> Upload:
    try:
        return Upload(source, try_rulebook(source))
    except RulebookError as error:
        return Upload(source, faults=tuple(quoted(source, error.faults)))
    # A slip that no check foresaw must not cost the typed text.
    except Exception as error:
        logger.exception("A rulebook's trial failed")
        cause = _("The rulebook failed its trial in a way that no check names: {cause}").format(cause=repr(error)[:200])
        return Upload(source, faults=(Quoted(Fault(1, "", cause), ""),))


def uploaded(request: HttpRequest) -> Upload:
    """A file that cannot be read as text leaves the editor's text as it was."""
    typed = tidy(request.POST.get("source", ""))
    if "file" not in request.FILES:
        return tried(typed)
    try:
        return tried(decode_rulebook(request.FILES.getlist("file")[0].read(4 * MAX_CHARACTERS + 4)))
    except RulebookError as error:
        return Upload(typed, faults=tuple(Quoted(fault, "") for fault in error.faults))


def was_shown(request: HttpRequest, upload: Upload) -> bool:
    """Whether the page from which the button was pressed showed the check of this very text."""
    return upload.book is not None and request.POST.get("checked") == upload.digest


def typed_addresses(request: HttpRequest, contacts: Iterable[str]) -> dict[str, str]:
    return {name: text for name in contacts if (text := request.POST.get(ADDRESS_FIELD + name, "").strip())}


def address_rows(
    request: HttpRequest, book: Rulebook, contacts: Iterable[str], errors: dict[str, list[str]]
) -> list[dict[str, object]]:
    typed = typed_addresses(request, book.contact)
    return [
        {
            "field": ADDRESS_FIELD + name,
            "contact": book.contact[name],
            "needed": name in book.addressees,
            "value": typed.get(name, ""),
            "errors": errors.get(name, []),
        }
        for name in contacts
    ]


def minimal_example() -> str:
    return Path(__file__).with_name("minimal.yaml").read_text(encoding="utf-8")
