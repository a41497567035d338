"""Nothing is lost, shown on real processes. CORTANTE_KILLS=200 runs the full count of kills."""

import ctypes
import os
import random
import re
import signal
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import pytest

from cortante.core import dump_project, load_project
from cortante.core.project.paths import put
from cortante.core.store.store import Store
from tests.buildings import building
from tests.core.models import frame, model

termios = pytest.importorskip("termios")
resource = pytest.importorskip("resource")

from tests.terminal import Terminal, cortante_command  # noqa: E402

STOREYS = 40
QUIT = "\x11"
PREFERENCES = "\x0c"
TO_WEIGHTS = "3\x1b[C"  # on the Storeys screen, right of the heights
CURSOR_HIDDEN = b"\x1b[?25l"  # the first thing written in raw mode; before it, Enter arrives as a line feed


@pytest.fixture(autouse=True)
def projects(database):
    """A and B, whose floors weigh 1 kN each."""
    with closing(Store(database)) as store:
        for name in "AB":
            store.create(put(building(STOREYS, weight=1), ("project", "name"), name))


def on_weights(name="A", prelude="", **options):
    terminal = Terminal(cortante_command("open", name, prelude=prelude), **options)
    terminal.wait_for("Vs ")
    terminal.send(TO_WEIGHTS)
    terminal.wait_for("Total")
    return terminal


def weights(database, name="A"):
    """From the roof down, as they are typed."""
    with closing(Store(database)) as store:
        return [storey.weight_kN for storey in store.load(store.find(name)).project.storeys[::-1]]


def edit(terminal, weight, shown):
    terminal.send(f"{weight}\r")
    terminal.wait_for(shown)


@pytest.mark.parametrize("seed", range(int(os.environ.get("CORTANTE_KILLS", 6))))
def test_a_kill_loses_no_edit_that_the_screen_showed(database, seed):
    chance = random.Random(seed)
    with on_weights() as terminal:
        for done in range(1, chance.randint(2, 8)):
            edit(terminal, 2, f"Total {STOREYS + done}.0")
        for _edit in range(chance.randint(1, 5)):
            os.write(terminal.master, b"2\r")
            time.sleep(chance.uniform(0, 0.015))
        terminal.process.kill()
        terminal.status()
        shown = max(map(int, re.findall(r"Total (\d+)\.0", terminal.text))) - STOREYS
    stored = weights(database)
    assert stored.count(2) >= shown > 0
    assert stored == sorted(stored, reverse=True)


@pytest.mark.parametrize("hang_up", [signal.SIG_DFL, signal.SIG_IGN], ids=["with its signal", "under nohup"])
def test_a_lost_connection_keeps_the_edit_and_ends_the_process(database, hang_up):
    with on_weights(prepare=lambda: signal.signal(signal.SIGHUP, hang_up)) as terminal:
        edit(terminal, 7, "Total 46.0")
        terminal.hang_up()
        terminal.process.wait(20)
    assert weights(database)[0] == 7


def test_one_burst_of_keys_arrives_whole_and_in_order(database):
    """Through a prompt, three lists, two screens and a question. Vs is 0.5523 g on five floors of 3 200 kN."""
    with Terminal(cortante_command("--db", "new.db")) as terminal:
        terminal.wait_for("No projects yet")
        terminal.send("nTorre 7\rocan\rc\r\r\r\x0e5x3\r3.200\r\r\x04\x1b6\x05force table\rf.csv\r\x11")
        assert terminal.status() == 0
    with closing(Store(Path("new.db"))) as store:
        project = store.load(store.find("Torre 7")).project
    assert [(storey.height_m, storey.weight_kN) for storey in project.storeys] == [(3, 3200)] * 5
    assert (project.site.municipality, project.site.soil) == ("Ocaña", "C")
    assert "8836.8" in Path("f.csv").read_text(encoding="utf-8-sig")


