"""What is odd about a table's storeys, though they could be read."""

from itertools import pairwise

from cortante.core.common.language import _
from cortante.core.common.text import quoted
from cortante.core.importing.floor_columns import heights_fit_elevations
from cortante.core.importing.floor_names import is_plainly_numbered, rank
from cortante.core.importing.floor_rows import FloorRows
from cortante.core.importing.imported import Warnings
from cortante.core.importing.left_out import short_list
from cortante.core.project.building import Storey

_LIGHTEST_USUAL_FLOOR_KN = 10


def warn_of_oddities(layout: FloorRows, storeys: list[Storey], warnings: Warnings) -> None:
    """Each of these is usually a table that means something else."""
    table = layout.table
    weights_kN = [storey.weight_kN for storey in storeys if storey.weight_kN]
    if weights_kN and max(weights_kN) < _LIGHTEST_USUAL_FLOOR_KN:
        warnings.add(_("{table}: no floor weighs 10 kN. Check the unit, and the decimal mark.", table=table.place))
    if table.has("height", "elevation") and not heights_fit_elevations(table, layout.floors):
        warnings.add(
            _(
                "{table}: {heights} does not agree with {elevations}, and is the one that was read.",
                table=table.place,
                heights=quoted(table.heading("height")),
                elevations=quoted(table.heading("elevation")),
            )
        )
    unnamed = [table.sheet.row_name(row) for row in layout.floors if table.is_blank(row, layout.label)]
    if 0 < len(unnamed) < len(layout.floors):
        message = _("{table}: rows with no name were each taken for a floor: {names}.")
        warnings.add(message.format(table=table.place, names=short_list(unnamed)))
    if not table.is_from_a_program and (skipping := _after_a_skip(storeys)):
        message = _("{table}: floors seem to be missing under {names}. Give each floor a row.")
        warnings.add(message.format(table=table.place, names=short_list(map(quoted, skipping))))


def _after_a_skip(storeys: list[Storey]) -> list[str]:
    """The floors whose numbers rise by more than the rows from the numbered floor below."""
    ranks = {place: rank(storey.name) for place, storey in enumerate(storeys) if is_plainly_numbered(storey.name)}
    numbers = {place: number for place, number in ranks.items() if number is not None}
    return [
        storeys[upper].name for lower, upper in pairwise(numbers) if numbers[upper] - numbers[lower] > upper - lower
    ]
