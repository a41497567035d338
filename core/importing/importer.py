"""An import from start to end. Files are loaded once; reading them is repeated as questions get their answers."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from cortante.core.common.answers import Answers
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.common.units import STANDARD_GRAVITY
from cortante.core.importing.imported import Imported
from cortante.core.importing.merge import with_imported
from cortante.core.importing.preview import preview
from cortante.core.importing.sources import Progress, file_sheets, text_sheet
from cortante.core.importing.table_kinds import read_sheets
from cortante.core.project.records import Project
from cortante.core.report.blocks import Table
from cortante.core.report.inputs import record_table
from cortante.core.weights.overlap import may_weigh_twice


class Outcome(NamedTuple):
    imported: Imported
    tables: list[Table]
    project: Project | None


class Importer:
    def __init__(self, source: Sequence[Path] | str, progress: Progress = lambda _what: None) -> None:
        """`source` is some files, or pasted text."""
        self.progress, self.drawings = progress, []
        if isinstance(source, str):
            self.sheets = [text_sheet(source, _("Pasted text"))]
            return
        self.sheets = [
            sheet for path in source if path.suffix.lower() != ".dxf" for sheet in file_sheets(path, progress)
        ]
        if paths := [path for path in source if path.suffix.lower() == ".dxf"]:
            from cortante.core.importing.dxf import Drawing

            self.drawings = [Drawing(path) for path in paths]

    def run(self, project: Project | None, answers: Answers) -> Outcome:
        """What was understood, and the project as it would be with it."""
        gravity = project.gravity_m_s2 if project else STANDARD_GRAVITY
        imported = (
            read_sheets(self.sheets, answers, self.progress, gravity)
            if self.sheets or not self.drawings
            else Imported()
        )
        tables = preview(imported)
        if project is None:
            for drawing in self.drawings:
                imported.warn(
                    _(
                        "The drawing's layers are: {names}. Pass --into to add its walls and slabs to a project.",
                        names=printable(", ".join(drawing.layers)),
                    )
                )
            return Outcome(imported, tables, None)
        changed = with_imported(project, imported, answers)
        for drawing in self.drawings:
            changed = drawing.added_to(changed, answers, imported.warnings)
        if may_weigh_twice(changed) and not may_weigh_twice(project):
            imported.warn(_("The take-off and the model will both hold the structure. Choose which to weigh."))
        tables += [
            record_table(_("Walls"), changed.walls[len(project.walls) :]),
            record_table(_("Slabs"), changed.slabs[len(project.slabs) :]),
        ]
        if imported.is_empty and changed == project:
            raise InputError(" ".join([_("Nothing in it can be used."), *imported.warnings]))
        return Outcome(imported, [table for table in tables if table.rows], changed)
