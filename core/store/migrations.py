"""The database's schema. A change is a new migration, with a rise of `database.VERSION`; old ones are never edited."""

from sqlite_utils import Database, Migrations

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
