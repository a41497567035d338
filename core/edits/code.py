"""Putting a project under another design code."""

from msgspec.structs import replace

from cortante.core.codes import design_code
from cortante.core.project.building import Building
from cortante.core.project.records import OtherCode, Project


def with_code(project: Project, name: str) -> Project:
    """Put the project under another code. Each code's parameters are kept, and come back with it."""
    if name == project.code:
        return project
    kept = {other.code: other for other in project.other_codes} | {
        project.code: OtherCode(code=project.code, site=project.site, building=project.building)
    }
    if (chosen := kept.pop(name, None)) is None:
        old, new = design_code(project.code), design_code(name)
        shared = (
            ("use_group", "system", "restrained", "irregularities", "cracked_sections", "drift_limit")
            if old.irregularities.keys() == new.irregularities.keys()
            else ()
        )
        chosen = OtherCode(building=Building(**{key: getattr(project.building, key) for key in shared}))
    return replace(project, code=name, site=chosen.site, building=chosen.building, other_codes=tuple(kept.values()))
