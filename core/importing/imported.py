"""What was understood in the files. Lists run from the bottom up, in m, mm and kN."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import Any

import msgspec
from msgspec import Struct

from cortante.core.common.series import ByStorey
from cortante.core.project.building import Storey
from cortante.core.project.external_analysis import Mode
from cortante.core.project.items import Item
from cortante.core.project.pushover import Pushover
from cortante.core.project.site import Layer, Ordinate

UNNAMED_CASE = ""
"""The load case of a plain table of displacements, which names none."""

NOISE = 1e-9
"""A displacement or drift smaller than this is none: gravity cases leave lateral results of 1e-15."""


class Warnings(dict[str, None]):
    """What the user should know about an import: each message once, in the order in which they came up."""

    def __init__(self, messages: Iterable[str] = ()) -> None:
        super().__init__(dict.fromkeys(messages))

    def add(self, message: str) -> None:
        """Note a message, unless it has been noted already."""
        self[message] = None


class SpectrumBasis(Enum):
    """Whether a spectrum's ordinates include the importance coefficient."""

    WITHOUT_I = auto()
    AS_A_STUDY = auto()  # a site study's do not, unless the user says so
    UNKNOWN = auto()


class Displacements(Struct, frozen=True, kw_only=True):
    """One load case's displacements, with its forces if the table gives them.

    Where the program knows no storeys, `by_joint` is set and `storeys` holds the joints' labels. A plain table
    that shows which earthquake it is has that axis in `direction`: its other column is only a side effect.
    """

    storeys: list[str]
    ux_mm: list[float] | None = None
    uy_mm: list[float] | None = None
    fx_kN: list[float] | None = None
    fy_kN: list[float] | None = None
    envelope: bool = False
    by_joint: bool = False
    direction: str | None = None

    def along(self, axis: str) -> list[float] | None:
        """The displacements along an axis, in mm."""
        return {"x": self.ux_mm, "y": self.uy_mm}[axis]

    def forces_along(self, axis: str) -> list[float] | None:
        """The forces along an axis, in kN."""
        return {"x": self.fx_kN, "y": self.fy_kN}[axis]


class Drifts(Struct, frozen=True, kw_only=True):
    """One load case's drift ratios, and its torsion ratios: each storey's largest drift over its mean drift."""

    storeys: list[str]
    x: ByStorey | None = None
    y: ByStorey | None = None
    torsion_x: ByStorey | None = None
    torsion_y: ByStorey | None = None

    def along(self, axis: str) -> ByStorey | None:
        """The drift ratios along an axis."""
        return {"x": self.x, "y": self.y}[axis]

    def torsion_along(self, axis: str) -> ByStorey | None:
        """The torsion ratios along an axis."""
        return {"x": self.torsion_x, "y": self.torsion_y}[axis]


class BaseShear(Struct, frozen=True):
    """The size of one load case's base reaction. `envelope` is set for a spectrum case too."""

    x_kN: float
    y_kN: float
    envelope: bool

    def along(self, axis: str) -> float:
        """The reaction along an axis, in kN."""
        return {"x": self.x_kN, "y": self.y_kN}[axis]


class Imported(Struct, frozen=True, kw_only=True):
    """Everything that was read. Results are kept by the name of their load case, and `points` then by joint."""

    storeys: list[Storey] = []
    modes: list[Mode] = []
    displacements: dict[str, Displacements] = {}
    points: dict[str, dict[str, Displacements]] = {}
    drifts: dict[str, Drifts] = {}
    base_shears: dict[str, BaseShear] = {}
    pushover: Pushover | None = None
    items: list[Item] = []
    layers: list[Layer] = []
    spectrum: list[Ordinate] = []
    spectrum_basis: SpectrumBasis = SpectrumBasis.AS_A_STUDY
    warnings: list[str] = []

    @property
    def is_empty(self) -> bool:
        """Whether it holds nothing but warnings."""
        return self == Imported(warnings=self.warnings)

    def as_dict(self) -> dict[str, Any]:
        """What `cortante import --json` prints. Storeys and modes show their blank keys too."""
        figures = msgspec.structs.asdict(self)
        del figures["spectrum_basis"]
        figures["drifts"] = {case: _whole_series(drifts) for case, drifts in self.drifts.items()}
        figures["storeys"] = [_storey_figures(storey) for storey in self.storeys]
        figures["modes"] = [msgspec.structs.asdict(mode) for mode in self.modes]
        plain: dict[str, Any] = msgspec.json.decode(msgspec.json.encode(figures))
        return plain


def _whole_series(drifts: Drifts) -> dict[str, Any]:
    """A series that lacks a storey is given as null, and a warning names the storey."""
    series = msgspec.structs.asdict(drifts)
    return {key: None if values and None in values else values for key, values in series.items()}


def _storey_figures(storey: Storey) -> dict[str, Any]:
    """Those of a storey's keys that a table can give."""
    return {
        "name": storey.name,
        "height_m": storey.height_m,
        "weight_kN": storey.weight_kN,
        "mass_centre_m": storey.mass_centre_m,
        "rigidity_centre_m": storey.rigidity_centre_m,
        "live_kN": storey.live_kN,
        "plan_m": storey.plan_m,
    }
