from django.db import models
from django.utils.translation import gettext_lazy as _

from operations.carriers.records import Delivery
from stations.models import Station

# An event's carrier, where it concerns every one of them.
EVERY_CARRIER = "*"


class Event(models.Model):
    """Numbered under the station's lock, so that a reader never sees a later one before an earlier."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="events", db_index=False)
    number = models.PositiveBigIntegerField()
    entry = models.PositiveBigIntegerField()
    type = models.CharField(max_length=30)
    # Who may see it beside the staff. Empty: nobody.
    carrier = models.CharField(max_length=30, blank=True)
    happened_at = models.DateTimeField()
    data = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["station", "number"], name="one_event_a_number")]


class DeliveryStatus(models.TextChoices):
    ANNOUNCED = "announced", _("Announced")
    RECEIVING = "receiving", _("Being received")
    ARRIVED = "arrived", _("Arrived")
    CANCELLED = "cancelled", _("Cancelled")


class FollowedDelivery(models.Model):
    """A delivery as it last stood. It outlives its record, so that the carrier can still look it up."""

    station = models.ForeignKey(Station, models.PROTECT, related_name="deliveries", db_index=False)
    key = models.PositiveIntegerField()
    carrier = models.CharField(max_length=30)
    reference = models.CharField(max_length=200, blank=True)
    status = models.CharField(max_length=10, choices=DeliveryStatus.choices)
    changed_at = models.DateTimeField()
    data = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["station", "key"], name="one_delivery_a_key")]

    @property
    def record(self) -> Delivery:
        return Delivery.load(self.data)
