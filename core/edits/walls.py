"""Whether a project's walls are joined."""

from msgspec.structs import replace

from cortante.core.project.records import Project


def with_joined_walls(project: Project, *, are_joined: bool = True) -> Project:
    """Say whether the walls that touch work together."""
    return replace(project, model=replace(project.model, joined_walls=are_joined))


def ready_for_walls(project: Project) -> Project:
    """A project that has no wall yet has no results to keep, so its walls will be joined unless it says otherwise."""
    if project.walls or project.model.joined_walls is not None:
        return project
    return with_joined_walls(project)
