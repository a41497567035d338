"""The spectra, period by period."""

from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, table_of, unpaired
from cortante.core.results import Results
from cortante.core.seismic.design_code import DesignCode
from cortante.core.spectrum import Spectrum

LAST_PERIOD_S = 10.0
PERIOD_STEP_S = 0.02


def spectrum_table(results: Results, step: float = PERIOD_STEP_S) -> Table:
    """Every spectrum of the project, at periods `step` s apart and at its corners.

    NSR-10: Sa, A.2.6.1, or A.2.9 for a microzone and A.2.10 for a site study; Sv, A.2.6.2; Sd, A.2.6.3; Sad, A.12.3.
    """
    code = design_code(results.code)
    periods = shared_periods(results.spectra.values(), LAST_PERIOD_S, step)
    columns: list[FilledColumn] = [(TableColumn("T", "s", 3), periods)]
    for name, curve in results.spectra.items():
        suffix = f" {name}" if len(results.spectra) > 1 else ""
        columns.append(_accelerations(code.terms.acceleration + suffix, curve, periods))
        columns += _velocities_and_displacements(code, suffix, curve, periods)
    note = ""
    if results.damage_spectrum:
        columns.append(_accelerations("Sad", results.damage_spectrum, periods))
        note = _("Sad is the damage threshold.")
    if results.elastic_spectrum:
        columns.append(_accelerations("Sa", results.elastic_spectrum, periods))
    return table_of(_("Spectra"), columns, note)


def exported_spectrum_table(results: Results) -> Table:
    """The same table with a last column, the highest curve without I, by which another project imports it."""
    table = spectrum_table(results)
    if results.elastic_spectrum:
        return table  # a reduced spectrum is no site study
    periods = shared_periods(results.spectra.values(), LAST_PERIOD_S, PERIOD_STEP_S)
    highest = [max(curve.sa(period) for curve in results.spectra.values()) for period in periods]
    rows = [[*row, sa / results.site.importance] for row, sa in zip(table.rows, highest, strict=True)]
    return replace(table, columns=[*table.columns, TableColumn("Sa/I", "g", 4)], rows=rows)


def shared_periods(spectra: Iterable[Spectrum], until: float, step: float) -> list[float]:
    """Evenly spaced periods in s, with the corners of every spectrum among them."""
    return sorted({period for curve in spectra for period in curve.periods(until, step)})


def _accelerations(label: str, curve: Spectrum, periods: Sequence[float]) -> FilledColumn:
    return TableColumn(label, "g", 4), [curve.sa(period) for period in periods]


def _velocities_and_displacements(
    code: DesignCode, suffix: str, curve: Spectrum, periods: Sequence[float]
) -> list[FilledColumn]:
    pairs = [code.velocity_and_displacement(curve, period) for period in periods]
    if not any(pairs):
        return []
    velocities, displacements = unpaired(pairs)
    return [
        (TableColumn("Sv" + suffix, "m/s", 3), velocities),
        (TableColumn("Sd" + suffix, "m", 4), displacements),
    ]
