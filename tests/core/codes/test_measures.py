"""A check's figure beside its limit never reads as the opposite of its verdict."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cortante.core.codes.checks.measures import beside
from cortante.core.common.numbers import parse_number
from cortante.core.report.tables.drift import governing_drift
from tests.core.given import drifting, ends, run


@pytest.mark.parametrize(
    ("value", "limit", "shown"),
    [
        (0.0533, 0.01, "5.33 % > 1.00 %"),
        (0.00999, 0.01, "0.999 % < 1.00 %"),
        (0.010004, 0.01, "1.0004 % > 1.00 %"),
        (0.01, 0.01, "1.00 % = 1.00 %"),
        (0.007141, 0.0071429, "0.7141 % < 0.7143 %"),
    ],
)
def test_a_value_has_the_decimals_that_tell_it_from_its_limit(value, limit, shown):
    assert str(beside(value, limit, "%", 2)) == shown


@given(st.floats(0.1, 10), st.floats(-0.01, 0.01))
def test_the_figures_shown_bear_out_the_sign(limit, difference):
    measure = beside(limit + difference, limit, "", 2)
    if measure.sign == ">":
        assert parse_number(measure.value) > parse_number(measure.limit)
    if measure.sign == "<":
        assert parse_number(measure.value) < parse_number(measure.limit)


def test_the_drift_shown_is_that_of_the_worse_direction_and_storey():
    results = run(x={"drifts": {"ratios": [0.004, 0.012, 0.002]}}, y={"drifts": {"ratios": [0.004, 0.005, 0.015]}})
    for measure in (results.checks["drift"].measure, governing_drift(results)):
        assert (str(measure), measure.axis, measure.storey) == ("1.50 % > 1.00 %", "y", "3")


def test_a_round_that_has_not_converged_fails_but_is_marked_as_a_step():
    check = run(x=drifting(8, 8, 6), y=drifting(8, 8, 6)).checks["period_converged"]
    assert (check.status, check.nuance) == ("fail", "iterating")


def test_the_torsion_shown_is_that_of_the_worse_direction():
    """Ends that drift 10 and 9 mm give 10/9.5 = 1.05, and 10 and 8 mm give 10/9 = 1.11."""
    check = run(x=ends("x", [10] * 3, [9] * 3), y=ends("y", [10] * 3, [8] * 3)).checks["torsion"]
    assert (str(check.measure), check.measure.axis, check.nuance) == ("1.11 < 1.20", "y", None)
