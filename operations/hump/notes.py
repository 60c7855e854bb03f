"""What a plan says of its cuts: why each goes as it does, and what to mind."""

from django.utils.translation import gettext_lazy as _

from stations.findings import Reason
from stations.rulebook.hump import Method
from stations.wording import Words

METHOD_NAMES: dict[Method, Words] = {
    "hump": _("Free rolling"),
    "with_locomotive": _("With the locomotive"),
    "bypass": _("Round the hump"),
}


def _note(code: str, message: Words) -> Reason:
    return Reason(code, message, caution=True)


ROLLS_FREE = _note("cut_rolls_free", _("Nothing forbids humping these wagons."))
MAY_NOT_ROLL = _note("cut_may_not_roll", _("Group II, may not roll free: {what} ({wagons})."))
MAY_NOT_PASS = _note("cut_may_not_pass", _("Group III, may not pass the crest: {what} ({wagons})."))
ROLLS_WITH_CARE = _note("cut_rolls_with_care", _("Group I, needs care: {what} ({wagons})."))
BEHIND_PROTECTED = _note(
    "cut_behind_protected",
    _("People or dangerous goods on track {track}: stop short of the protective shoes until {cover} wagons gather."),
)
WIND_FORBIDS = _note("cut_wind_forbids", _("In strong wind nothing rolls free."))
FAULT_FORBIDS = _note("cut_fault_forbids", _("The braking equipment has a fault, so nothing rolls free."))
BY_CHOICE = _note("cut_by_choice", _("The operator chose this way."))
AXLE_LIMIT = _note("cut_axle_limit", _("Parted from the cut before: a cut has at most {limit} axles."))
GOES_ALONE = _note("cut_goes_alone", _("A long-base wagon goes to track {track} only by itself."))

NO_IMPACT = _note("cut_no_impact", _("No impact: it must not strike the wagons ahead."))
FRAGILE_AHEAD = _note("cut_fragile_ahead", _("No impact: the wagons ahead on track {track} must not be struck."))
LONG_BASE = _note(
    "cut_long_base",
    _("Set the route first, see that each switch is clear before moving it, and couple on no curve."),
)
STOP_IN_SIGHT = _note(
    "cut_stop_in_sight", _("Track {track} is empty or has few loose wagons: the brakeman stops the cut in sight.")
)
FENCE_AFTER = _note(
    "cut_fence_after",
    _("Then protective shoes: {shoes}, on both rails, {spacing} m apart and at least {distance} m from the wagon."),
)
COUPLE_FIRST = _note(
    "cut_couple_first", _("First couple the gathered wagons to the protected one, and take the protective shoes off.")
)
RELEASE_AIR = _note("cut_release_air", _("Air-braked: release the air, and see that the brake blocks are free."))
LOWER_RETARDERS = _note("cut_lower_retarders", _("The retarders are lowered for the locomotive."))
BY_BYPASS = _note("cut_by_bypass", _("It goes by track {bypass}."))
BY_FAR_THROAT = _note(
    "cut_by_far_throat",
    _("It goes by track {bypass} and the far throat, to the end of track {track}. Lift the pair shoes for it."),
)
BYPASS_ADVISED = _note(
    "bypass_advised", _("Of {total} wagons, {count} need the locomotive. If you can, break this train up by a bypass.")
)
NO_DESTINATION = Reason(
    "no_destination",
    _("No sorting track is known for “{destination}”: {wagons}."),
    _("Add the destination to the table, or redirect the cut."),
)
