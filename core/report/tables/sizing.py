"""The sections before and after sizing, and what they give."""

from cortante.core.common.language import _
from cortante.core.common.numbers import fixed
from cortante.core.report.blocks import Cell, Number, Table, TableColumn
from cortante.core.report.tables.checks import status_text
from cortante.core.results import Results
from cortante.core.sizing.sizing import CHECKS, Sizing, concrete_m3, drift_ratio


def sizing_table(sizing: Sizing) -> Table:
    """A row for each section that was sized, and then for each figure that follows from them."""
    both = (sizing.before, sizing.after)
    rows: list[list[Cell]] = []
    for each in sizing.sized:
        sections = [results.project.sections[each.row] for results in both]
        sizes = [" × ".join(_metres(getattr(section, key)) for key in each.keys) for section in sections]
        rows.append([sections[0].name, *(f"{size} m" for size in sizes)])
    before, after = map(_figures, both)
    rows += [[label, before[label], after[label]] for label in before]
    columns = [
        TableColumn(""),
        TableColumn(_("Before"), decimals=2),
        TableColumn(_("After") if sizing.found else _("Nearest"), decimals=2),
    ]
    return Table(_("Sizes for drift and stability"), columns, rows)


def _metres(size: float) -> str:
    return fixed(size, 2 if round(size, 2) == size else 3)


def _figures(results: Results) -> dict[str, Cell]:
    drift = drift_ratio(results)
    figures: dict[str, Cell] = {
        _("Concrete"): Number(concrete_m3(results), "m³", 1),
        "W": Number(results.weight_kN, "kN", 1),
    }
    figures |= {f"T {axis.upper()}": Number(each.period_s, "s", 3) for axis, each in results.directions.items()}
    figures[_("Largest drift")] = None if drift is None else Number(drift, "%", 3)
    return figures | {results.checks[name].title: status_text(results.checks[name]) for name in CHECKS}
