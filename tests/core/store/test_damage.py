"""Backups that outlive the database, and damage that SQLite does not see."""

import random
import shutil
import sqlite3
import sys
from contextlib import closing, suppress

import pytest
from msgspec.structs import replace

from cortante.core import InputError
from cortante.core.codes.nsr10.places import shipped_places
from cortante.core.project.paths import put
from cortante.core.store.backups import backups
from cortante.core.store.database import connect
from cortante.core.store.errors import Conflict, NotSaved
from cortante.core.store.recovery import recover
from cortante.core.store.store import Store
from tests.buildings import CASES, building

FORMAT_1 = CASES.parent.parent / "formats" / "1" / "cortante.db"


def named(name, count=2):
    return put(building(count), ("project", "name"), name)


def execute(database, statement):
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute(statement)


def names_in(path):
    with closing(Store.reading(path)) as store:
        return sorted(entry.name for entry in store.entries())


@pytest.fixture
def backup(database):
    """Of a locked A with a revision, B in the bin, a corrected town, and Spanish."""
    with closing(Store(database)) as store:
        first = store.create(named("A"))
        store.add_revision(first.id, "issued", named("A", 3))
        store.set_locked(first.id, True)
        store.set_deleted(store.create(named("B", 4)).id, True)
        store.change_places([], [replace(shipped_places()["54498"], aa=0.25)])
        store.set_setting("language", "es")
        store.back_up()
    return backups(database)[0]


@pytest.mark.parametrize("new_projects", [0, 1, 5])
def test_a_new_database_never_replaces_the_old_ones_backup(database, backup, new_projects):
    before = backup.read_bytes()
    database.unlink()
    with closing(Store(database)) as store:
        for number in range(new_projects):
            stored = store.create(named(f"New {number}"))
            store.add_revision(stored.id, "issued", stored.project)
        store.back_up()
        store.back_up()
    assert backup.read_bytes() == before
    assert [len(names_in(path)) for path in backups(database)[1:]] == [new_projects][:new_projects]


def test_nor_does_a_week_of_its_use_drop_it(database, backup):
    oldest = backup.rename(backup.with_name("2001-01-01.db"))
    database.unlink()
    with closing(Store(database)) as store:
        store.create(named("New"))
        store.back_up()
        for day in range(2, 10):
            shutil.copy(backups(database)[-1], backup.with_name(f"2001-01-0{day}.db"))
        store.back_up()
    assert backups(database)[0] == oldest
    assert len(backups(database)) == 8


def test_an_older_copy_put_back_does_not_replace_a_later_backup(database, backup, tmp_path):
    older = shutil.copy(database, tmp_path / "older.db")
    with closing(Store(database)) as store:
        store.create(named("C"))
        store.back_up()
    shutil.copy(older, database)
    with closing(Store(database)) as store:
        store.back_up()
    assert names_in(backup) == ["A", "C"]


def test_a_backup_comes_back_whole_and_only_once(database, backup):
    database.unlink()
    with closing(Store(database)) as store:
        assert (recover(store, backup), recover(store, backup)) == ((2, []), (0, []))
        stored = store.load(store.find("A"))
        (revision,) = store.revisions(stored.id)
        assert (stored.project, stored.locked, store.revision(revision.id)) == (named("A"), True, named("A", 3))
        assert [entry.name for entry in store.entries(deleted=True)] == ["B"]
        assert ([place.aa for place in store.places()], store.setting("language")) == ([0.25], "es")


def test_a_changed_figure_is_refused_and_its_backup_stays(database, backup):
    execute(database, "UPDATE projects SET document = replace(document, '1000.0', '1900.0') WHERE id = 1")
    with closing(Store(database)) as store:
        with pytest.raises(InputError, match=r"“A” is damaged.*Restore a backup"):
            store.load(1)
        assert store.load(2).project == named("B", 4)
        store.back_up()
        recover(store, backup)
        assert store.load(store.find("A (2)")).project == named("A (2)")


@pytest.mark.parametrize(
    ("statement", "reading"),
    [
        ("UPDATE revisions SET document = replace(document, '3.0', '4.0')", lambda store: store.revision(1)),
        ("UPDATE revisions SET project_id = 2", lambda store: store.revision(1)),
        ("UPDATE places SET document = replace(document, '0.25', '0.15')", Store.places),
    ],
)
def test_so_are_a_changed_revision_and_a_changed_coefficient(database, backup, statement, reading):
    execute(database, statement)
    with closing(Store(database)) as store, pytest.raises(InputError, match="damaged"):
        reading(store)


def test_no_changed_byte_gives_another_project_or_a_traceback(database, backup):
    sound = database.read_bytes()
    in_use = [place for place, byte in enumerate(sound) if byte]
    chance = random.Random(1)
    refused = 0
    for place in chance.sample(in_use, 300):
        database.write_bytes(sound[:place] + bytes([sound[place] ^ 1 << chance.randrange(8)]) + sound[place + 1 :])
        refused += 1
        with suppress(InputError), closing(Store(database)) as store:
            store.entries()
            assert store.load(1).project == named("A")
            refused -= 1
    assert 0 < refused < 300


def test_a_letter_that_is_not_ascii_in_the_schema_is_damage(database, backup):
    database.write_bytes(database.read_bytes().replace(b'TABLE "projects"', b'T\xc1BLE "projects"'))
    with pytest.raises(InputError, match="damaged"):
        Store(database)


