"""Published figures that no single project file reaches."""

import pytest
from pytest import approx

from cortante.core import calculate
from cortante.core.pushover.atc40 import performance_point
from cortante.core.pushover.curve import Capacity
from cortante.core.spectrum import Branch, Piecewise
from tests.buildings import case

G = 9.80665


@pytest.mark.parametrize(("ca", "cv", "sd"), [(0.40, 0.40, 83.36), (0.44, 0.64, 149.86)])
def test_the_example_of_atc_40(ca, cv, sd):
    """Section 8.3.3.3, as quoted second-hand. Its own iteration stops within 5%; the check allows 3%."""
    capacity = Capacity([0, 48.77, 71.37, 96.01, 199.14], [sa / G for sa in (0, 2.49, 3.03, 3.39, 3.73)])
    corner = cv / (2.5 * ca)
    branches = [Branch("Ts", "", "", lambda t: 2.5 * ca), Branch(None, "", "", lambda t: cv / t)]
    spectrum = Piecewise("Sa", {"Ts": corner}, branches, corner)
    assert performance_point(capacity, spectrum, "C", G).sd == approx(sd, rel=0.03)


def test_floridablancas_base_shear_rises_39_7_percent_from_nsr_98_to_nsr_10():
    old, new = (calculate(case(name)).directions["x"] for name in ("codes/floridablanca-nsr98", "forces/floridablanca"))
    assert 100 * (new.base_shear_kN / old.base_shear_kN - 1) == approx(39.7, abs=0.05)
