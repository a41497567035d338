"""Whole jobs, by keys alone. The figures are those of the FHE-Soft thesis."""

import re

import xlsxwriter
from pytest import approx

from tests.buildings import case

OCANA = "n enter ocan enter c enter enter enter ^n ^f 5x3 enter ^n 4599.9 enter up ^d 1902,24 enter"
# From the roof down, in mm.
ROUNDS = {
    "x": ("93.3398 81.701 64.7224 41.4901 15.9364", "79.578 69.3081 54.7007 34.938 13.3656"),
    "y": ("82.7584 73.8779 58.9504 38.1688 14.9489", "74.2036 65.3548 51.9576 33.5194 13.0751"),
}
LAST_FORCES_IN_Y = "1769 3371.35 2480.23 1609.16 768.05"


def column(values):
    return " enter ".join(values.split()) + " enter"


def test_ocana_from_an_empty_database_in_sixty_keys_and_again_after_a_restart(start):
    user = start()
    assert "Vs 11 212.7 kN" in user.press(OCANA)
    assert user.keystrokes <= 60
    user.quit()
    assert "Vs 11 212.7 kN" in start().screen


def test_the_two_rounds_of_ocana(start):
    user = start("ocana")
    user.press("^t")
    assert "over 10%" in user.press(f"n enter {column(ROUNDS['x'][0])} ^s")
    user.press(f"n enter {column(ROUNDS['x'][1])} ^s d n enter {column(ROUNDS['y'][0])} ^s")
    screen = user.press(f"n own enter {column(LAST_FORCES_IN_Y)} home right {column(ROUNDS['y'][1])} ^s")
    assert re.search(r"X 9 547\.\d .*Y 10 069\.\d", screen)
    assert user.app.session.outcome.results.checks["period_converged"].status == "pass"


def test_forces_out_then_a_displacement_workbook_in_then_the_pdf(start, tmp_path):
    user = start(case("forces/ocana"))
    user.press("^e 'force table' enter forces.csv enter")
    roof = (tmp_path / "forces.csv").read_text(encoding="utf-8-sig").splitlines()[1].split(",")
    assert float(roof[5]) == approx(1938.85, abs=0.01)

    with xlsxwriter.Workbook(tmp_path / "etabs.xlsx") as book:
        rows = [
            ["TABLE:  Diaphragm Center Of Mass Displacements"],
            ["Story", "Diaphragm", "Output Case", "Case Type", "UX", "UY"],
            ["", "", "", "", "m", "m"],
            *(
                [f"Story{5 - i}", "D1", "EX", "LinStatic", float(mm) / 1000, 0]
                for i, mm in enumerate(ROUNDS["x"][0].split())
            ),
        ]
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    assert "Which load case" in user.press("^o etabs enter")
    assert "Which forces" in user.press("enter")
    user.press("enter")
    user.press("enter")
    assert user.app.session.outcome.results.directions["x"].period_s == approx(0.634, abs=0.0005)

    assert "Written" in user.press("^e enter report enter")
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    user.press("^z")
    assert user.project.x.rounds == ()


def test_a_regular_frame_from_nothing_to_its_drift_verdict(start):
    user = start()
    user.press("n enter ocan enter c enter enter enter ^n ^f 5x3 enter ^n ^n")
    user.press("^f '6 6 3 6 6' enter '4.5 4.5 3.5 4' enter '0.5 0.5' enter '0.35 0.5' ^s")
    assert re.search(r"Drift +✓ passed", user.press("^n ^t ^t ^t"))
    assert user.keystrokes < 150
    assert sum(len(row.at_m) for row in user.project.columns) == 6 * 5
