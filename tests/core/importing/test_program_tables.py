"""Tables laid out as ETABS and SAP2000 write them, and the mistakes that are made with them."""

import pytest
from pytest import approx

from cortante.core import InputError, calculate
from tests.buildings import building
from tests.core.given import FORCES, column, status, warned
from tests.core.importing.reading import asked, figures, read, run, said, table

STOREYS = table(
    "Story Definitions", "Name;Height;Master Story", ";mm;", "PR;3000;Yes", "04_P4;3000;No", "05_P4;4000;No"
)
CENTRES = "Story;Diaphragm;Output Case;Case Type;Step Type;UX;UY", ";;;;;mm;mm"


def displacements(*values, kind="LinStatic;"):
    rows = (f"Story{number};D1;EX;{kind};{value};0" for number, value in enumerate(values, 1))
    return table("Diaphragm Center Of Mass Displacements", *CENTRES, *list(rows)[::-1])


def into(source, **answers):
    outcome = run(source, building(3), **{"case_x": "EX", "applied": "design"} | answers)
    return calculate(outcome.project), " ".join(outcome.imported.warnings)


def test_masses_become_weights_and_the_base_is_left_out():
    masses = table(
        "Mass Summary by Story",
        "Story;UX;UY;UZ",
        ";N-s²/mm;N-s²/mm;N-s²/mm",
        "PR;10;10;0",
        "04_P4;20;20;0",
        "05_P4;30;30;0",
        "Base;2;2;0",
    )
    imported = read(STOREYS + masses)
    assert [storey.name for storey in imported.storeys] == ["05_P4", "04_P4", "PR"]
    assert figures(imported) == approx([4, 294.1995, 3, 196.133, 3, 98.0665])
    assert "base" in imported.warnings[0]


def test_basements_make_the_base_a_question():
    rows = ["P2;3;6", "P1;3;3", "P0;3;0", "S1;3;-3", "Base;0;-6"]
    data = table("Story Data", "Name;Height;Elevation", ";m;m", *rows)
    assert asked(data) == "base"
    assert [storey.name for storey in read(data, base="P0").storeys] == ["P1", "P2"]


def test_several_towers_are_a_question():
    data = table("Story Definitions", "Tower;Name;Height", ";;m", "A;A2;3", "A;A1;3", "B;B1;4")
    assert asked(data) == "tower"
    assert figures(read(data, tower="B")) == [4, None]


def test_a_blank_centre_of_rigidity_stays_unknown():
    data = table(
        "Centers Of Mass And Rigidity",
        "Story;Diaphragm;Mass X;Mass Y;XCM;YCM;XCR;YCR",
        ";;kg;kg;m;m;m;m",
        "Story1;D1;1000;1000;4;5;;",
    )
    (storey,) = read(data).storeys
    assert (storey.mass_centre_m, storey.rigidity_centre_m) == ((4, 5), None)


def test_storeys_of_an_e2k_with_a_latin_1_byte(tmp_path):
    text = '$ File saved 1/2/2020 3:04 p.\xa0m.\n$ CONTROLS\n  UNITS  "KGF"  "CM"\n$ STORIES\n  STORY "RF"  HEIGHT 280\n  STORY "1F"  HEIGHT 350\n  STORY "BASE"  ELEV 0\n'
    path = tmp_path / "m.e2k"
    path.write_text(text, encoding="latin-1")
    assert figures(read([path])) == approx([3.5, None, 2.8, None])


@pytest.mark.parametrize("scale", [1, 100], ids=["fractions", "ETABS 9 percentages"])
def test_periods_are_picked_by_mass_and_not_by_order(scale):
    modes = [(0.40, 0.01, 0.02), (0.35, 0.02, 0.9), (0.30, 0.9, 0.01)]
    rows = (f"{n};{t};{x * scale};{y * scale}" for n, (t, x, y) in enumerate(modes, 1))
    results, _warnings = into("\n".join(["Mode;Period;UX;UY", *rows]))
    assert [direction.period_s for direction in results.directions.values()] == [0.30, 0.35]


def test_a_static_case_becomes_a_round_with_its_forces():
    results, _warnings = into(displacements(9, 18, 24))
    assert results.project.x.rounds[0].forces_kN == approx(FORCES)
    assert column(results, "drift_ratio") == approx([0.003, 0.003, 0.002])
    assert status(results, "torsion") == "not_checked"


def test_a_case_already_divided_by_r_is_scaled_back():
    """R = 0.75·7, without redundancy shown."""
    results, _warnings = into(displacements(2, 4, 6), applied="reduced")
    assert column(results, "drift_ratio") == approx([5.25 * 2 / 3000] * 3)
    assert warned(results, "scaled")


