"""D.1.4.1.1: in masonry, the weaker direction has 20% of the other's stiffness, or 10% up to two storeys."""

import pytest

from tests.core.given import drifting, status
from tests.core.models import solve, wall

MASONRY = {"system": "A.3-1/2e"}
BOX = [wall("S", [0, 0], [6, 0]), wall("E", [6, 0], [6, 4]), wall("N", [6, 4], [0, 4]), wall("W", [0, 4], [0, 0])]


@pytest.mark.parametrize(
    ("count", "share", "expected"),
    [(2, 0.099, "fail"), (2, 0.1, "pass"), (3, 0.199, "fail"), (3, 0.2, "pass")],
)
def test_the_limit_follows_the_number_of_storeys(count, share, expected):
    """Both directions take the same forces, so the stiffnesses are inverse to the drifts."""
    results = solve(count, walls=BOX, building=MASONRY, x=drifting(*[5 * share] * count), y=drifting(*[5] * count))
    assert status(results, "stiffness_balance") == expected


@pytest.mark.parametrize("ends", [([2.5, 2], [3.5, 2]), ([3, 1.5], [3, 2.5])], ids=["weak in Y", "weak in X"])
@pytest.mark.parametrize(("thickness", "expected"), [(0.44, "fail"), (0.45, "pass")])
def test_the_models_least_balanced_storey_decides(ends, thickness, expected):
    """A lone wall 1 m long is a cantilever both ways, d deep, under forces of 1, 2 and 3.

    Times E·A, the top storey drifts 105·3³·12/(6·d²) = 5670/d² by bending, and 3·3·1.2·E/G = 27 by shear.
    """
    share = (5670 + 27) / (5670 / thickness**2 + 27)  # 19.4% and 20.3%
    results = solve(3, walls=[wall("W", *ends, thickness)], building=MASONRY)
    assert status(results, "stiffness_balance") == expected
    assert f"has {100 * share:.1f} %" in results.checks["stiffness_balance"].message
