"""An import from start to end. Files are loaded once; reading them is repeated as questions get their answers."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from msgspec.structs import replace

from cortante.core.common.answers import Answers
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.importing.dxf import Drawing, read_drawing
from cortante.core.importing.e2k.text import ModelText
from cortante.core.importing.imported import Imported, Warnings
from cortante.core.importing.merge import with_imported
from cortante.core.importing.preview import preview
from cortante.core.importing.reader import read_sources
from cortante.core.importing.sheets import Progress, no_progress
from cortante.core.importing.soundness import require_no_worse
from cortante.core.importing.sources import Source, file_sources, text_source
from cortante.core.project.records import AXES, Project
from cortante.core.report.blocks import Table
from cortante.core.report.inputs import record_table
from cortante.core.report.tables.model_alone import model_tables
from cortante.core.weights.overlap import may_weigh_twice

if TYPE_CHECKING:
    from cortante.core.importing.e2k.model import ModelReading


class Outcome(NamedTuple):
    """What was understood, tables that show it, and the project as it would be with it, if one was given."""

    imported: Imported
    tables: list[Table]
    project: Project | None
    model: ModelReading | None = None


class Importer:
    """Some files, or pasted text, loaded and ready to be read."""

    def __init__(self, source: Sequence[Path] | str, progress: Progress = no_progress) -> None:
        self.progress = progress
        self.sources: list[Source] = []
        self.drawings: list[Drawing] = []
        if isinstance(source, str):
            self.sources = [text_source(source, _("Pasted text"))]
            return
        for path in source:
            if not _is_drawing(path):
                self.sources += file_sources(path, progress)
        self.drawings = [read_drawing(path) for path in source if _is_drawing(path)]

    @property
    def model(self) -> ModelText | None:
        """The ETABS model among them, of which `run` reads only the storeys."""
        return next((source for source in self.sources if isinstance(source, ModelText)), None)

    def run(self, project: Project | None, answers: Answers) -> Outcome:
        """Read the source, into a project if one is given. Raises Question for what only the user knows."""
        if project is None:
            return self._look_over(answers)
        imported = self._read(answers, project)
        warnings = Warnings(imported.warnings)
        changed = with_imported(project, imported, answers, warnings)
        for drawing in self.drawings:
            from cortante.core.importing.merge_drawing import with_drawing  # it loads numpy

            changed = with_drawing(changed, drawing, answers, warnings)
        require_no_worse(project, changed, warnings)
        if may_weigh_twice(changed) and not may_weigh_twice(project):
            warnings.add(_("The take-off and the model will both hold the structure. Choose which to weigh."))
        if imported.is_empty and changed == project:
            raise InputError(" ".join([_("Nothing in it can be used."), *warnings]))
        chosen_cases = [answers.given_for(f"case-{axis}") for axis in AXES]
        tables = preview(imported, chosen_cases) + _new_members(project, changed)
        return Outcome(replace(imported, warnings=list(warnings)), tables, changed)

    def run_model(self, project: Project | None, answers: Answers, *, leave_out: bool) -> Outcome:
        """Read an ETABS model whole, into a project if one is given. One that is refused is raised."""
        from cortante.core.importing.merge_model import model_outcome  # it loads numpy

        if self.model is None or len(self.sources) > 1 or self.drawings:
            raise InputError(_("--model takes one .e2k or .$et file. Import any other files after it."))
        reading = _reading(self.model, answers, leave_out=leave_out)
        outcome = model_outcome(reading, project)
        imported = Imported(storeys=list(outcome.project.storeys), warnings=outcome.warnings)
        return Outcome(imported, model_tables(outcome.results), outcome.project if project else None, reading)

    def with_word_of_the_model(self, outcome: Outcome, answers: Answers, *, leave_out: bool) -> Outcome:
        """An outcome of `run`, with what reading its ETABS model whole would give, if it has one."""
        if self.model is None:
            return outcome
        reading = _reading(self.model, answers, leave_out=leave_out)
        warnings = Warnings(outcome.imported.warnings)
        warnings.add(_("Only the storeys were read. Pass --model for the members, the weights and the loads."))
        if reading.refused:
            warnings.add(reading.refused)
        elif outcome.project is None:
            warnings.update(Warnings(reading.warnings))
        return outcome._replace(imported=replace(outcome.imported, warnings=list(warnings)), model=reading)

    def _look_over(self, answers: Answers) -> Outcome:
        """With no project to add to, a drawing can only have its layers listed."""
        imported = self._read(answers, Project())
        warnings = Warnings(imported.warnings)
        for drawing in self.drawings:
            warnings.add(
                _(
                    "The drawing's layers are: {names}. Pass --into to add its walls and slabs to a project.",
                    names=printable(", ".join(drawing.layer_names)),
                )
            )
        return Outcome(replace(imported, warnings=list(warnings)), preview(imported, []), None)

    def _read(self, answers: Answers, project: Project) -> Imported:
        if self.drawings and not self.sources:
            return Imported()
        return read_sources(self.sources, answers, self.progress, project)


def _reading(text: ModelText, answers: Answers, *, leave_out: bool) -> ModelReading:
    from cortante.core.importing.e2k.model import Choices, read_model  # it loads numpy

    return read_model(text, Choices(answers.given_for("base"), leave_out))


def _is_drawing(path: Path) -> bool:
    return path.suffix.lower() == ".dxf"


def _new_members(before: Project, after: Project) -> list[Table]:
    """Tables of the walls and slabs that were added."""
    walls = record_table(_("Walls"), after.walls[len(before.walls) :])
    slabs = record_table(_("Slabs"), after.slabs[len(before.slabs) :])
    return [table for table in (walls, slabs) if table.rows]
