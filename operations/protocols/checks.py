"""Checks a rulebook's protocols against the vocabulary."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from operations.protocols.vocabulary import BLANKS, CONDITIONS, DISPLAYS, EFFECTS, FIELDS, RULES
from stations.rulebook import Rulebook, Slip
from stations.rulebook.references import repeated, unknown
from stations.wording import BLANK


def check_protocols(book: Rulebook) -> Iterator[Slip]:
    for row, protocol in enumerate(book.protocols):
        steps = ("protocols", row, "steps")
        yield from repeated(steps, ([step.id] for step in protocol.steps))
        if protocol.steps[0].when:
            yield (*steps, 0, "when"), _("The first step is always taken, so it can have no condition.")
        for index, step in enumerate(protocol.steps):
            at = (*steps, index)
            earlier = [one.id for one in protocol.steps[:index]]
            yield from unknown((*at, "speaker"), [step.speaker], book.speakers)
            yield from unknown((*at, "listener"), [step.listener], book.speakers)
            yield from unknown((*at, "when"), (name.removeprefix("not_") for name in step.when), CONDITIONS)
            yield from unknown((*at, "fields"), step.fields, FIELDS)
            yield from unknown((*at, "rules"), step.rules, RULES)
            yield from unknown((*at, "watch"), step.watch, RULES)
            yield from unknown((*at, "effects"), step.effects, EFFECTS)
            yield from unknown((*at, "shows"), step.shows, DISPLAYS)
            yield from unknown((*at, "again"), step.again, earlier)
            yield from unknown((*at, "back_to"), [step.back_to], earlier)
            yield from unknown((*at, "phrase"), BLANK.findall(step.phrase), BLANKS)
            yield from unknown((*at, "reply"), BLANK.findall(step.reply), BLANKS)
            if step.kind == "report" and step.rules:
                yield (
                    (*at, "rules"),
                    _("A report is always recorded. Make the step a permission, or list these under watch."),
                )