def test_the_migration_gives_each_document_its_checksum_after_a_backup(database):
    database.parent.mkdir()
    shutil.copy(FORMAT_1, database)
    Store(database).close()
    assert names_in(backups(database)[0]) == names_in(FORMAT_1)
    execute(database, "UPDATE projects SET document = replace(document, '3.0', '4.0') WHERE id = 1")
    with closing(Store(database)) as store, pytest.raises(InputError, match="damaged"):
        store.load(1)


def test_what_version_1_saves_in_another_terminal_is_not_taken_for_damage(database, backup):
    execute(database, "UPDATE projects SET document = replace(document, '1000.0', '1900.0'), version = version + 1")
    with closing(Store(database)) as store:
        assert store.load(1).project.storeys[0].weight_kN == 1900


def test_an_older_database_that_is_held_is_read_now_and_migrated_later(database):
    database.parent.mkdir()
    shutil.copy(FORMAT_1, database)
    with closing(sqlite3.connect(database)) as other:
        other.execute("BEGIN IMMEDIATE")
        store = Store(database, has_failed=True)
        stored = store.load(2)
        with pytest.raises(NotSaved, match="another program"):
            store.save(stored, named("edited"))
    with closing(store):
        store.save(stored, named("edited"))
        assert store.load(2).project == named("edited")


def test_a_save_and_the_revision_that_it_keeps_are_one_transaction(database):
    with closing(Store(database)) as store:
        stored = store.create(put(named("A"), ("project", "notes"), "x" * 19_000))
        store._connection.execute("PRAGMA max_page_count = 1")  # room for the smaller project, but for no revision
        large = put(named("A"), ("project", "notes"), "ñ" * 19_000)
        with pytest.raises(NotSaved, match="disk is full"):
            store.save(stored, named("A"), keeping=("before", large))
        assert (store.load(stored.id), store.revisions(stored.id)) == (stored, [])


def test_a_project_with_the_id_of_a_lost_one_does_not_pass_for_it(database, backup, tmp_path):
    older = shutil.copy(database, tmp_path / "older.db")
    with closing(Store(database)) as store:
        lost = store.create(named("C"))
        store.back_up()
    shutil.copy(older, database)
    with closing(Store(database)) as store:
        assert store.create(named("D")).id == lost.id
        store.back_up()
        with pytest.raises(Conflict, match="replaced by one without “C”"):
            store.save(lost, lost.project)
    assert (names_in(backup), names_in(database)) == (["A", "C"], ["A", "D"])


def test_a_damaged_coefficient_and_revision_come_back_from_the_backup(database, backup):
    execute(database, "UPDATE places SET document = replace(document, '0.25', '0.15')")
    with closing(Store(database)) as store:
        store.back_up()
        execute(database, "UPDATE revisions SET document = replace(document, '3.0', '4.0')")
        assert recover(store, backup) == (1, [])
        assert [place.aa for place in store.places()] == [0.25]
        assert store.revision(store.revisions(1)[0].id) == named("A", 3)


@pytest.mark.parametrize("old", [False, True], ids=["version 2", "version 1"])
def test_a_byte_that_is_no_text_spoils_only_its_own_row(database, backup, old):
    if old:
        shutil.copy(FORMAT_1, database)
    backup.unlink()
    execute(database, "UPDATE projects SET document = replace(document, 'storeys', CAST(x'b4' AS TEXT)) WHERE id = 1")
    with closing(Store(database)) as store:
        with pytest.raises(InputError, match="is damaged in the database"):
            store.load(1)
        assert store.load(2).project.storeys
        store.back_up()
    assert backups(database) == [backup]


def test_a_damaged_revision_keeps_its_backup(database, backup):
    before = backup.read_bytes()
    execute(database, "UPDATE revisions SET document = replace(document, '3.0', '4.0')")
    with closing(Store(database)) as store:
        store.back_up()
    assert backup.read_bytes() == before


def test_a_project_with_a_damaged_flag_is_in_the_bin_and_not_nowhere(database, backup):
    execute(database, "UPDATE projects SET deleted = 2 WHERE id = 1")
    with closing(Store(database)) as store:
        assert {entry.name for entry in store.entries(deleted=True)} == {"A", "B"}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot remove a file that is open")
def test_a_database_removed_while_open_is_said_to_be_gone_and_is_started_again(database):
    with closing(Store(database)) as store:
        stored = store.create(named("A"))
        database.unlink()
        with pytest.raises(NotSaved, match="moved or removed"):
            store.save(stored, named("edited"))
        store.create(named("edited"))
    assert names_in(database) == ["edited"]


def test_a_backup_stays_unchanged_after_a_read_of_it_fails(tmp_path):
    backup = shutil.copy(FORMAT_1, tmp_path / "old.db")
    with closing(Store.reading(backup)) as store:
        with pytest.raises(InputError):
            store._rows("SELECT * FROM a_table_that_is_gone")
        assert store.entries()
    assert backup.read_bytes() == FORMAT_1.read_bytes()


def test_a_held_database_is_waited_for_once_and_opened_afresh_for_the_next_write(database, monkeypatch):
    """A connection that was opened while the file was read-only stays so."""
    waits = []
    monkeypatch.setattr("cortante.core.store.store.BUSY_SECONDS", 0)
    monkeypatch.setattr("cortante.core.store.store.connect", lambda path, wait: waits.append(wait) or connect(path, 0))
    with closing(Store(database)) as store:
        stored = store.create(named("A"))
        with closing(sqlite3.connect(database)) as other:
            other.execute("BEGIN EXCLUSIVE")
            with pytest.raises(NotSaved):
                store.save(stored, named("edited"))
        store.entries()
        store.save(stored, named("edited"))
    assert waits == [0, 0.1, 0.1]
