"""Situations at Termoil that many tests start from."""

from tests.support.wagons import tanks

ENGINE = "TEM2U 1201"


def announce(desk, wagons, track="1A", line="II", locomotives=ENGINE, **more):
    """A reception whose track is chosen."""
    run = desk.begin("reception", locomotives=locomotives, wagons=wagons, line=line, **more)
    desk.step(run, reception_track=track)
    return run


def consented(desk, wagons=None, **more):
    return desk.walk(announce(desk, tanks(4) if wagons is None else wagons, **more), until="crew_checks")


def engine_on(desk, track, name=ENGINE, side="odd", **more):
    desk.do("report_locomotive", locomotive=name, track=track, side=side, **more)
    return name


def yard_with(desk, wagons, track="1A"):
    """Secured wagons, and a light locomotive on the odd side of them. Returns their numbers."""
    desk.stand(track, wagons)
    engine_on(desk, track)
    return desk.standing(track)[0]
