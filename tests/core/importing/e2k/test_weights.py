"""The weights that an ETABS model's mass source gives."""

import pytest
from pytest import approx

from cortante.core.calculate import calculate_model
from tests.core.importing.e2k.portal import WEIGHTS, listed, project, row, weights

OWN = [177, 153]  # without the 48 kN on each slab
ON_B1 = 'LINELOAD "B1" "P1" LC "SD" DIR'


def test_the_weight_its_centre_and_its_gyration():
    """About the centre: the slab has (36 + 16)/12, a long beam 36/12 + 4, a short one 16/12 + 9, and a column 13."""
    first, roof = project().storeys
    assert [first.weight_kN, roof.weight_kN] == approx(WEIGHTS)
    assert (roof.mass_centre_m, roof.live_kN) == ((3, 2), approx(43.2))
    assert roof.gyration_m2 == approx((108 * 52 / 12 + 42 * 7 + 27 * (16 / 12 + 9) + 24 * 13) / 201)


@pytest.mark.parametrize(
    ("added", "more", "times"),
    [
        ('MASSSOURCELOAD "Ms" "LL" 0.25', [10.8, 10.8], None),
        ('MASSSOURCE "Ms" INCLUDEELEMENTS "Yes"', OWN, 2),
        ('MASSSOURCE "Ms" INCLUDEELEMENTS "Yes" INCLUDELOADS "No"', [-48, -48], None),
        ('LOADPATTERN "SD" SELFWEIGHT 1', OWN, 2),
        ('LOADPATTERN "DL" SELFWEIGHT 0', [-177, -153], 0),
        ('LOADPATTERN "Again" TYPE "Dead" SELFWEIGHT 1', [0, 0], None),
        ('MASSSOURCE "Other" INCLUDEELEMENTS "Yes"; MASSSOURCELOAD "Other" "LL" 1', [0, 0], None),
        ('MASSSOURCE "Ms" ISDEFAULT "No"; MASSSOURCE "B" INCLUDEELEMENTS "Yes" ISDEFAULT "Yes"', [-48, -48], None),
        (
            f'MATERIAL "H" M {12.5 / 9.80665}; MASSSOURCE "Ms" INCLUDEELEMENTS "Yes" INCLUDELOADS "No"',
            [177 / 2 - 225, 153 / 2 - 201],
            None,
        ),
        ('FRAMESECTION "V" WMOD 0.8', [-13.8, -13.8], None),
        ('FRAMESECTION "V" WMOD 0.8; MASSSOURCE "Ms" INCLUDEELEMENTS "Yes" INCLUDELOADS "No"', [-48, -48], None),
        ('FRAMESECTION "C" MMOD 0.5; MASSSOURCE "Ms" INCLUDEELEMENTS "Yes" INCLUDELOADS "No"', [-72, -60], None),
        ('AREAASSIGN "F1" "P2" PROPMODW 0', [0, -60], None),
        ('LINEASSIGN "B1" "P1" SELFWEIGHTOPTION "Full Length"', [1.5, 0], None),
        ('LINEASSIGN "B1" "P1" LENGTHOFFI 1 LENGTHOFFJ 0.4', [-3.75, 0], None),
        ('POINTASSIGN "1" "P2" MASSUXUY 2; MASSSOURCE "Ms" INCLUDEADDEDMASS "Yes"', [0, 2 * 9.80665], None),
        ('POINTASSIGN "1" "P2" MASSUXUY 2', [0, 0], None),
    ],
)
def test_the_mass_source(added, more, times):
    model = project(added)
    assert [storey.weight_kN - plain for storey, plain in zip(model.storeys, WEIGHTS, strict=True)] == approx(more)
    assert [each.times for each in model.left_out] == ([] if times is None else [times])


