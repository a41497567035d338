"""Numbers as people type and read them."""

import ast
import math
import operator
import re
from collections.abc import Callable

from cortante.core.common.errors import InputError
from cortante.core.common.language import _, language
from cortante.core.common.text import quoted

_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_SIGNS = str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", "^": "**", "\xa0": " ", "\u202f": " ", "\u2009": " "})
_LITERAL = re.compile(r"[\d.,](?:[\d.,]|[ '’](?=\d{3}(?!\d)))*(?:[eE][-+]?\d+)?")
_LONGEST_EXPRESSION = 200


def localised(text: str) -> str:
    """Give the numbers in one of our own texts the language's decimal mark."""
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if language() == "es" else text


def fixed(value: float, decimals: int) -> str:
    """A half rounds away from zero, as by hand and in a spreadsheet: 0.8125 g shows as 0.813."""
    return localised(f"{value * (1 + 1e-15):z,.{decimals}f}".replace(",", " "))


def brief(value: float, digits: int = 5) -> str:
    """A number to some significant digits, without an exponent or trailing zeros."""
    if not math.isfinite(value):
        return str(value)
    size = math.floor(math.log10(abs(value))) + 1 if value else 1
    text = fixed(value, min(max(digits - size, 0), 12))
    return re.sub(r"[.,]0*$|([.,]\d*?[1-9])0+$", r"\1", text)


def editable(value: float) -> str:
    return localised(f"{value:z.12g}")


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is over a limit by more than rounding: six storeys of 3 m are not over 18 m."""
    return value > limit and not math.isclose(value, limit, rel_tol=1e-9)


def read_literal(text: str, decimal_mark: str) -> float | None:
    """Read one number under a given decimal mark; None if it cannot be written that way."""
    group = "." if decimal_mark == "," else ","
    whole = rf"\d*|[1-9]\d{{0,2}}(?:[{group} '’]\d{{3}})+"
    text = text.translate(_SIGNS).strip()
    if not re.fullmatch(rf"[-+]?(?=[.,]?\d)(?:{whole})(?:[{decimal_mark}]\d*)?(?:[eE][-+]?\d+)?", text, re.ASCII):
        return None
    value = float(re.sub(f"[{group} '’]", "", text).replace(",", "."))
    return value if math.isfinite(value) else None


def parse_number(text: str) -> float:
    """Read a typed number or sum, such as 29*18*6,92. A lone comma or point is the decimal mark."""
    try:
        source = _LITERAL.sub(_python_literal, text.translate(_SIGNS).strip().removeprefix("=").strip())
        if len(source) <= _LONGEST_EXPRESSION and re.fullmatch(r"[-+*/(). \de]+", source):
            value = _evaluate(ast.parse(source, mode="eval").body)
            if math.isfinite(value):
                return value
    except (SyntaxError, ValueError, ArithmeticError):
        pass
    raise InputError(
        _("{value} is not a number. Type one such as 2.8, or arithmetic such as 29*18.", value=quoted(text))
    )


def _python_literal(match: re.Match[str]) -> str:
    marks = ",." if match[0].rfind(",") > match[0].rfind(".") else ".,"
    for mark in marks:
        if (value := read_literal(match[0], mark)) is not None:
            return repr(value)
    raise ValueError(match[0])


def _evaluate(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=float(value)):
            return value
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_evaluate(left), _evaluate(right))
        case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_evaluate(operand))
    raise ValueError(node)
