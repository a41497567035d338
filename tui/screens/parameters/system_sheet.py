"""The structural system along X and along Y."""

from typing import Any

from cortante.core.codes.nsr10.systems import LEAST_FRAMES, LEAST_WALLS
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.project.fields import FieldSpec
from cortante.core.project.paths import dotted, put
from cortante.core.project.records import Project
from cortante.core.seismic.provisions import SystemChoice
from cortante.tui.choices import Choice, Choosing
from cortante.tui.screens.parameters.sheets import SYSTEM_INPUTS, ParameterSheet
from cortante.tui.session import Session
from cortante.tui.widgets.sheet import Cell, SheetColumn

IN_X = ("building", "system")
IN_Y = ("y", "system")


def system_paths(session: Session) -> list[FieldPath]:
    """The system, and the options that change the R0 of the chosen one."""
    if not session.code.uses("building.system"):
        return [dotted(key) for key in session.code.main_inputs if key in SYSTEM_INPUTS]
    project = session.value
    chosen = (project.building.system, project.x.system, project.y.system)
    names = [name for system in session.code.systems_in(None) if system.value in chosen for name in system.options]
    options = [("building", name) for name in dict.fromkeys(names) if session.code.uses(f"building.{name}")]
    return [IN_X, IN_Y, *options]


class SystemSheet(ParameterSheet):
    """The row for X sets the building's system, which Y shares unless it has its own."""

    def __init__(self, session: Session, zone: str | None) -> None:
        super().__init__(session, system_paths(session))
        self.columns = (*self.columns, SheetColumn(is_rigid=True))
        self._zone = zone
        self._systems = {system.value: system for system in session.code.systems_in(zone)}

    def choosing(self, key: FieldSpec) -> Choosing | None:
        if key.name != "system":
            return super().choosing(key)
        project = self.session.value
        wants_walls = project.walls and not (project.building.system or project.x.system or project.y.system)
        start = LEAST_WALLS[self._zone] if wants_walls and self._zone else ""
        return Choosing(_("Structural system"), list(map(_choice, self._systems.values())), current=start)

    def describe(self, key: FieldSpec, value: Any) -> str:
        return self._systems[value].name if value in self._systems else super().describe(key, value)

    def value(self, row: int, column: int) -> Any:
        project = self.session.value
        if self.paths[row] == IN_X:
            return project.x.system or project.building.system
        if self.paths[row] == IN_Y:
            return _own_in_y(project)
        return super().value(row, column)

    def with_value(self, root: Any, path: FieldPath, value: Any) -> Any:
        if path in (IN_X, IN_Y):
            root = _with_x_as_the_buildings(root)
        return super().with_value(root, path, value)

    def placeholder(self, path: FieldPath) -> str:
        if path == IN_Y and not self.session.value.x.system:
            return _("the same as in X")
        if path not in (IN_X, IN_Y):
            return _("Enter to choose")
        if self.session.value.walls:
            return _("choose it: the model has walls")
        assumed = self._assumed()
        return assumed.name if assumed else ""

    def text(self, row: int, column: int) -> str:
        labels = {IN_X: _("In X"), IN_Y: _("In Y")}
        path = self.paths[row]
        if column == 0 and path in labels:
            return labels[path]
        if column < 2:
            return super().text(row, column)
        system = self._systems.get(self.value(row, 1)) or (self._assumed() if path == IN_X else None)
        return _figures(system) if system else ""

    def ink(self, row: int, column: int) -> str:
        system = self._systems.get(self.value(row, 1))
        if column == 2:
            return "bad" if system and system.is_forbidden else "line-1"
        return super().ink(row, column)

    def find(self, path: FieldPath) -> Cell | None:
        return super().find(IN_X if path == ("x", "system") else path)

    def _assumed(self) -> SystemChoice | None:
        if self._zone is None or self.session.value.walls:
            return None
        return self._systems.get(LEAST_FRAMES[self._zone])


def _choice(system: SystemChoice) -> Choice:
    r0 = "" if system.r0 is None else f"R0 {brief(system.r0)}"
    keywords = f"{system.value} {system.description}"
    return Choice(
        system.value, system.name, f"{r0:6} {system.limit:13}", keywords, system.is_forbidden, system.description
    )


def _figures(system: SystemChoice) -> str:
    r0 = "" if system.r0 is None else f"R0 {brief(system.r0)}"
    return "  ".join(filter(None, (r0, system.limit)))


def _own_in_y(project: Project) -> str | None:
    """Where X has a system of its own, the building's is Y's alone."""
    if project.x.system:
        return project.y.system or project.building.system
    return project.y.system


def _with_x_as_the_buildings(project: Project) -> Project:
    if not project.x.system:
        return project
    moved = put(project, IN_Y, _own_in_y(project))
    moved = put(moved, IN_X, project.x.system)
    return put(moved, ("x", "system"), None)
