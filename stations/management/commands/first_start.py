from typing import Any

from django.core.management.base import BaseCommand
from django.db import transaction

from stations.desk import Role
from stations.models import Membership, Station, User, generated_password
from stations.opening import create_station
from stations.rulebook import shipped_rulebooks

FIRST_USERS = {"admin": Role.MANAGER, "relief": Role.DISPATCHER}


class Command(BaseCommand):
    help = "On an empty database, creates the training stations and the first users. Otherwise does nothing."

    def handle(self, *args: Any, **options: Any) -> None:
        with transaction.atomic():
            stations = []
            if not Station.objects.exists():
                stations = [create_station(slug, source) for slug, source in shipped_rulebooks().items()]
            if User.objects.exists():
                return
            password = generated_password()
            for name, role in FIRST_USERS.items():
                user = User.objects.create_user(name, password=password, is_superuser=role == Role.MANAGER)
                for station in stations or Station.objects.filter(live=False):
                    Membership.objects.create(station=station, user=user, role=role)
        self.stdout.write(f"User: admin\nPassword: {password}")
        self.stdout.write("It is shown only now. A second dispatcher, relief, has the same one, for trying a handover.")
        self.stdout.flush()
