"""Putting a project under another design code."""

from msgspec.structs import replace

from cortante.core.codes import design_code
from cortante.core.project.building import Building
from cortante.core.project.records import OtherCode, Project


def with_code(project: Project, name: str) -> Project:
    """Put the project under another code. Each code's parameters are kept, and come back with it."""
    if name == project.code:
        return project
    kept = {other.code: other for other in project.other_codes}
    kept[project.code] = OtherCode(code=project.code, site=project.site, building=project.building)
    chosen = kept.pop(name, None)
    if chosen is None:
        chosen = OtherCode(code=name, building=_building_carried_over(project, name))
    return replace(project, code=name, site=chosen.site, building=chosen.building, other_codes=tuple(kept.values()))


def _building_carried_over(project: Project, name: str) -> Building:
    """What a code that the project has not been under starts with. The site never carries over."""
    if not _describe_buildings_alike(project.code, name):
        return Building()
    building = project.building
    return Building(
        use_group=building.use_group,
        system=building.system,
        restrained=building.restrained,
        irregularities=building.irregularities,
        cracked_sections=building.cracked_sections,
        drift_limit=building.drift_limit,
    )


def _describe_buildings_alike(first: str, second: str) -> bool:
    """Whether what was typed about a building under one code means the same under the other.

    A project holds its use group, system and irregularities as the labels of its code's tables, such as "III" or "1aP".
    Editions of one code share those labels; under an unrelated code they would be unknown, or mean something else.
    Two codes that list the very same irregularities are taken to be such editions.
    """
    return design_code(first).irregularities.keys() == design_code(second).irregularities.keys()
