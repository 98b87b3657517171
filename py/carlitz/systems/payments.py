"""The payments of an amount with some coins, as lattice points."""

from carlitz.systems.plane import Plane, plane_of
from carlitz.systems.system import Condition, System


def payments(coins: tuple[int, ...], n: int) -> Plane:
    """How many of each coin: no number is negative, and together they are worth n."""
    places = range(len(coins))
    conditions = [Condition(tuple(int(i == j) for j in places), 0, ">=") for i in places]
    return plane_of(System(tuple("xyz"[: len(coins)]), (*conditions, Condition(coins, -n, "="))))
