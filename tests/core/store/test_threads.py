"""The app writes on one thread while the solver imports numpy on another. Each test needs a process that has not."""

import subprocess
import sys

# Holds the first write at the moment when it starts to load sqlite-utils, until another thread has imported numpy.
IMPORT_DURING_THE_FIRST_WRITE = """
import importlib, sys
from concurrent.futures import ThreadPoolExecutor
from cortante.core import Project
from cortante.core.store.store import Store

def import_numpy_meanwhile(event, arguments):
    if event == "import" and arguments[0] == "sqlite_utils":
        assert "numpy._core" not in sys.modules
        with ThreadPoolExecutor() as solver:
            print(solver.submit(importlib.import_module, "numpy").result().ones(3).sum())

sys.addaudithook(import_numpy_meanwhile)
print(Store(None).create(Project()).id)
"""

# Holds the solver halfway through its import of numpy, until the first write asks for numpy too.
WRITE_DURING_THE_IMPORT = """
import importlib, sys, threading
from concurrent.futures import ThreadPoolExecutor
from cortante.core import Project
from cortante.core.store.store import Store

halfway = threading.Event()
asked = threading.Event()

def hold_halfway(event, arguments):
    if event == "import" and arguments[0] == "numpy._core" and not halfway.is_set():
        halfway.set()
        assert asked.wait(30)

def notice_the_request(frame, event, _argument):
    if event == "call" and frame.f_code.co_name == "acquire":
        if getattr(frame.f_locals.get("self"), "name", None) == "numpy":  # the lock of that module's import
            asked.set()

sys.addaudithook(hold_halfway)
with ThreadPoolExecutor() as solver:
    numpy = solver.submit(importlib.import_module, "numpy")
    assert halfway.wait(30)
    sys.setprofile(notice_the_request)
    stored = Store(None).create(Project())
    sys.setprofile(None)
    print(numpy.result().ones(3).sum())
print(stored.id)
"""


def printed_by(script):
    process = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=120)
    assert process.returncode == 0, process.stderr
    return process.stdout.split()


def test_another_thread_can_import_numpy_during_the_first_write():
    assert printed_by(IMPORT_DURING_THE_FIRST_WRITE) == ["3.0", "1"]


def test_the_first_write_can_start_while_another_thread_imports_numpy():
    assert printed_by(WRITE_DURING_THE_IMPORT) == ["3.0", "1"]
