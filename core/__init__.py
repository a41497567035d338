"""Cortante's calculation. The names below are its whole public API."""

from cortante.core.calculate import calculate
from cortante.core.common.errors import InputError
from cortante.core.project.files import dump_project, load_project, parse_project
from cortante.core.project.records import Project
from cortante.core.results import Results

__all__ = ["InputError", "Project", "Results", "calculate", "dump_project", "load_project", "parse_project"]