def test_a_name_cannot_command_the_terminal_from_any_screen(tmp_path):
    name = "\x1b]0;title\x07\x9b2J"
    project = model(1, **frame())
    for path in (("project", "name"), ("storeys", 0, "name"), ("columns", 0, "name"), ("beams", 0, "name")):
        project = put(project, path, f"N{name}")
    (tmp_path / "named.toml").write_text(dump_project(project), encoding="utf-8")
    with Terminal(cortante_command("open", "named.toml")) as terminal:
        terminal.wait_for("Vs ")
        tour = "".join(f"\x1b{screen}" + "]" * 5 for screen in "123456")
        os.write(terminal.master, tour.encode())
        for key in (*"\x10\x1b", QUIT):
            terminal.settle()
            os.write(terminal.master, key.encode())
        assert terminal.status() == 0
    assert "Plan, N" in terminal.text
    assert b"\x1b]0;" not in terminal.output
    assert "\x9b".encode() not in terminal.output


def test_the_terminal_is_asked_for_clicks_but_not_motion_until_the_mouse_is_turned_off():
    with Terminal(cortante_command("demo")) as terminal:
        terminal.wait_for("Move onto")
        assert b"\x1b[?1000h" in terminal.output
        assert not re.search(rb"\x1b\[\?100[23]h", terminal.output)
        terminal.send("\x1b[<0;28;2M\x1b[<0;28;2m")  # a click on the third screen
        terminal.wait_for("Storeys, roof first")
        terminal.send(f"{PREFERENCES}mouse\r{QUIT}")
        assert terminal.status() == 0
    with Terminal(cortante_command("demo")) as terminal:
        terminal.wait_for("Move onto")
        assert b"\x1b[?1000h" not in terminal.output


def test_a_terminal_without_utf_8_gets_only_ascii(monkeypatch):
    monkeypatch.setenv("CORTANTE_GLYPHS", "ascii")
    with Terminal(cortante_command("demo", "frame")) as terminal:
        terminal.wait_for("Every check passed")
        os.write(terminal.master, b"5\x10")
        terminal.wait_for("Open an example")
        terminal.settle()
    assert terminal.output.isascii()


def test_a_terminal_set_to_latin_1_can_type_an_enye(database):
    with Terminal(cortante_command()) as terminal:
        terminal.wait_for("Projects")
        os.write(terminal.master, "nOcaña\r".encode("latin-1"))
        terminal.wait_for("Ocaña · NSR-10")


@pytest.mark.parametrize(
    ("no_colour", "allowed"), [("", "0 1 2 7 31 32 33 34 35 36 39 44 49 97"), ("1", "0 1 2 7 39 49")]
)
def test_only_the_terminals_own_colours_are_used_or_none(monkeypatch, no_colour, allowed):
    if no_colour:
        monkeypatch.setenv("NO_COLOR", no_colour)
    with Terminal(cortante_command("demo")) as terminal:
        terminal.wait_for("Move onto")
        used = {
            code
            for codes in re.findall(r"\x1b\[([\d;]+)m", terminal.output.decode(errors="replace"))
            for code in codes.split(";")
        }
    assert {"7"} <= used <= set(allowed.split())


def test_two_terminals_on_one_project_never_overwrite_each_other(database):
    with on_weights() as first, on_weights() as second:
        edit(first, 7, "Total 46.0")
        edit(second, 9, "Another terminal")
        second.send("\r")  # keep my version as a new project
        second.wait_for(r"A \(2\)")
    assert (weights(database)[0], weights(database, "A (2)")[0]) == (7, 9)


def test_two_terminals_on_different_projects_both_save(database):
    with on_weights("A") as first, on_weights("B") as second:
        first.send("2\r" * STOREYS)
        second.send("3\r" * STOREYS)
        while "Total 80.0" not in first.text and (first.read(0.01) | second.read(0.01) or "NOT" not in first.text):
            pass
        second.wait_for("Total 120.0")
    assert (weights(database, "A"), weights(database, "B")) == ([2] * STOREYS, [3] * STOREYS)


def rescue(terminal, path):
    terminal.wait_for("Export the project")
    assert "NOT SAVING" in terminal.text
    terminal.send(f"\r{path}\r")
    terminal.wait_for("Written")
    return load_project(path).storeys[-1].weight_kN


