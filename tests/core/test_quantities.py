import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing.did_you_mean import nearest
from BallScrewWorkbench.parsing.fields import read_value
from BallScrewWorkbench.parsing.numerals import decimal_marks, split_number
from BallScrewWorkbench.parsing.schema import BASE_UNITS, Spec
from BallScrewWorkbench.parsing.units import parse_quantity


# The factors are those of NIST Special Publication 811.
@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("1 m/s", "speed", 1000),
        ("15 m/min", "speed", 250),
        ("60 IPM", "speed", 25.4),
        ("780 kgf", "force", 7649.187),
        ("500 lbf", "force", 2224.111),
        ("7,65kN", "force", 7650),
        ("−1\xa0500,5 N", "force", -1500.5),
        ("1'500 N", "force", 1500),
        ("1.234.567", "force", 1234567),
        ("12,34,567", "force", 1234567),
        ("1,234.5", "force", 1234.5),
        ("0,15 s", "time", 0.15),
        ("0,150 s", "time", 0.15),
        ("24 in", "length", 609.6),
        ('24"', "length", 609.6),
        ("3.175 mm", "length", 3.175),
        ("20 μm", "length", 0.02),
        ("１２ mm", "length", 12),
        ("1,5E-3", "inertia", 0.0015),
        ("10 kg*cm^2", "inertia", 1e-3),
        ("1 lb·in²", "inertia", 2.926397e-4),
        ("1 oz-in", "torque", 7.061552e-3),
        ("1 lbf ft", "torque", 1.355818),
        ("2 Nm", "torque", 2),
        ("1500 1/min", "rpm", 1500),
        ("1500 min⁻¹", "rpm", 1500),
        ("1 rad/s", "rpm", 9.549297),
        ("1 psi", "pressure", 6.894757e-3),
        ("1 lb/ft", "mass_per_length", 1.488164),
        ("104 °F", "temperature", 40),
        ("90°", "angle", 90),
        ("90 %", "number", 0.9),
        ("90 %", "percent", 90),
        ("90 min", "hours", 1.5),
    ],
)
def test_reads_a_quantity(text, kind, expected):
    assert parse_quantity(text, kind, "field") == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("kind", BASE_UNITS)
def test_the_bare_unit_can_be_written_out(kind):
    assert parse_quantity(f"2.5 {BASE_UNITS[kind]}", kind, "field") == 2.5


@pytest.mark.parametrize(
    "value",
    [math.nan, math.inf, 10**400, "nan", "inf", "1e999", "", "abc", "1_000", "1,2,3", "1.2.3",
     "12 34", "10³", "1½", "1/2", "5 kg", "5-6", "1,23.4", True, None, [1], {}],
    ids=lambda value: repr(value)[:12],
)  # fmt: skip
def test_refuses_what_is_no_length(value):
    with pytest.raises(InputError, match=r"screw\.stroke"):
        parse_quantity(value, "length", "screw.stroke")


def test_an_ambiguous_comma_says_so_and_how_to_mend_it():
    with pytest.raises(InputError, match=r"ambiguous.*1500 or 1,5000"):
        parse_quantity("1,500 mm", "length", "field")


@pytest.mark.parametrize(
    ("text", "decimal", "expected"),
    [("1,500", ",", 1.5), ("1,500", ".", 1500), ("1.500", ",", 1500), ("1.500", ".", 1.5)],
)
def test_a_known_decimal_mark_settles_it(text, decimal, expected):
    assert split_number(text, "field", decimal) == (expected, "")


def test_only_unambiguous_numbers_prove_a_decimal_mark():
    assert decimal_marks(["1,500", "1.500", "12", "1 500", "text."]) == set()
    assert decimal_marks(["1,500", "12,9"]) == decimal_marks(["1.234.567"]) == {","}


def test_a_number_may_have_a_unit_of_its_own():
    assert read_value("5 K", Spec("number", "", unit="K"), "field") == 5
    with pytest.raises(InputError, match="takes no unit"):
        read_value("50 K", Spec("number", ""), "field")


def test_suggests_the_nearest_first():
    assert nearest("Strok", ["speed", "stroke", "overrun"]) == ["stroke"]


@given(st.integers(-(10**11), 10**11), st.sampled_from([",.", ".,", " ,", "'.", "\u202f,"]))
def test_every_locale_gives_the_same_number(cents, marks):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert parse_quantity(text, "force", "field") == cents / 100


@given(
    st.text("0123456789.,eE+-− '%mkNin/³\n", max_size=12) | st.text(max_size=8) | st.floats(),
    st.sampled_from(list(BASE_UNITS)),
)
def test_any_value_gives_a_finite_number_or_names_the_field(value, kind):
    try:
        assert math.isfinite(parse_quantity(value, kind, "the field"))
    except InputError as error:
        assert "the field" in str(error)
