"""The design codes, each one object behind the interface of `base.DesignCode`."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from cortante.core.seismic.design_code import DesignCode

_MODULES = {"NSR-10": "nsr10.code", "NSR-98": "nsr98", "COVENIN 1756-2001": "covenin1756.code"}


@cache
def design_code(name: str) -> "DesignCode":
    code: DesignCode = import_module(f"{__name__}.{_MODULES[name]}").CODE
    return code
