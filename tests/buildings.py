"""Small buildings for tests."""

from pathlib import Path

from cortante.core import load_project
from cortante.core.project.files import from_document
from cortante.core.store.adopt import ready_to_store, stored_once

CASES = Path(__file__).parent / "validation" / "cases"


def case(name):
    """A project of the validation cases, such as "forces/ocana"."""
    return load_project(CASES / f"{name}.toml")


def building(count=5, height=3.0, weight=1000.0, storey=None, **tables):
    """Equal storeys with Aa = Av = 0.25 on soil D, in group I, on DES concrete frames.

    Tables are given as in the file. `site` and `building` add to those defaults, and None removes a key.
    """
    defaults = {"site": {"aa": 0.25, "av": 0.25, "soil": "D"}, "building": {"use_group": "I", "system": "A.3-3/1a"}}
    document = {"storeys": [{"height_m": height, "weight_kN": weight, **(storey or {})}] * count, **tables}
    return from_document(document | {name: keys | tables.get(name, {}) for name, keys in defaults.items()})


def adopt(store, project, name):
    """Store a file's project, as opening it in the app does."""
    return stored_once(store, ready_to_store(project, store.places(), name))
