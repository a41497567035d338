"""The floor forces as SAP2000's table of user seismic loads."""

from msgspec.structs import replace

from cortante.core.codes import design_code
from cortante.core.common.units import shown_unit
from cortante.core.exporting.load_patterns import load_patterns
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.results import Results

_TABLE_NAME = "Auto Seismic - User Loads"
_COLUMNS = (
    TableColumn("LoadPat"),
    TableColumn("Diaphragm"),
    TableColumn("DiaphragmZ", "m", 3),
    TableColumn("AppPoint"),
    TableColumn("AddEcc", "", 2),
    TableColumn("FX", "kN", 3),
    TableColumn("FY", "kN", 3),
    TableColumn("MZ", "kN·m", 3),
)


def loads_table(results: Results) -> Table:
    """A row for each pattern and floor. Each force acts at the centre of mass, with the code's accidental eccentricity."""
    eccentricity = design_code(results.code).accidental_eccentricity
    rows: list[list[Cell]] = []
    for pattern in load_patterns(results):
        for number, (floor, force) in enumerate(zip(results.storeys, pattern.forces_kN, strict=True), 1):
            fx_fy_mz = [force, 0.0, 0.0] if pattern.axis == "x" else [0.0, force, 0.0]
            rows.append([pattern.name, f"D{number}", floor.elevation_m, "CM", eccentricity, *fx_fy_mz])
    return Table(f"TABLE:  {_TABLE_NAME}", _COLUMNS, rows)


def loads_workbook(results: Results) -> bytes:
    """The same table in SAP2000's own layout: bare names, and their units in the row below."""
    from cortante.core.report.workbook.book import Book, Worksheet

    table = loads_table(results)
    units = [_unit_name(column) for column in table.columns]
    book = Book()
    sheet = Worksheet(book, _TABLE_NAME)
    sheet.write_table(0, replace(table, rows=[units, *table.rows]))
    sheet.write_headings(1, [column.label for column in table.columns])  # over those that have the units
    return book.finish()


def _unit_name(column: TableColumn) -> str:
    if column.unit:
        return shown_unit(column.unit).replace("·", "-").replace("tf", "Tonf")
    if column.holds_figures:
        return "Unitless"
    return "Text"
