"""Reads a wagon list for someone, with the station's usual figures and the numbers already confirmed."""

from collections.abc import Mapping
from dataclasses import replace

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from operations.carriers.rules import confirmed_numbers
from operations.wagons.inputs import Load, list_options
from operations.wagons.lists import MAX_BYTES, ListRefused, Problem, WagonList, read_file, read_text
from stations.desk import DIRECTORS, Desk
from stations.input_errors import InputError


class UnreadableWagons(InputError):
    """A command's `wagons`. A command takes no answers, so an open question is a problem too."""

    def __init__(self, refused: ListRefused) -> None:
        advice = _("Say it in the header or the value.")
        unclear = [Problem(code="ambiguous", message=f"{one.text} {advice}") for one in refused.questions]
        self.problems = [*refused.problems, *unclear]
        super().__init__({"wagons": [problem.message for problem in self.problems]})


def content_of(upload: UploadedFile) -> bytes:
    """One byte past the limit is enough for the reader to refuse it."""
    return upload.read(MAX_BYTES + 1)


def read_list(
    desk: Desk, source: bytes | str, carrier: str, answers: Mapping[str, str], painted_so: str, load: Load = "unknown"
) -> WagonList:
    """Raises `ListRefused`. Only a dispatcher's word on a painted number counts."""
    confirmed = [painted_so if desk.actor.role in DIRECTORS else "", *confirmed_numbers(desk, carrier)]
    options = replace(list_options(desk.book, load, ",".join(confirmed)), answers=answers)
    return read_text(source, options) if isinstance(source, str) else read_file(source, options)
