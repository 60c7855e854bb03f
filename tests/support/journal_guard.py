from django.core.management import call_command
from django.db import connection

from stations.append_only import TABLES, install_triggers


def remove_triggers():
    """What someone with the database owner's rights could do."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("DROP FUNCTION IF EXISTS refuse_change CASCADE")
            return
        for table in TABLES:
            for action in ("update", "delete"):
                cursor.execute(f"DROP TRIGGER IF EXISTS {table}_no_{action}")


def empty_database():
    remove_triggers()
    call_command("flush", interactive=False, verbosity=0)
    with connection.schema_editor() as editor:
        install_triggers(None, editor)
