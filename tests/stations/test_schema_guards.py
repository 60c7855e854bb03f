import pytest
from django.core.management import call_command
from django.db import IntegrityError, connection, transaction

from stations.append_only import TABLES


def test_the_migrations_are_those_of_the_models(db):
    call_command("makemigrations", check=True, dry_run=True)


@pytest.mark.parametrize("table", TABLES)
def test_the_database_refuses_to_change_or_empty_what_is_append_only(termoil, table):
    statements = [f"UPDATE {table} SET number = number + 100", f"DELETE FROM {table}"]
    if connection.vendor == "postgresql":
        connection.check_constraints()
        statements.append(f"TRUNCATE {table} CASCADE")
    for statement in statements:
        with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
            connection.cursor().execute(statement)
