"""The database loses nothing: not to another terminal, a full disk or a damaged file."""

import sqlite3
import stat
import sys
from contextlib import closing

import pytest
from msgspec.structs import replace

from cortante.core import InputError, calculate
from cortante.core.codes.nsr10.places import shipped_places
from cortante.core.edits.place import newer_place, with_place
from cortante.core.project.paths import put
from cortante.core.store.backups import backups
from cortante.core.store.errors import Conflict, Locked, NotSaved
from cortante.core.store.store import Store
from tests.buildings import adopt, building, case

NAME = ("project", "name")


@pytest.fixture
def store(database):
    with closing(Store(database)) as opened:
        yield opened


@pytest.fixture
def stored(store):
    return adopt(store, case("forces/ocana"), "")


def test_a_name_is_only_text(store, stored):
    name = "'); DROP TABLE projects; -- %"
    store.save(stored, put(stored.project, NAME, name))
    assert store.load(store.find(name)).project.project.name == name


def test_a_repeated_name_is_numbered_whatever_its_capitals_and_accents(store):
    names = [store.create(put(building(2), NAME, name)).project.project.name for name in ("Ocaña", "OCANA", "ocaña")]
    assert names == ["Ocaña", "OCANA (2)", "ocaña (3)"]


def test_a_setting_keeps_its_last_value(store):
    assert store.setting("language") is None
    store.set_setting("language", "es")
    store.set_setting("force_unit", "tf")
    store.set_setting("language", "en")
    assert (store.setting("language"), store.setting("force_unit")) == ("en", "tf")


def test_a_stale_copy_never_overwrites(store, stored, database):
    with closing(Store(database)) as other:
        other.save(other.load(stored.id), put(stored.project, NAME, "theirs"))
    with pytest.raises(Conflict):
        store.save(stored, put(stored.project, NAME, "mine"))
    assert [entry.name for entry in store.entries()] == ["theirs"]


def test_a_locked_project_refuses_edits_and_the_bin(store, stored):
    store.set_locked(stored.id, True)
    with pytest.raises(Conflict):
        store.save(stored, stored.project)
    with pytest.raises(Locked):
        store.save(store.load(stored.id), stored.project)
    with pytest.raises(Locked):
        store.set_deleted(stored.id, True)


def test_a_binned_project_is_not_saved_over(store, stored):
    store.set_deleted(stored.id, True)
    with pytest.raises(Conflict):
        store.save(stored, put(stored.project, NAME, "edited in the bin"))
    assert store.load(stored.id).project == stored.project


def test_a_binned_project_is_listed_only_in_the_bin(store, stored):
    kept = store.create(building(2))
    store.set_deleted(stored.id, True)
    assert [entry.id for entry in store.entries()] == [kept.id]
    assert [entry.id for entry in store.entries(deleted=True)] == [stored.id]


def test_a_project_taken_out_of_the_bin_is_saved_again(store, stored):
    store.set_deleted(stored.id, True)
    store.set_deleted(stored.id, False)
    store.save(store.load(stored.id), put(stored.project, NAME, "restored"))
    assert [entry.name for entry in store.entries()] == ["restored"]


def test_saving_a_project_leaves_another_as_it_was(store, stored):
    other = store.create(building(2))
    store.save(stored, put(stored.project, NAME, "edited"))
    assert store.load(other.id) == other


def test_each_project_lists_only_its_own_revisions_newest_first(store, stored):
    other = store.create(building(2))
    store.add_revision(stored.id, "first", stored.project)
    store.add_revision(other.id, "the other's", other.project)
    store.add_revision(stored.id, "second", stored.project)
    assert [revision.name for revision in store.revisions(stored.id)] == ["second", "first"]
    assert [revision.name for revision in store.revisions(other.id)] == ["the other's"]


def test_a_revision_gives_back_its_own_project_as_it_was(store, stored):
    other = store.create(building(2))
    store.add_revision(other.id, "issued", other.project)
    store.add_revision(stored.id, "issued", stored.project)
    store.save(stored, put(stored.project, NAME, "edited since"))
    assert store.revision(store.revisions(stored.id)[0].id) == stored.project
    assert store.revision(store.revisions(other.id)[0].id) == other.project


