"""Section 5: the method of analysis, why it is allowed, and what it assumes."""

from collections.abc import Iterator

from cortante.core.codes import design_code
from cortante.core.codes.citations import citation
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.project.records import AXES, Project
from cortante.core.report.checked_drifts import needs_dynamic
from cortante.core.report.document import Block, Bullets, Paragraph, Subheading
from cortante.core.report.entered import own_words
from cortante.core.report.sections.assumptions import model_assumptions
from cortante.core.report.side_by_side import once_if_alike
from cortante.core.report.verdicts import verdict
from cortante.core.report.worked import equations, origin_table, steps_on
from cortante.core.results import DirectionResult, Results


def method(results: Results) -> Iterator[Block]:
    """The method by its name, the figures that govern, the analysis behind them, and the readings of the code."""
    code = design_code(results.code)
    yield Paragraph(_opening(results))
    yield Paragraph(once_if_alike({axis: _what_governs(results, each) for axis, each in results.directions.items()}))
    yield Paragraph(_directions(results))
    yield Subheading(_("Structural analysis"))
    yield from _analysis(results)
    steps = steps_on(results, "modal")
    yield Subheading(_("Modal analysis"))
    yield verdict(results, "modal_mass")
    yield origin_table(_("Modal and static base shears"), steps)
    yield equations(steps)
    yield Subheading(_("Readings of the code"))
    yield Bullets(code.readings(results))


def _opening(results: Results) -> str:
    check = results.checks["elf_allowed"]
    if not needs_dynamic(results):
        wording = N_("The seismic forces are found by {method}, which is allowed for this building ({clause}).")
    elif has_dynamic_analysis(results):
        wording = N_(
            "The method is the elastic dynamic analysis, by modes and spectrum, since {method} alone is NOT allowed for this building ({clause})."
        )
    else:
        wording = N_("The seismic forces are found by {method}, which is NOT allowed for this building ({clause}).")
    lead = _(wording, method=_(design_code(results.code).terms.method), clause=citation(check.clause))
    return f"{lead} {check.finding}"


def has_dynamic_analysis(results: Results) -> bool:
    """Whether both directions have modal results, scaled to the static ones."""
    return all(direction.modal_scale_factor for direction in results.directions.values())


def _what_governs(results: Results, direction: DirectionResult) -> str:
    if needs_dynamic(results):
        return _where_modes_govern(results.project, direction)
    if direction.modal_base_shear_kN is None:
        return _("The static figures govern. No modal analysis was made.")
    if _has_outside_modes(results.project) and direction.modal_scale_factor:
        return _(
            "The static figures govern this report. Results taken from the external modal analysis must be multiplied by f, which the load combinations already hold."
        )
    return _("The static figures govern. The modal ones are given only for comparison.")


def _where_modes_govern(project: Project, direction: DirectionResult) -> str:
    if direction.modal_base_shear_kN is None:
        return _(
            "The modal figures govern, and no modal analysis was given. The static forces alone are not enough for design."
        )
    if direction.modal_scale_factor is None:
        return _(
            "The modal figures govern, and are not scaled here. The static forces alone are not enough for design."
        )
    if project.has_model:
        return _(
            "The modal figures govern, scaled to a base shear of f·Vt. The static forces are the reference for f, and both the static and the modal drifts must meet the limit."
        )
    return _(
        "The figures of the external modal analysis govern, multiplied by f. The static forces are the reference for that factor."
    )


def _directions(results: Results) -> str:
    """As the combinations for strength have them."""
    factors = [each.factors for each in results.combinations if each.group == "strength"]
    clause = design_code(results.code).clauses.orthogonal_effects
    if any(each.get("EX") and each.get("EY") for each in factors):
        return _(
            "For strength, 100% of the earthquake in one direction acts with 30% in the other ({clause}).",
            clause=clause,
        )
    if factors:
        return _("The earthquake acts in one direction at a time ({clause}).", clause=clause)
    return ""


def _has_outside_modes(project: Project) -> bool:
    return bool(project.modes or project.x.modal_base_shear_kN or project.y.modal_base_shear_kN)


def _analysis(results: Results) -> Iterator[Block]:
    project = results.project
    given = _outside_figures(project)
    if project.has_model:
        yield Paragraph(" ".join([*model_assumptions(results), _model_sections(project)]))
    if given:
        yield Paragraph(" ".join(_outside_analysis(project, given)))
    elif not project.has_model:
        yield Paragraph(
            _(
                "No model and no displacements were given, so the structure was not analysed: the forces take the approximate period."
            )
        )
    yield from own_words(project.project.external_analysis, _("External analysis"))
    if project.building.restrained:
        yield Paragraph(_("Stiffer parts restrain the frames, which sets the approximate period."))


def _model_sections(project: Project) -> str:
    from cortante.core.geometry.description import description_of, members_of  # numpy loads only for a model

    members = members_of(description_of(project))
    factors = {member.stiffness_factor for storey in members.uprights + members.beams for member in storey}
    if factors == {1}:
        return _("The sections are not cracked: each has its gross inertia.")
    listed = "; ".join(map(brief, sorted(factors)))
    if min(factors) < 1:
        return _("Cracked sections are used: the factors on the gross inertias are {factors}.", factors=listed)
    return _("The sections are not cracked: the factors on the gross inertias are {factors}.", factors=listed)


def _outside_analysis(project: Project, given: list[str]) -> Iterator[str]:
    yield _("An external analysis gives: {figures}.", figures=", ".join(given))
    if project.has_model:
        yield _(
            "Unless a remark says that they are out of date, those figures are shown in place of the model's, and the checks look at both."
        )
    if project.building.cracked_sections:
        yield _("The engineer declares that it has cracked sections.")
    else:
        yield _("It is not declared to have cracked sections.")
    if not project.project.external_analysis:
        yield _("No description was given of its program, its model or its inputs.")


def _outside_figures(project: Project) -> list[str]:
    directions = [project.direction(axis) for axis in AXES]
    given = {
        _("the period"): any(each.period_s for each in directions),
        _("displacements of the centres of mass"): any(each.rounds for each in directions),
        _("displacements of points"): any(each.points or each.amplified_points for each in directions),
        _("storey drifts"): any(each.drifts for each in directions),
        _("modal results"): _has_outside_modes(project),
    }
    return [name for name, is_given in given.items() if is_given]
