"""A concrete's f'c, and the E that follows it."""

from pytest import approx

from cortante.core import calculate, dump_project, parse_project
from cortante.core.edits.materials import with_new_name, with_section_strength, with_strength
from cortante.core.project.members import Material
from tests.core.models import frame, model, wall


def of_concrete(**keys):
    return model(materials=[{"name": "m", **keys}], **frame())


def roof_displacement(project):
    return calculate(project).directions["x"].storeys[-1].displacement_mm


def test_a_material_with_only_its_strength_has_the_modulus_of_c_8_5():
    """4 700·√25 = 23 500 MPa."""
    assert roof_displacement(of_concrete(fc_MPa=25)) == approx(
        roof_displacement(of_concrete(elastic_modulus_MPa=23_500))
    )


def test_a_typed_modulus_wins_over_the_strength():
    typed = of_concrete(elastic_modulus_MPa=11_750, fc_MPa=25)
    assert roof_displacement(typed) == approx(2 * roof_displacement(of_concrete(fc_MPa=25)))


def test_the_strength_is_kept_in_the_file():
    assert parse_project(dump_project(of_concrete(fc_MPa=25))).materials[0].fc_MPa == 25


def test_a_typed_modulus_follows_the_root_of_a_new_strength():
    """3 900·√25 = 19 500, and 3 900·√36 = 23 400 MPa."""
    stronger = with_strength(Material(name="m", fc_MPa=25, elastic_modulus_MPa=19_500), 36)
    assert (stronger.name, stronger.elastic_modulus_MPa) == ("m", approx(23_400))


def test_a_modulus_that_had_no_strength_behind_it_stays():
    assert with_strength(Material(name="m", elastic_modulus_MPa=19_500), 36).elastic_modulus_MPa == 19_500


def test_a_concrete_that_is_named_for_its_strength_is_renamed():
    assert with_strength(Material(name="Concrete 21 MPa", fc_MPa=21), 28).name == "Concrete 28 MPa"


def test_one_sections_strength_leaves_the_others_as_they_were():
    """4 700·√36 = 28 200 MPa."""
    project = with_section_strength(of_concrete(fc_MPa=25), 0, 36)
    assert [section.material for section in project.sections] == ["Concrete 36 MPa", "m"]
    assert [material.fc_MPa for material in project.materials] == [25, 36]
    assert project.materials[1].elastic_modulus_MPa == approx(28_200)
    assert len(with_section_strength(project, 1, 36).materials) == 2


def test_members_follow_a_renamed_material():
    project = with_new_name(model(walls=[wall("W", [0, 0], [0, 4])]), "material", "M", "new")
    assert {row.material for row in (*project.sections, *project.walls)} == {"new"}
