"""Telling a stored document from one that the disk has changed. SQLite checks its own structure, and no content."""

import sqlite3
import zlib

TABLES = ("projects", "revisions", "places")


def checksum(document: str, project_id: int | None = None) -> int:
    """A document's CRC-32. A revision's covers the project that it is of, too."""
    return zlib.crc32(f"{project_id or ''}{document}".encode(errors="surrogateescape"))


def is_intact(row: sqlite3.Row) -> bool:
    """Whether a row of one of TABLES is as it was written. One that Cortante 1.0 wrote may have no checksum."""
    columns = dict(row)
    stated = columns.get("checksum")
    return stated is None or stated == checksum(columns["document"], columns.get("project_id"))