def test_a_spectrum_cases_displacements_are_never_subtracted():
    source = displacements(20, 30, 35, kind="LinRespSpec;Max")
    with_drifts = source + table(
        "Story Drifts",
        "Story;Output Case;Step Type;Direction;Drift",
        *(f"Story{n};EX;Max;X;0.00{n}" for n in (3, 2, 1)),
    )
    results, warnings = into(with_drifts)
    assert results.project.x.rounds == ()
    assert "cannot be subtracted" in warnings
    assert column(results, "drift_ratio") == approx([0.001, 0.002, 0.003])


@pytest.mark.parametrize(("values", "flag"), [((24, 18, 9), "turn-x"), ((0.009, 0.018, 0.024), "scale-x")])
def test_displacements_upside_down_or_in_metres_are_a_question(values, flag):
    assert asked(displacements(*values), building(3), case_x="EX", applied="design") == flag


def test_a_base_reaction_that_is_not_the_forces_applied_is_mentioned():
    reactions = table("Base Reactions", "Load Case/Combo;FX;FY", ";kN;kN", "EX;-464.3;0")
    assert "Check which were applied" in into(reactions)[1]


def test_a_spectrum_cases_reaction_is_the_modal_base_shear():
    results, _warnings = into(table("Base Reactions", "Load Case/Combo;FX;FY", ";tonf;tonf", "EX Max;150;0"))
    assert results.directions["x"].modal_scale_factor == approx(0.8 * 2437.5 / (150 * 9.80665))


def test_sap2000s_joints_are_named_by_the_user():
    rows = (f"{joint};EX;LinStatic;{u};0;0" for joint, u in ((7, 0.009), (8, 0.5), (14, 0.018), (21, 0.024)))
    data = table("Joint Displacements", "Joint;OutputCase;CaseType;U1;U2;U3", "Text;Text;Text;m;m;m", *rows)
    assert asked(data, building(3), case_x="EX", applied="design") == "joints"
    assert into(data, joints="7, 14, 21")[0].project.x.rounds[0].displacements_mm == approx((9, 18, 24))


def test_a_table_of_another_building_is_refused():
    with pytest.raises(InputError, match="2 storeys and the project 3"):
        into(displacements(9, 18))


def story_drifts(*rows):
    return table("Story Drifts", "Story;Output Case;Direction;Drift", *rows)


def test_a_storey_that_lacks_its_drift_is_named():
    data = story_drifts("P3;EX;X;0.014", "P1;EX;X;0.002", "P3;EX;Y;0.001", "P2;EX;Y;0.001", "P1;EX;Y;0.001")
    assert read(data).drifts["EX"].storeys == ["P1", "P2", "P3"]
    assert "EX X (“P2”)" in said(read(data))
    with pytest.raises(InputError, match="no drift in X for “P2”"):
        into(data, case_y="none")


def test_a_storey_with_no_row_at_all_is_named():
    with pytest.raises(InputError, match="no row for “2”"):
        into(story_drifts("3;EX;X;0.002", "1;EX;X;0.002"))


def test_a_table_that_someone_has_sorted_upwards():
    data = story_drifts(*(f"Story{n};EX;X;0.00{n}" for n in (1, 2, 3)))
    assert read(data).drifts["EX"].x == [0.001, 0.002, 0.003]


def test_a_direction_that_is_neither_axis_is_refused():
    with pytest.raises(InputError, match="“Long” is neither X nor Y"):
        read(story_drifts("P1;EX;Long;0.002"))


ETABS_9 = "Story;Diaphragm;Load;UX;UY\n;;;mm;mm\n" + "".join(f"P{n};D1;SPEC1;{9 * n};0\n" for n in (3, 2, 1))


def test_the_question_warns_off_a_spectrum_case_that_has_no_mark():
    with pytest.raises(InputError, match=r"spectrum case cannot be subtracted.*--case-x SPEC1"):
        run(ETABS_9, building(3))


def test_etabs_9s_reactions_show_which_case_is_a_spectrum():
    reactions = "\nSpec;Mode;Dir;F1;F2\n;;;kN;kN\nSPEC1;All;All;2000;0"
    results, warnings = into(ETABS_9 + reactions, case_x="SPEC1")
    assert results.project.x.rounds == ()
    assert "cannot be subtracted" in warnings


def test_a_case_that_comes_again_is_named():
    assert "replaces what an earlier table gave for EX" in said(read(displacements(9, 18) + displacements(8, 16)))
