from random import Random

import pytest

import carlitz as cz
from oracle import PRIME, terms_value, value
from package.values import make


def test_a_polynomial_of_any_length():
    random = Random(35)
    assert cz.CarlitzPolynomial(2, 3, 0, 0, 5).evaluate(2, 3) == 454
    for _ in range(400):
        a, s, t = (random.randint(-9, 9) for _ in range(3))
        b, length = random.randint(1, 6), random.randint(0, 14)
        r = cz.CarlitzPolynomial(a, b, s, t, length)
        expected = value([((a * k + t) // b, k) for k in range(s, s + length)], 3, 7, PRIME)
        assert terms_value(r.short_form(), 3, 7) == r.evaluate(3, 7, PRIME) == expected
        assert make(repr(r)) == r


def test_its_short_form_is_short_at_any_length():
    for length in ("10^50", "10^150"):
        r = cz.CarlitzPolynomial(3, "10^100", 0, 0, length)
        assert len(r.short_form().terms) < 12
        assert terms_value(r.short_form(), 3, 7) == r.evaluate(3, 7, PRIME)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("CarlitzPolynomial(2, 0, 0, 0, 5)", "b: must be a positive integer"),
        ("CarlitzPolynomial(2, 3, 0, 0, -1)", "length: must not be negative"),
        ("CarlitzPolynomial(2, 3, '1/2', 0, 3)", "s: must be an integer"),
        ("CarlitzPolynomial(None, 3, 0, 0, 3)", "a: expected a number"),
        ("ShortForm([Term(1, (0, 0))])", "comes from"),
    ],
)
def test_bad_arguments_are_named(text, message):
    with pytest.raises(cz.InputError, match=message):
        make(text)
