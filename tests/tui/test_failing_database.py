"""No edit is lost, and nothing false is said, while the database is gone, damaged or held by another program."""

import sqlite3
from contextlib import closing, contextmanager

import pytest

from cortante.core import InputError
from cortante.core.store.backups import backups
from cortante.core.store.store import Store
from tests.buildings import building
from tests.tui.driver import new_app

NOT_SAVED = "The last edits are not saved"


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    monkeypatch.setattr("cortante.core.store.store.BUSY_SECONDS", 0)


@contextmanager
def held(database, how="EXCLUSIVE"):
    with closing(sqlite3.connect(database)) as other:
        other.execute(f"BEGIN {how}")
        yield


@contextmanager
def damaged(database):
    sound = database.read_bytes()
    database.write_bytes(b"x" * len(sound))
    yield
    database.write_bytes(sound)


def stored_heights(database):
    with closing(Store(database)) as store:
        return sorted(store.load(entry.id).project.storeys[-1].height_m for entry in store.entries())


@pytest.fixture
def used(start, database):
    """A database with one project, called building, and its backup."""
    user = start(building(1))
    user.app.session.store.back_up()
    user.quit()
    return database


@pytest.mark.parametrize(("failing", "reason"), [(held, "another program"), (damaged, "is damaged")])
def test_the_lists_say_why_they_are_empty_and_the_edit_stays(start, database, failing, reason):
    user = start(building(1), "storeys")
    with failing(database):
        assert "NOT SAVING" in user.press("4 enter escape")
        for page in ("Projects", "Revisions"):
            assert reason in " ".join(user.press(f"^p '{page} (' enter").replace("│", "").split())
            assert "No projects yet" not in user.screen
    assert "Everything is saved" in user.press("^s")
    assert stored_heights(database) == [4]


def test_a_start_on_a_busy_database_lists_its_projects_once_it_can(start, used):
    with held(used):
        user = start()
        assert "No projects yet" not in user.screen
        assert "cannot be used just now" in user.screen
    assert "building" in user.press("^s")


@pytest.mark.parametrize("how", ["EXCLUSIVE", "IMMEDIATE"])
def test_a_project_opened_meanwhile_is_saved_once_it_can_be(start, used, how):
    with held(used, how):
        user = start(building(1, height=5.0), "storeys")
        assert "NOT SAVING" in user.press("escape 6 enter")
    assert "NOT SAVING" not in user.press("up 7 enter")
    assert stored_heights(used) == [3, 7]


def test_a_project_in_a_busy_database_is_not_said_to_be_missing(used):
    with held(used), pytest.raises(InputError, match="another program is holding it"):
        new_app(used, "building")


def test_binning_the_open_project_asks_about_its_unsaved_edits(start, database):
    user = start(building(1), "storeys")
    user.app.session.store.save(user.app.session.stored, user.project)  # as another terminal would
    user.press("4 enter escape ^p 'Projects (' enter")
    assert NOT_SAVED in user.press("x")
    user.press("enter escape")
    assert (user.project.storeys[0].height_m, stored_heights(database)) == (4, [3])
    assert "is in the bin" in user.press("x down enter")


def test_a_revision_is_restored_only_if_the_present_state_can_be_kept(start, database):
    user = start(building(1), "project/revisions")
    user.press("n first enter ^p 'Heights' enter 4 enter ^p 'Revisions (' enter")
    with closing(sqlite3.connect(database)) as connection:
        connection.execute("CREATE TRIGGER full BEFORE INSERT ON revisions BEGIN SELECT RAISE(ABORT, 'full'); END")
    assert "Restored" not in user.press("r")
    assert (user.project.storeys[0].height_m, stored_heights(database)) == (4, [4])


def test_a_lost_databases_backup_is_offered_until_it_is_answered(start, used, cortante):
    used.unlink()
    assert str(backups(used)[0]) in cortante("list")[2]
    assert "will offer the backup" in cortante("calc", "building")[2]
    first = start()
    assert "has earlier projects" in first.screen
    first.press("escape")
    first.quit()
    second = start()
    assert "Projects restored: 1" in second.press("enter")
    second.quit()
    assert "has earlier projects" not in start().screen
    assert stored_heights(used) == [3]


def test_the_palette_restores_a_backup_beside_the_present_project(start, used):
    user = start(None, "storeys")
    assert "Projects restored: 1" in user.press("4 enter ^p 'Restore a backup' enter enter")
    assert stored_heights(used) == [3, 4]
