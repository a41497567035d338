"""An edit in words, as the app says it after deleting or undoing."""

import pytest

from cortante.core.project.changes import described_change
from cortante.core.project.paths import put
from tests.buildings import building

BEFORE = building(3)


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        (("storeys", 1, "weight_kN"), 500.0, "Storey 2, Weight [kN]: 1 000 → 500"),
        (("storeys", 2, "height_m"), None, "Storey 3, Height [m]: 3 → blank"),
        (("y", "period_s"), 0.5, "Y, Analytical period [s]: blank → 0.5"),
        (("storeys",), BEFORE.storeys[:1], "removed: 2 × Storey"),
        (("storeys",), BEFORE.storeys[::2], "removed: Storey 2"),
    ],
)
def test_a_change_is_named_by_its_place_and_its_values(path, value, words):
    assert described_change(BEFORE, put(BEFORE, path, value)) == words


def test_only_the_first_three_changes_are_named():
    words = described_change(building(5, weight=1), building(5, weight=2))
    assert words.count("→") == 3
    assert words.endswith("and more")
