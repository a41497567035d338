"""The example projects that ship with the program."""

from pathlib import Path

from cortante.core.common.language import N_
from cortante.core.common.shipped import DATA

EXAMPLES = {
    "ocana": N_("Five storeys in Ocaña, itemised"),
    "frame": N_("A concrete frame, with its model"),
    "masonry": N_("A masonry building, with its model"),
}


def example_path(name: str) -> Path:
    """The project file of one of the `EXAMPLES`."""
    return DATA / "examples" / f"{name}.toml"
