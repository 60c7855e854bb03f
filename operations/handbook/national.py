"""What holds at every station: the national rules' explanations, the signals and the emergency number."""

from functools import cache
from pathlib import Path

from stations.rulebook.loading import Document
from stations.rulebook.place import EmergencyContact
from stations.rulebook.values import Section
from stations.wording import Text


class Signal(Section):
    clause: str
    meaning: Text
    given: Text
    sound: str = ""


class SignalTable(Section):
    title: Text
    signals: tuple[Signal, ...]


class NationalRules(Section):
    emergency: tuple[EmergencyContact, ...]
    explanations: dict[str, Text]
    signals: tuple[SignalTable, ...]


@cache
def national_rules() -> NationalRules:
    source = Path(__file__).with_name("national.yaml").read_text(encoding="utf-8")
    return NationalRules.model_validate(Document(source).data)
