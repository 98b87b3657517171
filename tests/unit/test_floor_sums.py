from random import Random

import pytest

from carlitz.arithmetic.floor_sums import floor_sum
from carlitz.arithmetic.moments import moments


def by_definition(ys, degree):
    return [
        [sum(k**i * y**j for k, y in enumerate(ys)) for j in range(degree + 1 - i)]
        for i in range(degree + 1)
    ]


@pytest.mark.parametrize(("degree", "cases"), [(0, 50), (1, 500), (2, 500), (3, 500), (14, 30)])
def test_moments_are_their_definition(degree, cases):
    random = Random(degree)
    for _ in range(cases):
        n, b = random.randint(-1, 30), random.randint(1, 40)
        a, t = random.randint(-60, 60), random.randint(-90, 90)
        ys = [(a * k + t) // b for k in range(n)]
        assert floor_sum(n, a, t, b) == sum(ys)
        assert moments(n, a, t, b, degree) == by_definition(ys, degree)


def test_both_floor_sums_agree_on_long_numbers():
    random = Random(15)
    for _ in range(300):
        n, a, t, b = (random.randrange(1, 10 ** random.choice([1, 20, 60])) for _ in range(4))
        a, t = random.choice([a, -a]), random.choice([t, -t])
        assert floor_sum(n, a, t, b) == moments(n, a, t, b, 1)[0][1]
