"""What opens and closes a report: who and where, the headline figures, and the signature."""

from datetime import date

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.common.shipped import version
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.report.inputs import place_name
from cortante.core.results import Results

_BLANK_TO_FILL_IN = "_" * 20


def cover(results: Results) -> list[tuple[str, str]]:
    """The place, the code, the professionals and the date, each with its label. What was not entered is left out."""
    details = results.project.project
    entries = [
        (_("Municipality"), place_name(results.site)),
        (_("Code"), results.code),
        (_("Engineer"), _professional(details.engineer, details.engineer_licence)),
        (_("Architect"), _professional(details.architect, details.architect_licence)),
        (_("Date"), str(date.today())),
    ]
    return [(label, printable(value)) for label, value in entries if value]


def headline(results: Results) -> list[tuple[str, str]]:
    """The building's height, its weight and its two base shears, each with its label."""
    symbol = design_code(results.code).terms.base_shear
    figures = [
        (_storey_count(len(results.storeys)), quantity(results.height_m, "m", 2)),
        (_("Seismic weight"), quantity(results.weight_kN, "kN", 1)),
    ]
    for axis, direction in results.directions.items():
        figures.append((f"{symbol} {axis.upper()}", quantity(direction.base_shear_kN, "kN", 1)))
    return figures


def signature(results: Results) -> list[str]:
    """The statement that the engineer signs, then the name and the licence."""
    details = results.project.project
    return [
        _("The engineer who signs has reviewed these figures, and remains responsible for them."),
        printable(details.engineer) or _("Engineer"),
        _("Licence {number}", number=printable(details.engineer_licence) or _BLANK_TO_FILL_IN),
    ]


def imprint() -> str:
    """The program's version and today's date, for the foot of each page."""
    return f"Cortante {version()} · {date.today()}"


def _professional(name: str, licence: str) -> str:
    parts = []
    if name:
        parts.append(name)
    if licence:
        parts.append(_("Licence {number}", number=licence))
    return " · ".join(parts)


def _storey_count(count: int) -> str:
    if count > 1:
        return _("{count} storeys", count=count)
    return _("One storey")
