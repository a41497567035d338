"""The elevations, their diagrams and the reactions' table, against statics."""

import csv
import io

import numpy as np
import pytest
from pytest import approx

from cortante.core.exporting.exports import export
from cortante.core.report.diagrams.cases import diagram_cases
from cortante.core.report.diagrams.elevation import elevation_of
from cortante.core.report.diagrams.picture import picture_of
from cortante.core.report.diagrams.planes import planes_of
from cortante.core.report.outline import annexes_that_apply, calculation_report
from tests.buildings import building
from tests.core.given import refusal, run
from tests.core.models import CORNERS, E, G, beam, brace, columns, frame, model, ring, solve, wall

V = 812.5


def seen(results, line, case):
    plane = next(plane for plane in planes_of(results.project) if plane.name == line)
    return elevation_of(plane, diagram_cases(results)[case])


def test_the_lines_are_the_grids_and_then_those_of_members_off_it():
    project = model(**frame(walls=[wall("W", [2, 1], [4, 3])], beams=ring(CORNERS)[:3]))
    assert [plane.name for plane in planes_of(project)] == ["Line 1", "Line 2", "Line B", "Wall W"]


@pytest.mark.parametrize(("line", "case"), [("Line 1", "x"), ("Line A", "y")])
@pytest.mark.parametrize("angle", [0, 30, 90])
def test_a_cantilever_is_stretched_to_windward_and_bends_as_a_cubic(line, case, angle):
    bar, _other = seen(solve(1, columns=[columns(*CORNERS, angle_deg=angle)]), line, case)
    assert bar.forces["M"][[0, 12, -1]] == approx([-3 * V / 4, -1.5 * V / 4, 0], abs=1e-6)
    assert bar.forces["V"] == approx([V / 4] * 2)
    at_mid_height = V / 4 * (1.5**2 * (9 - 1.5) / (6 * E * 0.4**4 / 12) + 1.5 / (G * 0.16 * 5 / 6))
    assert bar.moved[12] == approx([at_mid_height, 0], rel=0.002, abs=1e-9)
    ((_axis, curve),) = picture_of([bar], "M", (1, 1), 1, 3 * V / 4).diagrams
    assert curve[0] == approx([-1, 0])


@pytest.mark.parametrize("ends", [([0, 0], [6, 0]), ([6, 0], [0, 0])])
def test_a_propped_span_reads_from_left_to_right_whichever_way_it_was_typed(ends):
    releases = "end" if ends[0] == [0, 0] else "start"
    results = solve(1, **frame(beams=[beam(*ends, live_kN_m=10, releases=releases)]))
    bar = seen(results, "Line 1", "live")[-1]
    fixed = -min(results.gravity.live.beams[0].moment_kNm)
    assert (bar.start, bar.end) == ((0, 3), (6, 3))
    assert bar.forces["M"][[0, 12, -1]] == approx([-fixed, 45 - fixed / 2, 0], abs=1e-6)
    assert bar.forces["V"][[0, 12, -1]] == approx(np.array([30, 0, -30]) + fixed / 6)
    labels = picture_of([bar], "M", (1, 1), 1, 45).labels
    assert [(float(label.text), label.side) for label in labels] == [
        (round(fixed, 1), 1),
        (approx(bar.forces["M"].max(), abs=0.05), -1),
    ]


def test_a_simple_span_sags_by_bending_and_by_shear():
    bar = seen(solve(1, **frame(beams=[beam([0, 0], [6, 0], live_kN_m=10, releases="both")])), "Line 1", "live")[-1]
    sag = 5 * 10 * 6**4 / (384 * E * 0.3 * 0.5**3 / 12) + 45 / (G * 0.125) + 30 * 3 / (E * 0.16)
    assert bar.moved[12, 1] == approx(-sag, rel=0.003)


def test_a_brace_that_rises_with_the_force_is_in_tension():
    bars = seen(solve(1, **frame(braces=[brace([0, 0], [6, 0]), brace([6, 0], [0, 0])])), "Line 1", "x")
    rising, falling = (bar for bar in bars if bar.member.kind == "brace")
    assert rising.forces["N"][0] < 0 < falling.forces["N"][0]


def test_a_walls_windward_edge_lifts():
    (bar,) = seen(solve(1, walls=[wall("W", [1.5, 2], [4.5, 2])]), "Line 1", "x")
    turn = V * 9 / (2 * E * 0.2 * 27 / 12)
    assert bar.outline[2:4].tolist() == [[4.5, 3], [1.5, 3]]
    assert bar.moved[2:4, 1] == approx([-1.5 * turn, 1.5 * turn])


def test_the_annex_has_the_diagrams_of_the_two_lines_each_way_that_take_most_shear():
    results = solve(1, columns=[columns(*CORNERS, [0, 2])], beams=[*ring(CORNERS), beam([0, 2], [6, 2], live_kN_m=1)])
    (annex,) = calculation_report(results, ["diagrams"]).sections[8:]
    drawn = {}
    for block in annex.blocks[2:]:
        line = block.caption.split(". ")[1]
        drawn[line] = drawn.get(line, "") + block.svgs[0]
    assert list(drawn)[:4] == ["Line 1", "Line 3", "Line A", "Line B"]
    for title in ("Dead load: Moment", "Live load: Shear", "Earthquake in Y: Axial force", "Earthquake in Y: Deformed"):
        assert title in drawn["Line A"]
    assert f">{results.directions['x'].beams[0].shear_kN:.0f}<" in drawn["Line 1"]


def test_a_project_with_no_model_has_neither_annex_nor_reactions(tmp_path):
    assert not {"reactions", "diagrams"} & set(annexes_that_apply(run()))
    assert "need a model" in str(refusal(export, project=building(), what="reactions", path=tmp_path / "r.csv"))


def test_the_exported_reactions_have_each_case_under_its_name(tmp_path):
    """Four cantilevers under hinged beams. R is 0.75·7, and the accidental torsion adds to the design shear."""
    beams = [beam([0, 0], [6, 0], live_kN_m=10, releases="both")]
    advice = export(model(1, **frame(beams=beams)), "reactions", tmp_path / "r.csv")
    rows = csv.DictReader(io.StringIO((tmp_path / "r.csv").read_text(encoding="utf-8-sig")))
    corner = {
        row["Case"]: {key: float(row[key]) for key in row if "[" in key} for row in rows if row["Support"] == "A-1"
    }
    assert corner["D"]["Fz [kN]"] == approx(24 * (0.16 * 3 + 0.15 * 2.8))
    assert corner["L"]["Fz [kN]"] == approx(30)
    assert (corner["Ex"]["Fx [kN]"], corner["Ex"]["My [kN·m]"]) == approx((-V / 4, -3 * V / 4))
    assert corner["Ey"]["Fy [kN]"] == approx(-V / 4)
    assert corner["±Ex/R modal"]["Fx [kN]"] == approx(V / 4 / 5.25, rel=0.1)
    assert 1 < corner["±Ex/R"]["Fx [kN]"] / corner["±Ex/R modal"]["Fx [kN]"] < 1.1
    assert "Unfactored" in advice
