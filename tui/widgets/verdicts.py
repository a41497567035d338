"""How checks are ordered, named and coloured on screen."""

from cortante.core.common.language import _
from cortante.core.report.tables.checks import status_text
from cortante.core.results import Check, Results
from cortante.tui.widgets.lines import Line, wrapped

_WORST_FIRST = ("fail", "iterating", "not_checked", "penalised", "pass")
_INKS = {"pass": "good", "fail": "bad"}


def severity(check: Check) -> int:
    """The worst check has the lowest."""
    return _WORST_FIRST.index(check.nuance or check.status)


def ink_of(check: Check) -> str:
    return _INKS.get(check.nuance or check.status, "caution")


def short_title(results: Results, check: Check) -> str:
    """The method's full name would leave no room for its figures."""
    if check is results.checks["elf_allowed"]:
        return _("Method")
    return check.title


def verdict_lines(check: Check, width: int) -> list[Line]:
    return wrapped(f"{status_text(check)}. {check.message}", width, ink_of(check), "  ")


def lacks_slabs(results: Results) -> bool:
    """Whether some floor of a model weighs only its members, which makes every force and drift too small."""
    if not results.project.has_model:
        return False
    from cortante.core.seismic.model_warnings import bare_floors  # it loads numpy, which only a model needs

    return bool(bare_floors(results.project, results.storeys))
