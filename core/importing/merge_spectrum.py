"""Putting a spectrum into a project, which applies I to it."""

import math
from contextlib import suppress

from msgspec.structs import replace

from cortante.core.calculate import calculate
from cortante.core.common.answers import Answers
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.numbers import parse_number
from cortante.core.common.text import quoted
from cortante.core.importing.imported import Imported, SpectrumBasis, Warnings
from cortante.core.project.paths import put
from cortante.core.project.records import Project
from cortante.core.project.site import Ordinate
from cortante.core.report.tables.spectrum import LAST_PERIOD_S, PERIOD_STEP_S, shared_periods
from cortante.core.spectrum import Spectrum

_SAME_ORDINATE = 1e-5  # the text file rounds its periods
_IMPORTANCES = (1, 3)


def with_spectrum(project: Project, imported: Imported, answers: Answers, warnings: Warnings) -> Project:
    """The project with the ordinates as its site study, unless they are those that it already has."""
    ordinates = imported.spectrum
    if _is_the_projects_own(project, ordinates, imported.spectrum_basis):
        warnings.add(_("This is the spectrum that the project already has, so it stays as it is."))
        return project
    if imported.spectrum_basis != SpectrumBasis.WITHOUT_I:
        importance = _included_importance(imported.spectrum_basis, answers)
        ordinates = [replace(point, sa_g=point.sa_g / importance) for point in ordinates if point.sa_g]
    return put(project, ("site", "spectrum"), tuple(ordinates))


def _is_the_projects_own(project: Project, ordinates: list[Ordinate], basis: SpectrumBasis) -> bool:
    with suppress(InputError):
        results = calculate(project)
        factor = results.site.importance if basis == SpectrumBasis.WITHOUT_I else 1.0
        curves = list(results.spectra.values())
        each_alone = [[curve] for curve in (*curves, results.elastic_spectrum) if curve]
        return any(_follows(spectra, ordinates, factor) for spectra in (curves, *each_alone))
    return False


def _follows(spectra: list[Spectrum], ordinates: list[Ordinate], factor: float) -> bool:
    """Whether the points lie on the highest of some spectra, as many as an export has: fewer of them make another curve."""
    points = [(point.period_s, point.sa_g) for point in ordinates if point.period_s is not None and point.sa_g]
    exported = {round(period, 6) for period in shared_periods(spectra, LAST_PERIOD_S, PERIOD_STEP_S)}
    if len(points) < len(exported):
        return False
    own = [max(spectrum.sa(period) for spectrum in spectra) for period, _sa in points]
    return all(
        math.isclose(sa * factor, wanted, rel_tol=_SAME_ORDINATE)
        for (_period, sa), wanted in zip(points, own, strict=True)
    )


def _included_importance(basis: SpectrumBasis, answers: Answers) -> float:
    assumed = "1" if basis == SpectrumBasis.AS_A_STUDY else None
    prompt = _("Which importance coefficient I do these ordinates include? It is 1 if they include none.")
    answer = answers.ask("importance", prompt, [], assumed)
    importance = parse_number(answer)
    least, most = _IMPORTANCES
    if not least <= importance <= most:
        raise InputError(_("{value} is no importance coefficient. Give one from 1 to 3.", value=quoted(answer)))
    return importance
