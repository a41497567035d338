"""The docs name the whole public contract."""

import re
from pathlib import Path
from typing import get_args

from msgspec import Struct
from pytest import approx

import cortante.core
from cortante.core import Project, calculate, load_project, member_results, parse_project, results
from cortante.core.project.fields import Record, keys_of
from cortante.tui.examples import example_path
from tests.buildings import CASES, building
from tests.core.report.reading import written

ROOT = Path(__file__).parent.parent


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def quoted_words(name):
    return {word for quote in re.findall(r"`([^`\n]+)`", page(name)) for word in re.findall(r"\w+", quote)}


def file_keys(record):
    for name, key in keys_of(record).items():
        yield name
        for kind in (key.type, *get_args(key.type)):
            if isinstance(kind, type) and issubclass(kind, Record) and name != "recorded":
                yield from file_keys(kind)


def test_every_key_of_the_file_is_documented():
    assert set(file_keys(Project)) - quoted_words("project-file") == set()


def test_every_public_name_and_result_is_documented():
    kinds = [kind for module in (results, member_results) for kind in vars(module).values() if isinstance(kind, type)]
    records = [kind for kind in kinds if issubclass(kind, Struct) and kind.__module__.endswith("results")]
    names = {name for kind in records for name in kind.__struct_fields__}
    missing = (names | set(cortante.core.__all__)) - quoted_words("commands")
    assert {re.sub("^(design|modal)_", "", name) for name in missing} - quoted_words("commands") == {
        "spectra",
        "damage_spectrum",
        "elastic_spectrum",
        "measure",
        "nuance",
        "finding",
        "remarks",
        "examined",
    }  # attributes that are not in the JSON, and so are not public


def test_the_sample_file_calculates():
    """Two storeys are on the plateau: 2.5·0.2·1.2 g."""
    project = parse_project(re.search(r"```toml\n(.*?)```", page("project-file"), re.DOTALL)[1])
    assert calculate(project).directions["x"].base_shear_kN == approx(0.6 * (4599.9 + 1902.24))


def test_links_lead_somewhere():
    links = [
        path.parent / target
        for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
        for target in re.findall(r"\]\(([^)#]+)", path.read_text(encoding="utf-8"))
    ]
    assert len(links) > 20
    assert [link for link in links if not link.exists()] == []


def test_the_clause_index_names_functions_that_exist():
    links = re.findall(r"\[`(\w+)`\]\(\.\./([^)]+)\)", page("clause-index"))
    assert len(links) > 100
    assert [name for name, path in links if f"def {name}(" not in (ROOT / path).read_text(encoding="utf-8")] == []


def test_the_clause_index_quotes_words_that_reports_print():
    names = ("soil-layers", "cali-microzone", "forces-divided-by-r", "torsion", "p-delta")
    paths = [example_path("frame"), example_path("masonry"), CASES / "period" / "ocana-two-rounds.toml"]
    paths.append(CASES / "pushover" / "caracas-x.toml")
    paths += [CASES / "checks" / f"{name}.toml" for name in names]
    with_a_tank = building(3, elements=[{"kind": "structural", "floor": 3, "weight_kN": 10, "r0": 2.5}])
    projects = [*map(load_project, paths), with_a_tank]
    printed = "".join(written(project, "report", ".md").read_text(encoding="utf-8") for project in projects)
    quotes = re.findall("“([^”]+)”", page("clause-index"))
    assert len(quotes) > 40
    assert [quote for quote in quotes if quote not in printed] == []
