"""Items stay on their floors when storeys come, go or move."""

import pytest

from cortante.core.edits.storeys import with_storeys
from cortante.core.project.building import Storey
from tests.buildings import building


@pytest.mark.parametrize(
    ("origins", "ranges"),
    [
        ([None, 0, 1, 2, 3], [(3, 4)]),
        ([0, 1, None, 2, 3], [(2, 4)]),
        ([0, 1, 2, None, 3], [(2, 3)]),
        ([1, 2, 3], [(1, 2)]),
        ([0, 2, 3], [(2, 2)]),
        ([1, 0, 2, 3], [(1, 1), (3, 3)]),
        ([0, 3], []),
    ],
    ids=["one below", "one inside", "one above", "without the first", "without one of its own", "moved", "all gone"],
)
def test_an_item_on_storeys_2_and_3(origins, ranges):
    project = building(4, items=[{"kind": "other", "weight_kN": 5, "storeys": [2, 3]}])
    changed = with_storeys(project, [Storey(height_m=3)] * len(origins), origins)
    assert [item.storeys for item in changed.items] == ranges
