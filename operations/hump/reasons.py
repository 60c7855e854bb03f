"""What can stand against work on the hump."""

from django.utils.translation import gettext_lazy as _

from stations.findings import Reason

_CONFIRM = _("Have it put right and record that, or use another track.")

SHOE_LEFT = Reason("hump_shoe_left", _("Track {track} is closed: a shoe is left under a group."), _CONFIRM)
BAD_COUPLING = Reason("hump_bad_coupling", _("Track {track} is closed: wagons have coupled badly."), _CONFIRM)
TRACK_FULL = Reason("hump_track_full", _("Track {track} is full."), _("Use another track."))
UNSAFE_RUN = Reason(
    "hump_unsafe_run",
    _("Track {track} is closed: a cut went there against the rules. {details}"),
    _("Have the wagons and the track inspected, and record that."),
)
STALLED = Reason(
    "hump_stalled",
    _("Wagons have stalled at the head of track {track}. Closed: {closed}."),
    _("Have them backed or drawn clear. Never push them on with another cut."),
)
DEPARTING = Reason(
    "hump_departure",
    _("A train is leaving track {track} by the far throat. Closed: {closed}."),
    _("Wait until the station officer reports that it has left."),
)
WRONG_TRACK = Reason(
    "hump_wrong_track",
    _("Ran to track {track} in place of track {details}: {wagons}."),
    _("Have them moved, or record that they stay."),
)

NO_PAIR_SHOES = Reason(
    "no_pair_shoes",
    _("Track {track} has no pair shoes on record."),
    _("Have them laid {distance} m from the fouling post, and record the numbers."),
)
ON_SINGLE_SHOE = Reason(
    "on_single_shoe",
    _("Track {track} has single shoes in place of the pair, and the wagons are not yet on them."),
    _("Have the wagons backed onto the shoes at once."),
)
EMPTY_UNREADY = Reason(
    "empty_track_unready",
    _("Track {track} is empty, and the reports for an empty track have not been taken."),
    _("Name the track to the crew, and have the far switches set toward: {protection}."),
)
UNFENCED = Reason(
    "unfenced",
    _("Track {track}: wagon {wagon} needs protective shoes: {needed}. On record: {placed}."),
    _("Have them laid on both rails, {spacing} m apart and at least {distance} m from the wagon."),
)
COVER_UNCOUPLED = Reason(
    "cover_uncoupled",
    _("Track {track}: the gathered wagons are not yet coupled to wagon {wagon}."),
    _("Have the protective shoes taken off and the wagons coupled, and record that."),
)
COVER_SHORT = Reason(
    "cover_short",
    _("Track {track}: wagons gathered behind the protected one: {cover} of {needed}."),
    _("Go on placing wagons there with the locomotive."),
)
NOTHING_EXPOSED = Reason("nothing_exposed", _("No wagon on track {track} is waiting for protection."))
SHOES_IN_THE_WAY = Reason(
    "shoes_in_the_way", _("Shoes lie in the way on track {track}: {shoes}."), _("Have them taken off, and record that.")
)
LOCOMOTIVE_IN_THE_WAY = Reason(
    "hump_locomotive_in_the_way",
    _("Locomotive {locomotive} is on track {track}."),
    _("Have it moved, or use another track."),
)
IN_USE = Reason("hump_track_in_use", _("Track {track} is in use for {name}."), _("Finish or cancel that first."))
UNTESTED = Reason(
    "retarders_untested", _("The retarders have not been tested for this train."), _("Test them, and read the gauge.")
)
LOW_PRESSURE = Reason(
    "low_pressure",
    _("The gauge shows {pressure} atm; humping needs at least {needed}."),
    _("Wait for the pressure, or have the cuts placed with the locomotive."),
)

HUMP_BUSY = Reason("hump_busy", _("Train {train} is on the hump."), _("Finish it, or end its break-up."))
STILL_PUSHING = Reason("still_pushing", _("Train {train} is being pushed."), _("Stop it first."))
NOT_PUSHING = Reason("not_pushing", _("No train is being pushed."), _("Begin or resume pushing first."))
NOT_WAITING = Reason("not_waiting", _("Train {train} is not waiting for the hump."))
CUT_CHANGED = Reason("cut_changed", _("That is no longer the cut at the crest."), _("Look at the screen again."))
NOT_IN_A_TRAIN = Reason("not_in_a_train", _("Wagon {wagon} is not waiting to be humped."))
IN_A_TRAIN = Reason(
    "in_a_train", _("Wagon {wagon} is on the weigh sheet of train {train}."), _("End that train's break-up first.")
)
TRAIN_NOT_ALONE = Reason(
    "train_not_alone",
    _("Track {track} also holds wagons that are not on the weigh sheet: {wagons}."),
    _("Have them moved, or take a weigh sheet that lists them."),
)
NOT_HELD = Reason(
    "train_not_held",
    _("Locomotive {locomotive} is not on record as coupled to the whole train."),
    _("Record where it stands, and that it is coupled."),
)
SERIES_UNFIT = Reason(
    "hump_series_unfit", _("Locomotive {locomotive} may not push over the hump."), _("Use one of: {series}.")
)
NO_TRIAL = Reason(
    "no_trial_run",
    _("Locomotive {locomotive} has made no trial run over the retarders."),
    _("Let it over the retarders once, without wagons, before it couples."),
)
NOT_OVER_CREST = Reason("not_over_crest", _("Wagon {wagon} may not pass the crest."), _("Take it round by a bypass."))
WRONG_DIRECTION = Reason(
    "direction_not_allowed",
    _("No train leaves track {track} toward {direction}."),
    _("From this track a train may go to: {allowed}."),
)
NOT_CLOSED_UP = Reason(
    "not_closed_up", _("The wagons on track {track} are not coupled into one group."), _("Close them up first.")
)
NOT_FREE = Reason("hump_track_not_free", _("Track {track} is not free."), _("Use another track."))
CREW_BUSY = Reason(
    "hump_crew_busy", _("The crew or the locomotive is busy with {name}."), _("Finish or cancel that first.")
)
HOLDS_OTHER_WAGONS = Reason(
    "holds_other_wagons",
    _("Locomotive {locomotive} is coupled to wagons on track {track}."),
    _("Have them secured and uncoupled first."),
)
LOCOMOTIVE_ELSEWHERE = Reason(
    "hump_locomotive_elsewhere",
    _("Locomotive {locomotive} is on record on track {track}, and this movement does not begin there."),
    _("Record where it stands, or choose the other way over the retarders."),
)
LONG_BASE_IN_A_GROUP = Reason(
    "long_base_in_a_group", _("A long-base wagon passes track {track} only by itself."), _("Take it singly.")
)