@pytest.mark.parametrize(
    ("added", "force", "at", "kind"),
    [
        (f'{ON_B1} "GRAV" TYPE "UNIFF" FVAL 5', 30, (3, 0), None),
        (f'{ON_B1} "Z" TYPE "UNIFF" FVAL -5', 30, (3, 0), None),
        (f'{ON_B1} "GRAV" TYPE "TRAPF" FSTART 5 FEND 5 RDSTART 0 RDEND 1', 30, (3, 0), None),
        (f'{ON_B1} "GRAV" TYPE "TRAPF" FSTART 0 FEND 10 RDSTART 0.5 RDEND 1', 15, (5, 0), "partial_loads"),
        (f'{ON_B1} "GRAV" TYPE "POINTF" FVAL 20 RDIST 0.25', 20, (1.5, 0), "partial_loads"),
        (f'{ON_B1} "GRAV" TYPE "UNIFF" FVAL -1', -6, (3, 0), "upward_loads"),
        (f'{ON_B1} "X" TYPE "UNIFF" FVAL 5', 0, (0, 0), "lateral_loads"),
        ('POINTLOAD "3" "P1" TYPE "FORCE" LC "SD" FZ -50', 50, (6, 4), "partial_loads"),
        ('POINTLOAD "3" "P1" TYPE "FORCE" LC "SD" FX 50', 0, (0, 0), "lateral_loads"),
        ('LINELOAD "C1" "P1" TYPE "UNIFF" DIR "GRAV" LC "SD" FVAL 2', 3, (0, 0), "partial_loads"),
        (
            'SHELLUNIFORMLOADSET "s" LOADPAT "SD" VALUE 1; SHELLUNIFORMLOADSET "s" LOADPAT "LL" VALUE 3;'
            'AREALOAD "F1" "P1" TYPE "UNIFLOADSET" "s"',
            24,
            (3, 2),
            None,
        ),
        (
            'LOADPATTERN "O" TYPE "Other"; LINELOAD "B1" "P1" TYPE "UNIFF" DIR "GRAV" LC "O" FVAL 5',
            0,
            (0, 0),
            "other_patterns",
        ),
    ],
)
def test_each_load_weighs_where_it_acts(added, force, at, kind):
    model = project(added)
    floor = model.storeys[0]
    assert floor.weight_kN == approx(225 + force)
    assert floor.mass_centre_m == approx(
        [(225 * own + force * x) / (225 + force) for own, x in zip((3, 2), at, strict=True)]
    )
    assert [each.kind for each in model.left_out] == ([kind] if kind else [])


def test_a_wall_and_a_joints_inertia_add_to_the_gyration():
    """Half of each wall, 30 kN, is 3 m from the centre and 4 m long."""
    walls = 'AREA "W1" PANEL 4 "2" "3" "3" "2" 1 1 0 0; AREA "W2" PANEL 4 "1" "4" "4" "1" 1 1 0 0;'
    walls += 'AREAASSIGN "W1" "P2" SECTION "M"; AREAASSIGN "W2" "P2" SECTION "M";'
    plain = project().storeys[1]
    roof = project(walls + 'POINTASSIGN "1" "P2" MASSRZ 10; MASSSOURCE "Ms" INCLUDEADDEDMASS "Yes"').storeys[1]
    assert 261 * roof.gyration_m2 - 201 * plain.gyration_m2 == approx(60 * (9 + 16 / 12) + 98.0665)


def test_a_point_live_load_counts_for_stability():
    assert project('POINTLOAD "3" "P1" TYPE "FORCE" LC "LL" FZ -50').storeys[0].live_kN == approx(93.2)


@pytest.mark.parametrize(
    ("keys", "pressure"),
    [
        ('SLABTYPE "Ribbed" OVERALLDEPTH 0.4 SLABRIBWIDTHTOP 0.15 SLABRIBWIDTHBOTTOM 0.05 SLABRIBSPACING 0.5', 4),
        (
            'SLABTYPE "Waffle" OVERALLDEPTH 0.4 SLABRIBWIDTHTOP 0.1 SLABRIBWIDTHBOTTOM 0.1 SLABRIBSPACING1 0.5 SLABRIBSPACING2 1',
            25 * (0.4 - 0.3 * 0.8 * 0.9),
        ),
        (
            'PROPTYPE "Deck" DECKTYPE "Filled" CONCMATERIAL "H" DECKSLABDEPTH 0.06 DECKRIBDEPTH 0.05 DECKRIBWIDTHTOP 0.2 DECKRIBWIDTHBOTTOM 0.1 DECKRIBSPACING 0.3 DECKUNITWEIGHT 0.1',
            25 * 0.085 + 0.1,
        ),
    ],
    ids=["ribbed", "waffle", "deck"],
)
def test_ribs_and_decks_weigh_their_concrete(keys, pressure):
    model = project(f'SHELLPROP "L" {keys}')
    assert model.storeys[1].weight_kN == approx(201 + 24 * (pressure - 2.5))
    assert 25 * model.slabs[0].thickness_m + model.slabs[0].superimposed_kPa == approx(pressure + 2)


