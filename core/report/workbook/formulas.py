"""The steps' templates as Excel formulas."""

from collections.abc import Mapping

from cortante.core.common.steps import Force
from cortante.core.common.units import unit_size
from cortante.core.report.formula import Notation, parse, spell

Addresses = Mapping[tuple[str, float], str]
"""The cell that holds each figure written so far, by the figure's symbol and value."""


def _pi(_letter: str, _subscript: str, _superscript: str) -> str:
    """π is the only symbol of a template that is not one of its inputs."""
    return "PI()"


_EXCEL = Notation(
    operators={
        "+": "{}+{}",
        "−": "{}-{}",
        "·": "{}*{}",
        "/": "({})/({})",
        "^": "{}^({})",
        "()": "({})",
        "√": "SQRT({})",
        "call": "{}({})",
    },
    separator=",",
    number=str,
    symbol=_pi,
)


def reference(sheet_name: str, cells: str) -> str:
    """How a formula on any sheet names a cell or a range of the given one."""
    return f"'{sheet_name}'!{cells}"


def operands_of(inputs: Mapping[str, float], addresses: Addresses) -> dict[str, str]:
    """What stands for each input in a formula: the cell that has its symbol and value, or else the value itself."""
    operands = {}
    for symbol, value in inputs.items():
        if (symbol, value) in addresses:
            operands[symbol] = addresses[symbol, value]
        elif isinstance(value, Force):
            shown = value / unit_size("kN")
            operands[symbol] = f"({shown!r})"
        else:
            operands[symbol] = f"({value!r})"
    return operands


def excel_formula(template: str, operands: Mapping[str, str]) -> str:
    """A template as a formula, without its equals sign."""
    formula = spell(parse(template), _EXCEL, operands)
    return formula.replace("min(", "MIN(").replace("max(", "MAX(")
