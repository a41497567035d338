"""The design codes, each one object behind the interface of `seismic.design_code.DesignCode`."""

from functools import cache
from importlib import import_module

from cortante.core.seismic.design_code import DesignCode

_MODULES = {"NSR-10": "nsr10.code", "NSR-98": "nsr98", "COVENIN 1756-2001": "covenin1756.code"}


@cache
def design_code(name: str) -> DesignCode:
    """The code of this name. Each is imported only when a project uses it."""
    code: DesignCode = import_module(f"{__name__}.{_MODULES[name]}").CODE
    return code
