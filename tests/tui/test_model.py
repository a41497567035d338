"""Sections and materials, where a slip changes the drift unseen."""

import re

import pytest
from pytest import approx

from tests.buildings import building


@pytest.fixture
def user(start):
    """On the width of the frame example's columns. Its beams have the second section, and all are of 21 MPa."""
    return start("frame", "model")


def beam_sections(user):
    return {beam.section for beam in user.project.beams}


def test_members_follow_a_renamed_section(user):
    user.press("down home V1 enter")
    assert beam_sections(user) == {"V1"}


@pytest.mark.parametrize(("keys", "reason"), [("columna enter", "used twice"), ("delete", "needs a name")])
def test_a_name_cannot_be_taken_from_another_section_or_cleared(user, keys, reason):
    before = user.project
    assert reason in user.press(f"down home {keys}")
    assert user.project == before


def test_the_copy_of_a_section_is_renamed_without_its_originals_members(user):
    user.press("down ^w down home V2 enter")
    assert [section.name for section in user.project.sections] == ["Columna", "Viga", "V2"]
    assert beam_sections(user) == {"Viga"}


def test_two_concretes_that_pass_through_one_strength_stay_apart(user):
    user.press("right right 28 enter 35 enter")
    user.click("24 870")
    user.press("left 35 enter up 28 enter")
    strengths = {material.name: material.fc_MPa for material in user.project.materials}
    assert [strengths[section.material] for section in user.project.sections] == [28, 35]


def test_a_strength_that_is_cleared_and_typed_again_gives_its_own_modulus(user):
    """4 700·√21 = 21 538 MPa."""
    user.click("21 538")
    user.press("left 35 enter up delete 21 enter")
    assert user.project.materials[0].elastic_modulus_MPa == approx(21_538, abs=0.5)


def test_a_typed_modulus_that_outlives_a_new_strength_is_pointed_out(start):
    user = start(building(materials=[{"name": "m", "elastic_modulus_MPa": 30_000}]), "model")
    user.click("30 000")
    assert "E is 30 000 MPa, not 4700" in user.press("left 21 enter")


def test_in_kgf_a_unit_weight_that_reads_two_ways_is_asked_about(user):
    user.press("^l kgf enter")
    user.click("21 538")
    assert "Thousands: it is 2 400" in user.press("right 2.400 enter")
    user.press("enter")
    assert user.project.materials[0].unit_weight_kN_m3 == approx(2400 * 9.80665 / 1000)


def test_pasted_sizes_are_asked_about_once(user):
    assert "Centimetres" in user.paste("40\t60\n30\t45\n")
    user.press("enter")
    assert [(section.width_m, section.depth_m) for section in user.project.sections] == [(0.4, 0.6), (0.3, 0.45)]


def test_a_figure_typed_on_the_spare_row_of_the_slabs_goes_in_no_field(start):
    user = start("frame", "model/slabs")
    before = user.project
    assert "Enter opens it" in user.press("pagedown right right 4.6")
    user.press("enter escape")
    assert user.project == before


def test_a_direction_under_the_limit_gets_no_tick_while_the_check_has_not_passed(user):
    screen = user.press("40x40 enter enter")
    assert re.search(r"\n X ✗ +1\.0", screen)
    assert re.search(r"\n Y +0\.9", screen)
