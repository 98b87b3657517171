"""A short cut for the commonest systems, which would take longer to parse than to count.

It reads only sums of whole multiples of small letters, and gives what the grammar would.
"""

import re
from collections.abc import Sequence
from math import gcd

from carlitz.geometry.inequality import Condition, RelationKind
from carlitz.parsing.commas import distributed, require_one_chain, require_plain_commas
from carlitz.parsing.names import variables_among
from carlitz.systems.system import System

_LONGEST = 600
_MULTIPLE = "(?:(?:0|[1-9][0-9]*)(?:[*]?[a-df-z])?|[a-df-z])"
_SUM = f"-?{_MULTIPLE}(?: ?[-+] ?{_MULTIPLE})*"
_CHAIN = re.compile(f"{_SUM}(?: ?(?:[<>]=?|=) ?{_SUM})+")
_COMPARISON = f"{_SUM} ?(?:[<>]=?|=) ?{_SUM}"
_LIST = re.compile(f"{_COMPARISON}(?:, {_COMPARISON})*")
_PART = re.compile(f"[a-df-z]|{_CHAIN.pattern}")
_LINE_END = re.compile("[;\n]| and ")
_SHARED_BOUND = re.compile("[<>=] ?[a-z], [a-z] ?[<>=]")  # as in 0 <= x, y <= 1
_TOKEN = re.compile("([<>]=?|=)|(?=[-0-9a-z])(-?) ?([0-9]*)[*]?([a-z]?)")
_LETTER = re.compile("[a-z]")


def plain_system(text: str, parameters: Sequence[str]) -> System | None:
    """None if the text needs the grammar.

    >>> plain_system("0 <= 2x < n", "n").conditions[1]
    Condition(row=(-2, 1, 0), relation='>', modulus=0)
    """
    if len(text) > _LONGEST:
        return None
    if _LIST.fullmatch(text) and not _SHARED_BOUND.search(text):
        texts = text.split(", ")
    elif not (texts := _chains(text)):
        return None
    named = variables_among(_LETTER.findall("".join(texts)), parameters)
    names = (*(name for name in named if name not in parameters), *parameters)
    places = {name: i for i, name in enumerate((*names, ""))}
    conditions = []
    for chain in texts:
        sides, signs = [[0] * len(places)], []
        for sign, minus, digits, name in _TOKEN.findall(chain):
            if sign:
                signs.append(sign)
                sides.append([0] * len(places))
            else:
                sides[-1][places[name]] += int(minus + (digits or "1"))
        for i, sign in enumerate(signs):
            high, low = (sides[i + 1], sides[i]) if "<" in sign else (sides[i], sides[i + 1])
            row = [x - y for x, y in zip(high, low, strict=True)]
            if (common := gcd(*row)) > 1:
                row = [x // common for x in row]
            kind: RelationKind = "=" if sign == "=" else ">=" if "=" in sign else ">"
            conditions.append(Condition(tuple(row), kind))
    return System(names, tuple(conditions))


def _chains(text: str) -> list[str]:
    """Those of a text with lists such as x, y >= 0; or none, if it needs the grammar."""
    chains: list[str] = []
    pairs: list[tuple[str, str]] = []
    for line in _LINE_END.split(text):
        parts = [part.strip() for part in line.split(",")]
        if not all(map(_PART.fullmatch, parts)):
            return []
        require_plain_commas(line, parts)
        chains += (chain for group in distributed(parts, pairs) for chain in group)
    for chain in chains:
        require_one_chain(chain)
    return [] if pairs or not all(map(_CHAIN.fullmatch, chains)) else chains