def test_the_same_file_is_adopted_once_and_a_changed_one_gets_a_new_name(store, stored):
    assert adopt(store, case("forces/ocana"), "").id == stored.id
    assert adopt(store, put(case("forces/ocana"), ("site", "soil"), "D"), "").project.project.name.endswith(" (2)")


def test_a_corrected_coefficient_waits_for_the_user_and_is_then_marked(store, stored):
    store.change_places([], [replace(shipped_places()["54498"], aa=0.25)])
    project = store.load(stored.id).project
    assert calculate(project).site.aa == 0.2
    updated = calculate(with_place(project, newer_place(project, store.places())))
    assert updated.site.aa == 0.25
    assert "edited" in updated.warnings[0]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no modes")
def test_the_database_and_its_backups_are_private(store, stored, database):
    store.back_up()
    (backup,) = backups(database)
    modes = [stat.S_IMODE(path.stat().st_mode) for path in (database, backup, database.parent, backup.parent)]
    assert modes == [0o600, 0o600, 0o700, 0o700]


def damage_the_last_page(database):
    """SQLite still copies such a file. The change counter is raised so that an open store reads it again."""
    data = bytearray(database.read_bytes())
    data[-4096:] = b"\xff" * 4096
    data[27] += 1
    database.write_bytes(data)


def test_a_database_damaged_while_open_does_not_replace_its_backup(store, stored, database):
    store.back_up()
    (backup,) = backups(database)
    sound = backup.read_bytes()
    damage_the_last_page(database)
    store.back_up()
    assert list(backup.parent.iterdir()) == [backup]
    assert backup.read_bytes() == sound


def test_a_later_backup_holds_the_later_edits(store, stored, database):
    store.back_up()
    saved = store.save(stored, put(stored.project, NAME, "edited"))
    store.back_up()
    with closing(Store(backups(database)[-1])) as copy:
        assert copy.load(stored.id) == saved


def test_seven_days_of_backups_are_kept(store, stored, database):
    store.back_up()
    for day in range(1, 10):
        backups(database)[0].with_name(f"2001-01-0{day}.db").touch()
    store.back_up()
    assert [path.stem for path in backups(database)[:-1]] == [f"2001-01-0{day}" for day in range(4, 10)]


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:5000],
        lambda data: b"x" * 99 + data[99:],
        lambda data: data[:4096] + b"\xff" * (len(data) - 4096),
    ],
)
def test_a_damaged_database_is_left_alone_and_its_backup_recovers_it(store, stored, database, damage):
    store.back_up()
    store.close()  # Windows cannot replace a file that is open
    damaged = damage(database.read_bytes())
    database.write_bytes(damaged)
    with pytest.raises(InputError, match="damaged") as caught:
        Store(database)
    (backup,) = backups(database)
    assert str(backup) in str(caught.value)
    assert database.read_bytes() == damaged
    backup.replace(database)
    with closing(Store(database)) as recovered:
        assert recovered.load(stored.id) == stored


@pytest.mark.parametrize(("pragma", "words"), [("user_version = 3", "newer"), ("application_id = 7", "not a Cortante")])
def test_a_newer_or_foreign_database_is_refused_untouched(store, database, pragma, words):
    with closing(sqlite3.connect(database)) as connection:
        connection.execute(f"PRAGMA {pragma}")
    before = database.read_bytes()
    with pytest.raises(InputError, match=words):
        Store(database)
    assert database.read_bytes() == before


def test_a_full_disk_keeps_the_last_saved_state(store, stored):
    store._connection.execute("PRAGMA max_page_count = 1")  # no more pages than it has
    with pytest.raises(NotSaved, match="disk is full"):
        store.save(stored, put(stored.project, ("project", "notes"), "x" * 19_000))
    assert store.load(stored.id) == stored
