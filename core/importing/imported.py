"""What was understood in the files. Lists run from the bottom up, in m, mm and kN."""

from typing import Any

import msgspec
from msgspec import Struct

from cortante.core.project.building import Storey
from cortante.core.project.external_analysis import Mode
from cortante.core.project.items import Item
from cortante.core.project.pushover import Pushover
from cortante.core.project.site import Layer, Ordinate


class Displacements(Struct, kw_only=True):
    """One load case. `storeys` holds joint labels where the program knows no storeys."""

    storeys: list[str]
    ux_mm: list[float] | None = None
    uy_mm: list[float] | None = None
    fx_kN: list[float] | None = None
    fy_kN: list[float] | None = None
    envelope: bool = False
    by_joint: bool = False


class Drifts(Struct, kw_only=True):
    """One load case's drift ratios, and largest over mean drift."""

    storeys: list[str]
    x: list[float] | None = None
    y: list[float] | None = None
    torsion_x: list[float] | None = None
    torsion_y: list[float] | None = None


class BaseShear(Struct):
    x_kN: float
    y_kN: float
    envelope: bool


class Imported(Struct):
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
    warnings: list[str] = []

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    @property
    def is_empty(self) -> bool:
        return not any(getattr(self, name) for name in self.__struct_fields__[:-1])

    def as_dict(self) -> dict[str, Any]:
        figures = msgspec.structs.asdict(self)
        figures["storeys"] = [
            {
                key: getattr(storey, key)
                for key in ("name", "height_m", "weight_kN", "mass_centre_m", "rigidity_centre_m", "live_kN", "plan_m")
            }
            for storey in self.storeys
        ]
        figures["modes"] = [msgspec.structs.asdict(mode) for mode in self.modes]
        plain: dict[str, Any] = msgspec.json.decode(msgspec.json.encode(figures))
        return plain
