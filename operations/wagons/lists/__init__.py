"""The one reader of wagon lists, and the exports that it reads back."""

from .export import write_csv, write_xlsx
from .limits import MAX_BYTES, MAX_UNPACKED_BYTES, MAX_WAGONS
from .marks import MARKS
from .reader import read_file, read_text
from .records import ListRefused, Options, Problem, Question, WagonList

__all__ = [
    "MARKS",
    "MAX_BYTES",
    "MAX_UNPACKED_BYTES",
    "MAX_WAGONS",
    "ListRefused",
    "Options",
    "Problem",
    "Question",
    "WagonList",
    "read_file",
    "read_text",
    "write_csv",
    "write_xlsx",
]