def test_a_full_disk_is_announced_and_the_edit_can_be_exported(database, tmp_path):
    """A limit on the size of files stands in for the disk: the journal needs more than the export."""
    with on_weights(prepare=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))) as terminal:
        terminal.send("7\r")
        assert rescue(terminal, tmp_path / "rescued.toml") == 7
    assert weights(database)[0] == 1


def test_a_read_only_folder_is_announced_and_the_edit_can_be_exported(database, tmp_path):
    def obey_permissions():
        if os.geteuid() == 0 and sys.platform == "linux":
            ctypes.CDLL(None).prctl(24, 1)  # PR_CAPBSET_DROP, CAP_DAC_OVERRIDE

    database.parent.chmod(0o500)
    try:
        if subprocess.run(["test", "-w", database.parent], preexec_fn=obey_permissions).returncode == 0:
            pytest.skip("this user can write anywhere")
        with on_weights(prepare=obey_permissions) as terminal:
            terminal.send("7\r")
            assert rescue(terminal, tmp_path / "rescued.toml") == 7
    finally:
        database.parent.chmod(0o700)
    assert weights(database)[0] == 1


@pytest.mark.parametrize(("offset", "words"), [(0, "damaged"), (60, "newer")], ids=["its header", "its version"])
def test_a_database_that_cannot_be_used_is_refused_untouched(database, offset, words):
    data = database.read_bytes()
    data = data[:offset] + b"\0\0\0\x09" + data[offset + 4 :]
    database.write_bytes(data)
    with Terminal(cortante_command("demo")) as terminal:
        assert terminal.status() == 2
        assert words in terminal.text
    assert database.read_bytes() == data


def test_a_fault_keeps_the_data_restores_the_terminal_and_writes_a_log(database):
    with on_weights(prelude="import cortante.tui.document as d; d.Document.undo = lambda self: 1 / 0") as terminal:
        edit(terminal, 7, "Total 46.0")
        terminal.send("\x1a")
        assert terminal.status() == 70
        assert b"\x1b[?1049l" in terminal.output  # back from the alternate screen
        assert termios.tcgetattr(terminal.master)[3] & termios.ECHO
        assert "Traceback" not in terminal.text
    assert "ZeroDivisionError" in database.with_name("cortante.log").read_text()
    assert weights(database)[0] == 7


def test_a_whole_session_touches_no_network(tmp_path):
    guard = "import os, sys; sys.addaudithook(lambda event, _: event.startswith(('socket.connect', 'socket.bind', 'socket.get', 'socket.send', 'subprocess')) and os._exit(99))"
    with Terminal(cortante_command("demo", "frame", prelude=guard)) as terminal:
        terminal.wait_for("Every check passed")
        terminal.send("\x05\r\rreport\r")
        terminal.wait_for("Written")
        terminal.send(QUIT)
        assert terminal.status() == 0


def test_a_setting_changed_as_the_app_starts_does_not_stop_the_solver(database):
    with Terminal(cortante_command("demo", "frame")) as terminal:
        terminal.wait_for("Every check passed")
    with Terminal(cortante_command()) as terminal:
        while CURSOR_HIDDEN not in terminal.output:
            assert terminal.read(60)
        terminal.send(f"{PREFERENCES}\r")
        terminal.wait_for("Todo cumple")
        terminal.send(QUIT)
        assert terminal.status() == 0
    with closing(Store(database)) as store:
        assert store.setting("language") == "es"


def test_a_start_on_a_full_disk_saves_once_there_is_room(database):
    def no_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (4096, resource.RLIM_INFINITY))

    if not hasattr(resource, "prlimit"):
        pytest.skip("only Linux can lift another process's limit")
    with Terminal(cortante_command("demo"), prepare=no_room) as terminal:
        terminal.wait_for("Export the project")
        resource.prlimit(terminal.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
        terminal.send("\x1b[B\r")  # try to save again
        terminal.wait_for("saved")
        terminal.send("\x11")
        assert terminal.status() == 0
    assert len(weights(database, "Edificio de 5 pisos")) == 5
