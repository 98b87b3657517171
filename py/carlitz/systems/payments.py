"""The payments of an amount with some coins, as the solutions of a system."""

from carlitz.geometry.inequality import Condition
from carlitz.systems.system import System


def payment_system(coins: tuple[int, ...], n: int | None = None) -> System:
    """How many of each coin: no number is negative, and together they are worth n.

    Without an amount, n is a last variable.
    """
    names = (*(f"x{i + 1}" for i in range(len(coins))), *(["n"] if n is None else []))
    conditions = [
        Condition(tuple(int(i == j) for j in range(len(names) + 1))) for i in range(len(coins))
    ]
    worth = Condition((*coins, -1, 0) if n is None else (*coins, -n), "=")
    return System(names, (*conditions, worth))
