"""Each kind of project's PDF holds its own figures and verdicts.

A figure without arithmetic beside it is that of the case's expected file, rounded as the report prints it.
"""

import re

from pytest import approx

from cortante.core.common.language import use_language
from tests.buildings import case
from tests.core.report.reading import cell, pdf_pages
from tests.core.report.school import school

FIGURE = r"(-?\d{1,3}(?: \d{3})*\.\d+)"


def pdf_text(project):
    return " ".join(pdf_pages(project))


def table(text, title):
    """From a table's caption to the next one's."""
    return next(part for part in re.split(r"Table \d+\. ", text) if part.startswith(title))


def figures(text, pattern):
    """The figures that stand where the pattern has #."""
    found = re.search(re.escape(pattern).replace(r"\#", FIGURE), text)
    assert found, pattern
    return [cell(figure) for figure in found.groups()]


def test_a_row_of_forces_follows_the_order_of_its_headings():
    """Y's roof takes half of 3046.875 kN, 10 m over the floor below. The force for drift is F/1.25, and E is F/5.25."""
    forces = table(pdf_text(school()), "Seismic forces Fs in Y")
    assert "Storey h [m] W [kN] Cv F [kN] V [kN] M [kN·m] F drift [kN] E [kN]" in forces
    assert figures(forces, "3 30.00 1 000.0 0.500 # # 15 234 # #") == approx(
        [1523.44, 1523.44, 1218.75, 290.18], abs=0.1
    )


def test_a_take_off_gives_its_weights_and_centres():
    text = pdf_text(case("take-off/mixed-kinds"))
    weights = table(text, "Storeys and weights")
    assert "Seismic weight 4 732.0 kN" in text  # 2064.54 + 1767.42 + 900
    assert "3 2.60 10.10 900.0 typed" in weights
    assert "2 3.00 7.50 1 767.4 take-off 400.0" in weights
    assert "1 4.50 4.50 2 064.5 take-off 1 200.0" in weights
    assert "9.46 4.72" in weights
    assert "Drift ? not checked" in text  # it has no displacements


def test_two_rounds_give_each_directions_forces_and_converge():
    text = pdf_text(case("period/ocana-two-rounds"))
    assert figures(text, "Vs X # kN Vs Y # kN") == approx([9546.73, 10069.48], rel=2e-4)  # the floors' forces, summed
    assert " -0.39 " in table(text, "Period rounds in X")
    assert " -0.71 " in table(text, "Period rounds in Y")
    assert figures(table(text, "Seismic forces Fs in X"), "5 15.00 # # #")[2] == approx(1688.2, rel=2e-4)
    assert figures(table(text, "Seismic forces Fs in Y"), "5 15.00 # # #")[2] == approx(1766.8, rel=2e-4)
    assert "Period convergence ✓ passed" in text


def test_a_microzone_gives_each_directions_shear_and_refuses_the_method():
    text = pdf_text(case("checks/cali-microzone"))
    assert "Summary X Y" in text
    assert figures(text, "Sa [g] # #") == approx([0.4152, 0.3525], abs=0.001)
    assert "Vs [kN] 17 438.4 14 805.0" in text
    assert "Microzone 4A" in text
    assert "force method ✗ FAILED 1.600 s > 1.500 s" in text  # on soft soil: T beside 2·TC


def test_a_twisting_building_gives_its_irregularity_and_fails_in_drift():
    text = pdf_text(case("checks/torsion"))
    assert figures(text, "coefficient R # #") == approx([6.3, 7 * 0.9 * 0.75], abs=0.01)  # Y is not redundant
    assert "1aP Torsional 0.90" in table(text, "Irregularities")
    assert "Storey Δ/hp [%] Δmax/Δavg K [kN/m] 3 0.855 1.33" in table(text, "Drift in X")
    assert "2 1.046 1.33" in table(text, "Drift in X")
    assert "Drift ✗ FAILED 1.05 % > 1.00 %" in text


def test_nsr_98_gives_its_published_forces():
    text = pdf_text(case("codes/floridablanca-nsr98"))
    assert "Code NSR-98" in text
    assert "Period used T [s] 0.619" in text
    assert figures(text, "Vs X # kN") == approx([9045.37], abs=0.2)
    assert figures(table(text, "Seismic forces Fs in X"), "5 15.30 # # #")[2] == approx(3084.984, abs=0.1)
    assert "force method ✓ passed 5 storeys, 15.3 m ≤ 20, 60 m" in text


def test_a_model_gives_its_periods_and_wall_shears_and_needs_a_dynamic_analysis():
    text = pdf_text(case("model/walls-frames-setback"))
    assert figures(text, "Period used T [s] # #") == approx([0.53197, 0.53575], abs=0.0011)
    assert figures(table(text, "Drift in X"), "K [kN/m] 7 #") == approx([91.948], rel=0.003)
    assert figures(table(text, "Drift in Y"), "K [kN/m] 7 #") == approx([82.657], rel=0.003)
    assert figures(table(text, "Walls, forces in X, storey 1"), "W1 #") == approx([1982.962], rel=0.004)
    assert figures(table(text, "Walls, forces in Y, storey 1"), "W1 #") == approx([3385.039], rel=0.004)
    assert "21.4 m > 6, 18 m" in text  # it is irregular


def test_a_pushover_gives_its_target_and_its_performance_point():
    text = pdf_text(case("pushover/caracas-x"))
    pushover = table(text, "Pushover in X")
    assert "Code COVENIN 1756-2001" in text
    assert figures(pushover, "FEMA 356 target # mm") == approx([179.3], rel=0.01)
    assert figures(pushover, "ATC-40 point # mm") == approx([172.1], rel=0.02)
    assert "Pushover in Y" not in text
    assert "static method ✓ passed 10 storeys, 30 m ≤ 10, 30 m" in text


def test_a_spanish_pdf_gives_its_figures_with_a_decimal_comma():
    use_language("es")
    assert "Vs [kN] 1 875,0 3 046,9" in pdf_text(school())  # 0.625·3000 and 1.015625·3000
