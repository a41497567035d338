"""Numbers as they are typed and shown."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cortante.core import InputError
from cortante.core.common.language import use_language
from cortante.core.common.numbers import editable, fixed, parse_number, read_literal


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2,8", 2.8),
        (" 2.8 ", 2.8),
        ("29*18*6,92", 3612.24),
        ("=(1+2)/4", 0.75),
        ("1.250,5", 1250.5),
        ("1,250.5", 1250.5),
        ("4 599,9", 4599.9),
        ("−3", -3),
        ("2^3", 8),
        ("1e-3", 0.001),
    ],
)
def test_typed_numbers(text, value):
    assert parse_number(text) == pytest.approx(value)


@pytest.mark.parametrize(
    "text", ["", "nan", "inf", "1e999", "1/0", "9^9^9", "3 4", "1,2,3", "abs(1)", "2m", "(-8)^0.5"]
)
def test_what_is_not_a_number(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)


@settings(max_examples=500)
@given(st.text("0123456789.,+-*/^()e =", max_size=12) | st.text(max_size=6))
def test_any_text_is_a_finite_number_or_a_clear_error(text):
    try:
        assert math.isfinite(parse_number(text))
    except InputError as error:
        assert "not a number" in str(error)


@given(st.floats(-1e9, 1e9), st.sampled_from(["es", "en"]))
def test_what_is_shown_reads_back(value, language):
    use_language(language)
    assert parse_number(editable(value)) == pytest.approx(value, rel=1e-11)
    assert read_literal(fixed(value, 3), "," if language == "es" else ".") == pytest.approx(value, abs=0.00051)


def test_a_half_rounds_away_from_zero():
    assert [fixed(0.8125, 3), fixed(2.675, 2), fixed(-2.5, 0), fixed(-0.01, 1)] == ["0.813", "2.68", "-3", "0.0"]
