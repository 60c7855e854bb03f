"""Works a station through the real door, as a dispatcher would."""

from operations.alarms.registry import alarms_of
from operations.protocols import engine
from operations.protocols.progress import Progress
from operations.protocols.records import Run
from operations.wagons.standing import groups_on, keys, wagons_of
from stations.api.tokens import new_secret
from stations.desk import COMMANDS, Role
from stations.door import execute, open_desk
from stations.forms import asked
from stations.models import Membership, Token, User
from stations.opening import create_station
from stations.replay import verify
from stations.rulebook import read_rulebook, shipped_rulebooks

PASSWORD = "a test's password"


def live_station(rulebook="termoil", slug="live", source=None):
    source = source or shipped_rulebooks()[rulebook]
    addresses = {contact.id: f"{contact.id}@railway.test" for contact in read_rulebook(source).contacts}
    return create_station(slug, source, live=True, addresses=addresses)


def member(station, username, role=Role.DISPATCHER, party=""):
    user = User.objects.filter(username=username).first() or User.objects.create_user(username, password=PASSWORD)
    return Membership.objects.create(station=station, user=user, role=str(role), party=party)


def against(outcome):
    return [finding.code for finding in outcome.findings if finding.refuses]


def cautions(outcome):
    return [finding.code for finding in outcome.findings if not finding.refuses]


class Driver:
    def __init__(self, station, username="mari", role=Role.DISPATCHER, party=""):
        self.station = station
        self.membership = member(station, username, role, party)
        self.actor = self.membership.actor

    @property
    def yard(self):
        self.station.refresh_from_db()
        return open_desk(self.station, self.actor)

    def attempt(self, command, /, **data):
        return execute(self.station, self.actor, COMMANDS[command], data)

    def do(self, command, /, **data):
        outcome = self.attempt(command, **data)
        assert not outcome.refused, [finding.message for finding in outcome.findings]
        return outcome

    def refused(self, command, /, **data):
        """The codes that stand against it."""
        return against(self.attempt(command, **data))

    def progress(self, run):
        yard = self.yard
        return Progress(yard, yard.need(Run, run))

    def at(self, run):
        """The step that is next, or None once the protocol has ended."""
        found = self.yard.get(Run, run)
        return found and found.step

    def filled_in(self, progress, given):
        """What a careful dispatcher would send: the offered values, every box ticked, and the track read back."""
        values = {
            name: value for name, value in engine.initial_values(progress, given).items() if value not in (None, "")
        }
        for name, ask, _required in asked(engine.model_of(progress.step)):
            if ask.widget == "checklist":
                values[name] = [choice.value for choice in ask.choices(progress)]
        heard = {"read_back": progress.run.values.get("track") or progress.run.values.get("source"), "person": "Tamm"}
        return values | {name: value for name, value in heard.items() if name in progress.step.fields} | given

    def try_begin(self, protocol, /, **values):
        return self.attempt(
            "begin_protocol", protocol=protocol, values=self.filled_in(engine.fresh(self.yard, protocol), values)
        )

    def begin(self, protocol, /, **values):
        outcome = self.try_begin(protocol, **values)
        assert not outcome.refused, [finding.message for finding in outcome.findings]
        return outcome.data["run"]

    def try_step(self, run, /, **values):
        progress = self.progress(run)
        return self.attempt("take_step", run=run, step=progress.run.step, values=self.filled_in(progress, values))

    def step(self, run, /, **values):
        outcome = self.try_step(run, **values)
        assert not outcome.refused, (self.at(run), [finding.message for finding in outcome.findings])
        return outcome

    def walk(self, run, until=None, **values):
        """Takes steps until the named one is next, giving each the values that it asks for."""
        while (step := self.at(run)) != until:
            assert step, f"the protocol ended before {until}"
            fields = self.progress(run).step.fields
            self.step(run, **{name: value for name, value in values.items() if name in fields})
        return run

    def alarms(self, danger_only=True):
        return [alarm.finding.code for alarm in alarms_of(self.yard) if alarm.danger or not danger_only]

    def group(self, track, index=0):
        return groups_on(self.yard, track)[index].key

    def standing(self, track):
        """The wagon numbers of each group on the track, from odd to even."""
        yard = self.yard
        return [keys(wagons_of(yard, group)) for group in groups_on(yard, track)]

    def stand(self, track, wagons, **more):
        """Wagons found on a track, and secured by the norm."""
        self.do("report_wagons", track=track, wagons=wagons, **more)
        group = self.group(track, 0 if more.get("side") == "odd" else -1)
        self.do("place_shoes", group=group, **COMMANDS["place_shoes"].suggest(self.yard, {"group": group}))
        return group

    def journal_faults(self):
        return list(verify(self.station))


def issue_token(station, role, name, party=""):
    """With no journal entry, so that a test's own entries keep their numbers."""
    secret = new_secret()
    Token.objects.create(station=station, role=role, name=name, party=party, digest=Token.digest_of(secret))
    return secret
