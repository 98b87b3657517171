"""A system of linear conditions on integer variables."""

from typing import Literal, NamedTuple


class Condition(NamedTuple):
    """Σ coefficient · variable + constant is ≥ 0, > 0, = 0, or ≡ 0 modulo a positive modulus."""

    coefficients: tuple[int, ...]
    constant: int
    relation: Literal[">=", ">", "=", "mod"]
    modulus: int = 0


class System(NamedTuple):
    variables: tuple[str, ...]
    conditions: tuple[Condition, ...]
