"""A system of linear conditions on integer variables."""

from dataclasses import dataclass, field
from typing import NamedTuple

from carlitz.geometry.inequality import Condition


class System(NamedTuple):
    variables: tuple[str, ...]
    conditions: tuple[Condition[int], ...]


@dataclass(frozen=True)
class Cases:
    """A system with floors or alternatives, as disjoint linear systems whose counts add up.

    ``variables`` are the reader's, with any parameter last. Each system has these in the same
    order, and may have more just before the parameter. Each of those stands for a floor, so the
    others determine it, and it leaves the count as it is. ``text`` is what was read.
    """

    variables: tuple[str, ...]
    systems: tuple[System, ...]
    text: str = field(default="", compare=False)
