"""Storeys: their heights, and what the torsion and regularity checks need of their plans."""

import re
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from msgspec.structs import replace

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import fixed, parse_number
from cortante.core.common.text import printable, quoted
from cortante.core.edits.storeys import with_storeys
from cortante.core.project.building import Storey
from cortante.core.project.fields import MOST_STOREYS
from cortante.core.project.records import Project
from cortante.tui.actions import Action
from cortante.tui.editing import whole_number
from cortante.tui.screens.page import Page
from cortante.tui.session import Session
from cortante.tui.widgets.lines import CAUTION
from cortante.tui.widgets.sheets import Derived, RecordSheet, Sheet


def name_column(session: Session) -> Derived:
    return Derived(_("Storey"), lambda index: printable(session.value.storey_name(index)), False)


def no_storeys() -> str:
    return _("The building has no storeys: add them.")


class Heights(Page):
    label = N_("Heights")
    places = ("storeys",)

    def sheet(self) -> Sheet:
        elevations = list(accumulate(storey.height_m or 0.0 for storey in self.session.value.storeys))
        return RecordSheet(
            self.session,
            ("storeys",),
            ("name", "height_m", Derived(f"{_('Elevation')} [m]", lambda index: fixed(elevations[index], 2))),
            by_storey=True,
            rebuild=self._rebuilt,
            new=lambda neighbour: Storey(height_m=neighbour and neighbour.height_m),
            placeholder=lambda index, name: str(index + 1) if name == "name" else "",
            empty=_(
                "Press Ctrl+F to add several storeys at once, such as 12 x 2.8. Or type a height, or paste a table."
            ),
        )

    def actions(self) -> list[Action]:
        return [
            Action(
                "ctrl+f",
                _("Add several storeys on top"),
                lambda: self.app.prompt(_("How many storeys, and how high? Such as 12 x 2.8"), "", self._add),
                _("N storeys"),
            )
        ]

    def _add(self, text: str) -> None:
        found = re.fullmatch(r"(\d+)(?:\s*[x×*]|\s+[^\d.,]*)\s*([\d.,]+)\s*m?", text, re.IGNORECASE)
        if not found:
            raise InputError(
                _("{value} should be a count and a height in metres, such as 12 x 2.8.", value=quoted(text))
            )
        project = self.session.value
        self.session.edit(
            replace(
                project,
                storeys=project.storeys
                + (Storey(height_m=parse_number(found[2])),) * whole_number(found[1], MOST_STOREYS),
            )
        )

    def _rebuilt(self, project: Project, storeys: Sequence[Any], origins: Sequence[int | None]) -> Project:
        changed = with_storeys(project, storeys, origins)
        tables = ("items", "columns", "beams", "walls", "slabs", "elements")
        if any(len(getattr(changed, table)) < len(getattr(project, table)) for table in tables):
            self.app.tell(_("Items that stood only on storeys that are gone were removed with them."), CAUTION)
        return changed


class Plans(Page):
    label = N_("Plans and centres")
    imports_tables = False

    def claim(self, path: FieldPath) -> float:
        return 2 if path[:1] == ("storeys",) and path[2:3] and path[2] in self.session.code.storey_keys else 0

    def sheet(self) -> Sheet:
        return RecordSheet(
            self.session,
            ("storeys",),
            (name_column(self.session), *self.session.code.storey_keys),
            by_storey=True,
            fixed=True,
            empty=no_storeys(),
        )


PAGES = (Heights, Plans)