def opening(*corners):
    points = "".join(f'POINT "o{index}" {x} {y};' for index, (x, y) in enumerate(corners))
    names = " ".join(f'"o{index}"' for index in range(len(corners)))
    return f'{points} AREA "A1" AREA {len(corners)} {names}; AREAASSIGN "A1" "P2" OPENING "Yes"'


@pytest.mark.parametrize(
    ("corners", "area", "centre_x"),
    [
        (((1, 1), (3, 1), (3, 2), (1, 2)), 2, 2),
        (((5, 1), (8, 1), (8, 3), (5, 3)), 2, 5.5),
        (((-1, -1), (7, -1), (7, 5), (-1, 5)), 24, 3),
        (((7, 1), (8, 1), (8, 3)), 0, 0),
    ],
    ids=["inside", "over the edge", "all of it", "outside"],
)
def test_an_opening_takes_its_part_of_the_slab_and_of_its_loads(corners, area, centre_x):
    results = calculate_model(project(opening(*corners)))
    roof = results.storeys[1]
    assert roof.weight_kN == approx(201 - 4.5 * area)
    assert roof.mass_centre_m[0] == approx((201 * 3 - 4.5 * area * centre_x) / roof.weight_kN)
    assert results.gravity.live.total_kN == approx(1.8 * (48 - area))


@pytest.mark.parametrize(("depth", "more"), [(1, [0, 15]), (2, [15, 0]), (1.5, [7.5, 7.5])])
def test_a_beam_between_floors_weighs_on_the_nearest(depth, more):
    added = f'POINT "5" 0 0 {depth}; POINT "6" 0 4 {depth}; LINE "B9" BEAM "5" "6" 0; LINEASSIGN "B9" "P2" SECTION "V"'
    assert weights(added) == approx([225 + more[0], 201 + more[1]])
    assert listed(added) == {"sloping": ("B9",)}


def test_a_stair_weighs_by_its_slope_and_half_on_each_floor():
    """It is 5 m long, over a run of 4 m, and 1 m wide. Its projected load acts on 4 m²."""
    added = (
        'POINT "5" 7 0; POINT "6" 7 4; AREA "R1" RAMP 4 "2" "5" "6" "3" 1 1 0 0; AREAASSIGN "R1" "P2" SECTION "L";'
        'AREALOAD "R1" "P2" TYPE "UNIFF" DIR "GRAVPROJ" LC "SD" FVAL 1'
    )
    assert weights(added) == approx([225 + 8.25, 201 + 8.25])


def test_gravity_weighs_the_concrete_once():
    """Two storeys have 3.84 m³ of columns and 5.52 of beams. Each slab, inside them, is 0.1·(5.7·3.7 − 4·0.05²) m³."""
    results = calculate_model(project('LOADPATTERN "Again" TYPE "Dead" SELFWEIGHT 1; FRAMESECTION "V" WMOD 0.8'))
    assert results.gravity.dead.total_kN == approx(25 * (3.84 + 5.52 + 0.2 * (5.7 * 3.7 - 0.01)) + 96)


def test_a_weightless_slab_is_weightless_in_gravity_too():
    model = project('SHELLPROP "L" WMOD 0')
    material = row(model.materials, model.slabs[0].material)
    assert (material.unit_weight_kN_m3, material.concrete) == (0.01, True)
