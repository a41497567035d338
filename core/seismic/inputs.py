"""What the seismic method starts from: the earthquake, the floors' weights, and the model if there is one."""

from __future__ import annotations

from operator import attrgetter
from typing import TYPE_CHECKING, NamedTuple

from cortante.core.common.language import N_, _
from cortante.core.common.steps import Force, Log
from cortante.core.project.records import Project
from cortante.core.results import Floor, ModeResult
from cortante.core.seismic.hazard import Hazard
from cortante.core.seismic.left_out import left_out_warnings
from cortante.core.weights.floors import weigh
from cortante.core.weights.pieces import Piece, pieces_of

if TYPE_CHECKING:
    from cortante.core.geometry.diaphragm import Diaphragm
    from cortante.core.seismic.design_code import DesignCode
    from cortante.core.seismic.model import Model


class SeismicInput(NamedTuple):
    """A checked project, with what follows from it before any force is known."""

    project: Project
    code: DesignCode
    hazard: Hazard
    pieces: list[Piece]
    floors: list[Floor]
    diaphragms: list[Diaphragm | None]  # by floor, where the project has slabs
    model: Model | None

    @property
    def weights(self) -> list[float]:
        return [floor.weight_kN for floor in self.floors]

    @property
    def weight(self) -> float:
        return sum(self.weights)

    @property
    def storey_heights(self) -> list[float]:
        return [floor.height_m for floor in self.floors]

    @property
    def height(self) -> float:
        return self.floors[-1].elevation_m

    @property
    def modes(self) -> list[ModeResult]:
        """Those from an outside analysis, or else the model's; longest first."""
        entered = [
            ModeResult(mode.period_s, mode.mass_ratio_x, mode.mass_ratio_y)
            for mode in self.project.modes
            if mode.period_s
        ]
        if self.model and not entered:
            return self.model.modes
        return sorted(entered, key=attrgetter("period_s"), reverse=True)


def seismic_input(project: Project, code: DesignCode, irregularities: set[str], log: Log) -> SeismicInput:
    """The hazard, the weights and the model. The irregularities matter only where a code's spectrum holds R."""
    for key in code.foreign_keys(project):
        log.warn(_("{key} has no meaning under {code}, and is not used.", key=key, code=code.name))
    hazard = code.hazard(project, irregularities, log)
    for warning in left_out_warnings(project):
        log.warn(warning)
    pieces = pieces_of(project)
    floors = weigh(project, pieces, code.live_share, log)
    _explain_weights(project, floors, code, log.about("weight"))
    return SeismicInput(
        project=project,
        code=code,
        hazard=hazard,
        pieces=pieces,
        floors=floors,
        diaphragms=_diaphragms(project),
        model=_model(project, code, pieces, floors, log),
    )


def _explain_weights(project: Project, floors: list[Floor], code: DesignCode, log: Log) -> None:
    for index, (storey, floor) in enumerate(zip(project.storeys, floors, strict=True)):
        dead = storey.weight_kN or floor.itemised_kN
        if dead and floor.live_kN and floor.seismic_live_kN:
            log.of(storey=index).step(
                N_("Weight with its share of live load"),
                "w = {D} + {f}·{L}",
                floor.weight_kN,
                "kN",
                code.clauses.live_weight,
                D=Force(dead),
                f=floor.seismic_live_kN / floor.live_kN,
                L=Force(floor.live_kN),
            )
    total = sum(floor.weight_kN for floor in floors)
    log.given(N_("Seismic weight"), "W", total, "kN", code.clauses.seismic_weight, origin=_("sum of the floors"))


def _diaphragms(project: Project) -> list[Diaphragm | None]:
    if not project.slabs:
        return []
    from cortante.core.geometry.diaphragm import diaphragms  # numpy loads only for a project that needs it

    return diaphragms(project.slabs, len(project.storeys))


def _model(project: Project, code: DesignCode, pieces: list[Piece], floors: list[Floor], log: Log) -> Model | None:
    if not project.has_model:
        return None
    from cortante.core.seismic.model import Model
    from cortante.core.seismic.model_warnings import model_warnings

    model = Model(project, code, pieces, floors)
    for warning in (*model_warnings(project, floors, model), *code.declaration_warnings(project, model.framing)):
        log.warn(warning)
    return model
