"""Results that start from an outside analysis: column lines, modes and the pushover curve."""

from collections.abc import Callable
from functools import partial
from typing import Annotated

from msgspec.structs import replace

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.project.external_analysis import Mode, PointDisplacements
from cortante.core.project.fields import DISPLACEMENT, Field, Record
from cortante.core.project.paths import put
from cortante.core.project.pushover import Pushover as PushoverInputs
from cortante.core.project.validation import required
from cortante.core.report import charts
from cortante.core.report.blocks import Table, TableColumn
from cortante.core.report.tables.drift import point_drift_table
from cortante.core.report.tables.modes import mode_table
from cortante.core.report.tables.pushover import pushover_table
from cortante.core.results import applied_forces
from cortante.tui.actions import Action
from cortante.tui.document import Document
from cortante.tui.screens.page import Page, ResultPage, Split
from cortante.tui.widgets.lines import Line, chart_lines, charts_lines, wrapped
from cortante.tui.widgets.sheets import Derived, FormSheet, RecordSheet, Sheet, TableSheet


class Movement(Record, frozen=True):
    ux_mm: Annotated[
        float | None,
        Field(
            "ux",
            "Displacement along X at each floor, under the drift forces with accidental torsion.",
            "A.6.3.1",
            DISPLACEMENT,
        ),
    ] = None
    uy_mm: Annotated[
        float | None,
        Field(
            "uy",
            "Displacement along Y at each floor, under the drift forces with accidental torsion.",
            "A.6.3.1",
            DISPLACEMENT,
        ),
    ] = None


class PushoverStep(Record, frozen=True):
    roof_displacement_mm: Annotated[
        float | None,
        Field("Roof", "The displacement of the roof's centre of mass at each step.", "FEMA 356", DISPLACEMENT),
    ] = None
    base_shear_kN: Annotated[
        float | None, Field("Base shear", "The base shear at each step.", "FEMA 356", (-1e9, 1e9))
    ] = None


class Drafts(Record, frozen=True):
    movements: tuple[Movement, ...] = ()
    steps: tuple[PushoverStep, ...] = ()


def _open_form(
    page: Page,
    title: str,
    document: Document[Drafts] | None,
    sheet: Callable[[], Sheet],
    accept: Callable[[], None] | None = None,
) -> None:
    from cortante.tui.screens.dialogs import Form

    page.app.open(Form(page.app, title, document or page.session, sheet, accept))


