from django.db import models
from django.db.models import Q

from brakeshoes.records import Shoe
from stations.models import StateRow

_ON_NO_WAGON = Q(wagon="")
_ON_NO_LOCOMOTIVE = Q(locomotive="")


class ShoeRow(StateRow):
    record = Shoe
    place = models.CharField(max_length=12)
    rack = models.CharField(max_length=30)
    track = models.CharField(max_length=20, blank=True)
    side = models.CharField(max_length=4, null=True)
    wagon = models.CharField(max_length=100, blank=True)
    locomotive = models.CharField(max_length=100, blank=True)
    purpose = models.CharField(max_length=30, blank=True)
    ordered_off = models.BooleanField()

    class Meta(StateRow.Meta):
        constraints = [
            *StateRow.Meta.constraints,
            models.CheckConstraint(
                name="shoe_names_its_place_only",
                condition=(Q(place="wagon", side__isnull=False) & ~Q(track="") & ~_ON_NO_WAGON & _ON_NO_LOCOMOTIVE)
                | (Q(place="locomotive", track="") & _ON_NO_WAGON & ~_ON_NO_LOCOMOTIVE)
                | (Q(place="track") & ~Q(track="") & _ON_NO_WAGON & _ON_NO_LOCOMOTIVE)
                | (Q(place="lost") & _ON_NO_WAGON & _ON_NO_LOCOMOTIVE)
                | (Q(place__in=["rack", "damaged", "written_off"], track="") & _ON_NO_WAGON & _ON_NO_LOCOMOTIVE),
            ),
        ]
