from django.db import models

from operations.wagons.records import Group, Wagon
from stations.models import StateRow


class WagonRow(StateRow):
    record = Wagon
    particulars = models.JSONField()
    track = models.CharField(max_length=20)
    group = models.CharField(max_length=20)
    position = models.IntegerField()
    arrived_at = models.DateTimeField()
    carrier = models.CharField(max_length=30, blank=True)
    bound_for = models.CharField(max_length=30, blank=True)
    guard = models.CharField(max_length=200, blank=True)

    class Meta(StateRow.Meta):
        constraints = [
            *StateRow.Meta.constraints,
            models.UniqueConstraint(fields=["station", "group", "position"], name="one_wagon_a_position"),
        ]


class GroupRow(StateRow):
    record = Group
    track = models.CharField(max_length=20)
    order = models.IntegerField()
    locomotive = models.CharField(max_length=100, blank=True)
    brakes_tested = models.BooleanField()
    check_due = models.BooleanField()
    unloading_since = models.DateTimeField(null=True)

    class Meta(StateRow.Meta):
        constraints = [
            *StateRow.Meta.constraints,
            models.UniqueConstraint(
                fields=["station", "locomotive"], condition=~models.Q(locomotive=""), name="one_group_a_locomotive"
            ),
        ]