class Points(ResultPage):
    label = N_("Points")
    topic = "checks"
    places = ("*.points", "*.amplified_points", "*.ends")
    whole_rows = True

    @property
    def entries(self) -> list[tuple[str, int, PointDisplacements]]:
        direction = self.session.value.direction(self.session.axis)
        return [
            (key, index, point)
            for key in ("points", "amplified_points")
            for index, point in enumerate(getattr(direction, key))
        ]

    def sheet(self) -> Sheet:
        if not self.entries:
            return super().sheet()
        rows = [
            [
                point.name,
                _("amplified by Ax") if key != "points" else "Ax = 1",
                *(values[-1] if values else None for values in (point.ux_mm, point.uy_mm)),
            ]
            for key, _index, point in self.entries
        ]
        return TableSheet(
            Table(
                "",
                [
                    TableColumn(_("Point")),
                    TableColumn(_("Torsion")),
                    TableColumn(_("Roof ux"), "mm", 2),
                    TableColumn(_("Roof uy"), "mm", 2),
                ],
                rows,
            ),
            whole_rows=True,
        )

    def table(self) -> Table:
        return point_drift_table(self.results, self.session.axis)

    def empty(self) -> str:
        return _(
            "Press n to enter a column line's displacements, under the drift forces with accidental torsion: one sign of it for all the points. Or import Joint Displacements with Ctrl+O."
        )

    def drawing(self, width: int, height: int) -> Split:
        return "lower", min(len(self.side(width, height)), height // 2)

    def side(self, width: int, height: int) -> list[Line]:
        ends = self.session.value.direction(self.session.axis).ends
        paired = wrapped(f"{_('Ends')}: {'; '.join(' – '.join(pair) for pair in ends)}", width) if ends else []
        return [*paired, *self.verdict("torsion", width)]

    def actions(self) -> list[Action]:
        def add(key: str) -> None:
            index = len(getattr(self.session.value.direction(self.session.axis), key))
            self.app.prompt(
                _("Name of the point"), "", lambda name: self._edit(key, index, PointDisplacements(name=name))
            )

        return [
            Action("n", _("Enter a point"), partial(add, "points"), _("New")),
            Action(
                "a", _("Enter a point under the amplified torsion"), partial(add, "amplified_points"), _("Amplified")
            ),
            *(
                Action("enter", _("Edit the point"), partial(self._edit, *entry))
                for entry in self.entries[self.grid.row : self.grid.row + 1]
            ),
        ]

    def all_actions(self) -> list[Action]:
        ends = partial(
            _open_form, self, _("Ends"), None, partial(FormSheet, self.session, [(self.session.axis, "ends")])
        )
        own = [
            Action("p", _("Pair the points at opposite ends"), ends, _("Pair ends")),
            Action("delete", _("Remove the point"), self._remove, _("Remove")),
        ]
        return [*super().all_actions(), *(own if self.entries else [])]

    def _remove(self) -> None:
        (key, index, point), axis = self.entries[self.grid.row], self.session.axis
        direction = self.session.value.direction(axis)
        kept = {key: getattr(direction, key)[:index] + getattr(direction, key)[index + 1 :]}
        ends = tuple(pair for pair in direction.ends if key != "points" or point.name not in pair)
        self.session.edit(
            put(
                self.session.value,
                (axis,),
                replace(
                    direction,
                    ends=ends,
                    points_forces_kN=direction.points_forces_kN if len(self.entries) > 1 else (),
                    **kept,
                ),
            )
        )

    def _edit(self, key: str, index: int, point: PointDisplacements) -> None:
        results = self.session.current_results()
        count = len(results.storeys)
        ux, uy = (values if len(values) == count else (None,) * count for values in (point.ux_mm, point.uy_mm))
        draft = Document(Drafts(movements=tuple(Movement(ux_mm=x, uy_mm=y) for x, y in zip(ux, uy, strict=True))))
        names = Derived(_("Storey"), lambda storey: printable(results.storeys[storey].name), False)
        sheet = partial(RecordSheet, draft, ("movements",), (names, "ux_mm", "uy_mm"), by_storey=True, fixed=True)
        _open_form(
            self, f"{_('Point')} {point.name[:40]}", draft, sheet, partial(self._accept, key, index, point.name, draft)
        )

    def _accept(self, key: str, index: int, name: str, draft: Document[Drafts]) -> None:
        """The first point fixes the forces that they all belong to."""
        session, axis, rows = self.session, self.session.axis, draft.value.movements
        needed = [
            side
            for side in ("ux_mm", "uy_mm")
            if side == f"u{axis}_mm" or any(getattr(row, side) is not None for row in rows)
        ]
        point = PointDisplacements(
            name=name,
            **{
                side: tuple(required(row, side, ("storeys", number)) for number, row in enumerate(rows))
                for side in needed
            },
        )
        direction = session.value.direction(axis)
        points = (*getattr(direction, key)[:index], point, *getattr(direction, key)[index + 1 :])
        forces = direction.points_forces_kN or tuple(applied_forces(session.current_results(), axis, "drift"))
        changed = replace(direction, points_forces_kN=forces, **{key: points})
        if len(changed.points) == 2 and not changed.ends and all(other.name for other in changed.points):
            self.app.tell(_("If these two are at opposite ends of the plan, press p and pair them."))
        session.edit(put(session.value, (axis,), changed))


class Modes(ResultPage):
    label = N_("Modes")
    topic = "checks"
    places = ("modes",)
    has_direction = False
    whole_rows = True

    def table(self) -> Table:
        return mode_table(self.results)

    def empty(self) -> str:
        return _("Import a table of modal mass ratios with Ctrl+O, press e to type one, or describe the model.")

    def drawing(self, width: int, height: int) -> Split:
        return ("right", max(width - 48, 28)) if self.results.modes and self.results.modes[0].shape else ("none", 0)

    def side(self, width: int, height: int) -> list[Line]:
        return chart_lines(charts.mode_shape(self.results, self.grid.row), min(width, 70), min(height, 30))

    def hint(self) -> str:
        directions = self.results.directions.items() if self.is_ready else ()
        return "   ".join(
            _(
                "{axis}: modal shear {shear}, scale factor {factor}.",
                axis=axis.upper(),
                shear=quantity(found.modal_base_shear_kN, "kN", 1),
                factor=quantity(found.modal_scale_factor or 1, "", 3),
            )
            for axis, found in directions
            if found.modal_base_shear_kN
        )

    def all_actions(self) -> list[Action]:
        edit = partial(
            _open_form,
            self,
            _("Modes of an outside analysis"),
            None,
            partial(RecordSheet, self.session, ("modes",), Mode.__struct_fields__),
        )
        return [Action("e", _("Edit the modes of an outside analysis"), edit, _("Edit")), *super().all_actions()]


class Pushover(ResultPage):
    label = N_("Pushover")
    topic = "compare"
    places = ("*.pushover",)
    whole_rows = True

    def table(self) -> Table:
        return pushover_table(self.results, self.session.axis)

    def empty(self) -> str:
        return _("Press c to type or paste a capacity curve, or import one with Ctrl+O.")

    def drawing(self, width: int, height: int) -> Split:
        return ("upper", min(max(height - len(self.grid.sheet), 9), 28)) if len(self.grid.sheet) else ("none", 0)

    def side(self, width: int, height: int) -> list[Line]:
        return charts_lines(charts.pushover(self.results, self.session.axis), width, height)

    def all_actions(self) -> list[Action]:
        session, path = self.session, (self.session.axis, "pushover")
        options: list[FieldPath] = [(*path, name) for name in PushoverInputs.__struct_fields__[2:]]
        return [
            Action("c", _("Type or paste the curve"), self._curve, _("Curve")),
            Action(
                "o",
                _("Period, mode shape, behaviour and factors"),
                partial(_open_form, self, _("Pushover"), None, partial(FormSheet, session, options)),
                _("Options"),
            ),
            Action("delete", _("Remove the curve"), lambda: session.edit(put(session.value, path, None))),
            *super().all_actions(),
        ]

    def _curve(self) -> None:
        curve = self.session.value.direction(self.session.axis).pushover or PushoverInputs()
        draft = Document(
            Drafts(
                steps=tuple(
                    PushoverStep(roof_displacement_mm=d, base_shear_kN=v)
                    for d, v in zip(curve.roof_displacement_mm, curve.base_shear_kN, strict=False)
                )
            )
        )
        _open_form(
            self,
            _("Capacity curve"),
            draft,
            partial(RecordSheet, draft, ("steps",), PushoverStep.__struct_fields__),
            partial(self._accept, draft),
        )

    def _accept(self, draft: Document[Drafts]) -> None:
        project = self.session.value
        for key in PushoverStep.__struct_fields__:
            project = put(
                project,
                (self.session.axis, "pushover", key),
                tuple(required(step, key, ("steps", index)) for index, step in enumerate(draft.value.steps)),
            )
        self.session.edit(project)
