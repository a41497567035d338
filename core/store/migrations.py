"""The database's schema. A change is a new migration, with a rise of `database.VERSION`; old ones are never edited."""

from sqlite_utils import Database, Migrations

from cortante.core.store.checksums import TABLES, checksum

migrations = Migrations("cortante")


@migrations()
def create_tables(database: Database) -> None:
    """Version 1. A project or revision is one JSON document, beside the number of its format."""
    document = {"format": int, "document": str}
    database.table("projects").create(
        {
            "id": int,
            "name": str,
            "summary": str,
            **document,
            "version": int,
            "locked": bool,
            "deleted": bool,
            "modified": str,
        },
        pk="id",
    )
    database.table("revisions").create(
        {"id": int, "project_id": int, "name": str, "created": str, **document},
        pk="id",
        foreign_keys=[("project_id", "projects", "id")],
    )
    database.table("places").create({"id": int, "document": str}, pk="id")
    database.table("settings").create({"key": str, "value": str}, pk="key")


@migrations()
def add_checksums(database: Database) -> None:
    """Version 2. Each document has a checksum, so that damage cannot pass for another valid project.

    A new project has a random `uid` too, as its id may be another's in a backup, or in a database that replaces this one.
    """
    for name in TABLES:
        table = database.table(name)
        table.add_column("checksum", int)
        for row in list(table.rows):
            table.update(row["id"], {"checksum": checksum(row["document"], row.get("project_id"))})
    database.table("projects").add_column("uid", str)
    # Cortante 1.0 may still be open in another terminal, and knows nothing of the checksums.
    database.execute(
        """CREATE TRIGGER saved_without_checksum AFTER UPDATE OF version ON projects
        WHEN NEW.document != OLD.document AND NEW.checksum IS OLD.checksum
        BEGIN UPDATE projects SET checksum = NULL WHERE id = NEW.id; END"""
    )
