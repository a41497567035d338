import pytest

from cortante.core import Project, dump_project
from cortante.core.common.shipped import DATA
from tests.tui.driver import User, new_app


@pytest.fixture
def start(database, tmp_path):
    """Starts the app on the test's database: on a project, on an example by its name, or where it was left."""
    users = []

    def started(project=None, place=None, size=(80, 24)):
        path = None
        if isinstance(project, Project):
            path = tmp_path / "building.toml"
            path.write_text(dump_project(project), encoding="utf-8")
        elif project:
            path = DATA / "examples" / f"{project}.toml"
        users.append(User(new_app(database, path, place), size))
        return users[-1]

    yield started
    for user in users:
        user.quit()
