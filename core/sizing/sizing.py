"""Sizing a project: each trial is the project with other sections, weighed and checked anew."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import Any, NamedTuple

from msgspec.structs import replace

from cortante.core.calculate import calculated
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.messages import storeys_in_words
from cortante.core.common.numbers import brief
from cortante.core.common.series import clamp
from cortante.core.project.members import Section
from cortante.core.project.records import AXES, Project
from cortante.core.results import Results
from cortante.core.sizing.limit import USUAL_LIMIT_M
from cortante.core.sizing.search import Search, Sizes, Trial
from cortante.core.sizing.sections import STEP_M, Sized, in_metres, sized_sections, why_not_sized
from cortante.core.weights.overlap import chosen_source

CHECKS = ("drift", "stability")
_NEGLIGIBLE = 1e-9
_UNSTABLE = 1e6  # the demand of a storey whose drift has no bound

Progress = Callable[[int], None]
"""It is told the number of each solve before it starts. An exception that it raises ends the search."""


class Sizing(NamedTuple):
    """`after` has the least sizes that pass, or else those that came nearest."""

    before: Results
    after: Results
    sized: list[Sized]
    limit_m: float
    solves: int

    @property
    def found(self) -> bool:
        return _passes(self.after)

    def applied_to(self, project: Project) -> Project:
        """The project that was sized, with the new sections and nothing else changed."""
        return replace(project, sections=self.after.project.sections)

    def remarks(self) -> list[str]:
        """What the engineer must know before taking the sizes."""
        scope = _("Only drift and stability are checked here. Strength is checked by design, not here.")
        return [*_of_a_failure(self), *_of_other_checks(self), *_of_fixed_figures(self), scope]

    def as_dict(self) -> dict[str, Any]:
        """As `cortante size --json` prints it."""
        return {
            "found": self.found,
            **_figures(self.after, self.sized),
            "before": _figures(self.before, self.sized),
            "limit_m": self.limit_m,
            "solves": self.solves,
            "warnings": self.remarks(),
        }


def size_sections(
    project: Project, names: Sequence[str] = (), limit_m: float = USUAL_LIMIT_M, progress: Progress | None = None
) -> Sizing:
    """The least concrete with which drift and stability pass. Weights and periods follow the sizes."""
    solves = count(1)

    def solve(trial: Project) -> Results:
        number = next(solves)
        if progress:
            progress(number)
        return calculated(trial, with_member_forces=False)

    def attempt(sizes: Sizes) -> Trial:
        try:
            results = solve(_with_sizes(before.project, sized, sizes))
        except InputError:  # such as rigid zones that no longer fit
            return Trial(sizes, False, (), math.inf)
        return Trial(sizes, _passes(results), _demands(results), concrete_m3(results))

    if not project.has_model:
        raise InputError(_("Sizing needs a model. Describe its columns and beams first."), ("columns",))
    before = solve(project)
    sized = sized_sections(before, names, limit_m)
    present = [[getattr(before.project.sections[each.row], key) / STEP_M for key in each.keys] for each in sized]
    best = Search([each.choices for each in sized], attempt).best(present)
    after = solve(_with_sizes(before.project, sized, best.sizes))
    return Sizing(before, after, sized, limit_m, next(solves) - 1)


def concrete_m3(results: Results) -> float:
    """The whole building's, as its quantities give it."""
    volume_m3 = results.quantities.concrete_m3
    return 0.0 if volume_m3 is None else volume_m3


def drift_ratio(results: Results) -> float | None:
    """The greatest that is checked, in either direction. None if it has no bound."""
    ratios = [storey.drift_ratio for direction in results.directions.values() for storey in direction.storeys]
    known = [ratio for ratio in ratios if ratio is not None and math.isfinite(ratio)]
    return max(known) if len(known) == len(ratios) else None


def _with_sizes(project: Project, sized: Sequence[Sized], sizes: Sizes) -> Project:
    sections = list(project.sections)
    for each, size in zip(sized, sizes, strict=True):
        sections[each.row] = replace(sections[each.row], **dict(zip(each.keys, map(in_metres, size), strict=True)))
    return replace(project, sections=tuple(sections))


def _passes(results: Results) -> bool:
    return all(results.checks[name].status == "pass" for name in CHECKS)


def _demands(results: Results) -> list[float]:
    """Each storey's drift over its limit, and then how much of its limit each check uses."""
    demands = []
    for direction in results.directions.values():
        for storey in direction.storeys:
            if storey.drift_ratio is None or direction.drift_limit is None:
                demands.append(_UNSTABLE)
            else:
                demands.append(storey.drift_ratio / direction.drift_limit)
    for name in CHECKS:
        margin = results.checks[name].margin
        demands.append(max(demands) if margin is None else 1 - margin)
    return [clamp(demand, _NEGLIGIBLE, _UNSTABLE) for demand in demands]


def _figures(results: Results, sized: Sequence[Sized]) -> dict[str, Any]:
    return {
        "sections": [_sizes_of(results.project.sections[each.row], each.keys) for each in sized],
        "concrete_m3": results.quantities.concrete_m3,
        "drift_ratio": drift_ratio(results),
    }


def _sizes_of(section: Section, keys: Sequence[str]) -> dict[str, Any]:
    return {"name": section.name} | {key: getattr(section, key) for key in keys}


def _of_a_failure(sizing: Sizing) -> Iterator[str]:
    if sizing.found:
        return
    yield _(
        "No size up to {limit} m passes. Those shown came nearest. Add walls, which are far stiffer than frames.",
        limit=brief(sizing.limit_m),
    )
    for name in CHECKS:
        check = sizing.after.checks[name]
        if check.status != "pass":
            yield f"{check.title}: {check.message}"


def _of_other_checks(sizing: Sizing) -> Iterator[str]:
    failed = [
        check.title for name, check in sizing.after.checks.items() if check.status == "fail" and name not in CHECKS
    ]
    if sizing.found and failed:
        yield _("With these sizes, other checks fail: {names}.", names=", ".join(failed))


def _of_fixed_figures(sizing: Sizing) -> Iterator[str]:
    """What does not follow the sizes."""
    project = sizing.before.project
    if typed := [floor.name for floor in sizing.before.storeys if floor.weight_typed]:
        yield _("The weight is typed at {storeys}, so it does not follow the sizes.", storeys=storeys_in_words(*typed))
    elif chosen_source(project) == "take_off":
        yield _("The take-off is what is weighed, so the weights do not follow the sizes.")
    directions = [project.direction(axis) for axis in AXES]
    if project.modes or any(each.period_s or each.rounds or each.points or each.drifts for each in directions):
        yield _(
            "The figures of an outside analysis do not follow the sizes, and still count. Remove them, or enter them again."
        )
    for row, section in enumerate(project.sections):
        if row not in [each.row for each in sizing.sized] and (reason := why_not_sized(project, section)):
            yield reason
