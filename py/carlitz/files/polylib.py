"""PolyLib's matrices of constraints, as PolyLib, barvinok and isl read them.

A file has one matrix, or a number and that many, whose union is meant. The matrix of its parameters
may follow, and then their names.
"""

import re
from fractions import Fraction

from carlitz.checks import limits
from carlitz.checks.reporting import quote
from carlitz.errors import InputError
from carlitz.files.contents import FOR_COUNT, ZERO, Contents, in_dimension
from carlitz.files.decoding import FileLine
from carlitz.files.words import NUMBER, Words, checked_dimension, matrix_body
from carlitz.geometry.inequality import Condition, negated
from carlitz.parsing.lists import too_many
from carlitz.parsing.regions import from_fields
from carlitz.parsing.rows import condition_of
from carlitz.systems.simplex import is_empty

_SIZE = re.compile(r"\s*[0-9]{1,9}\s+([0-9]{1,3})((?:\s+[0-9]{1,3}){4})?(?:\s+[^\s\d+−-].*)?\s*")
_COUNT = re.compile(r"\s*([0-9]{1,9})\s*")
_SETTING = re.compile(r"\s*([EP])\s+([0-9]{1,3})\s*")
_VERTICES = re.compile(r"^vertices *\n *[0-9]+ +(?:[4-9]|[0-9]{2}) *$", re.MULTILINE)
_NAME = re.compile("[A-DF-Za-df-hj-w]")


def resembles(text: str) -> bool:
    """Whether the text has a part that PolyLib's files have and LattE's cannot."""
    lines = matrix_body(text)
    counted = bool(lines and _COUNT.fullmatch(lines[0].text))
    size = len(lines) > counted + 1 and _SIZE.fullmatch(lines[counted].text)
    if not size or (width := int(size[1])) < 3:
        return False
    if size[2] and sum(map(int, size[2].split())) != width - 2:  # these share out the variables
        return False
    end = counted + 1 + int(size[0].split()[0])
    rows = [line.text.split(None, width) for line in lines[counted + 1 : end]]
    # A vertex such as “0 5” looks like a size too, so only whole rows are evidence.
    if not rows or not all(_is_row(row, width) for row in rows):
        return False
    more = any(_SIZE.fullmatch(n.text) or _SETTING.fullmatch(n.text) for n in lines[end : end + 1])
    remarks = any(len(row) > width and not NUMBER.match(row[-1]) for row in rows)
    return bool(more or remarks or size[2] or counted or _VERTICES.search(text))


def _is_row(words: list[str], width: int) -> bool:
    """Whether it has a flag, and just so many numbers before any remark."""
    numbers = [bool(NUMBER.match(word)) for word in words]
    return words[0] in ("0", "1") and numbers[:width] == [True] * width and not any(numbers[width:])


def read(text: str) -> Contents:
    lines = matrix_body(text)[::-1]
    if not lines:
        raise InputError("a PolyLib file starts with the size of a matrix")
    if _VERTICES.search(text):
        raise InputError("PolyLib’s matrices of “vertices” are not read; r2p gives the constraints")
    first = lines[-1]
    count = int(lines.pop().text) if _COUNT.fullmatch(first.text) else 1
    if not count:
        raise first.error("a union needs at least one matrix")
    width, part = _matrix(lines, first)
    parts = [part]
    while len(parts) < count:
        other, part = _matrix(lines, first)
        parts.append(part)
        if other != width:
            raise first.error(f"the {count} matrices of this union differ in their columns")
        if sum(map(len, parts)) + len(parts) > limits.VERTICES:
            raise too_many("rows")

    place = lines[-1] if lines else first
    parameters, context = _parameters(lines, width)
    if parameters > 1:
        raise place.error(f"this set has {parameters} parameters, and only one is read")
    names = lines.pop().text.split() if lines and parameters else []
    if lines or len(names) > 1:
        raise (lines[-1] if lines else place).error("more follows than PolyLib’s set can hold")

    found = Contents("PolyLib constraints", context)
    if count == 1:
        found = found._replace(constraints=[*part, *context])
    else:
        found = found._replace(description=f"PolyLib union of {count} sets", union=parts)
    found = in_dimension(checked_dimension(width - 2 - parameters, first), first, found)
    if parameters:
        name = names[0] if names and _NAME.fullmatch(names[0]) else "n"
        found = found._replace(
            description=f"{found.description}, with the parameter {name}", parameter=name
        )
    if parameters or count > 1:
        what = "a set with a parameter" if parameters else "a union"
        return found._replace(unfit=f"{what} is not read as a polygon; {FOR_COUNT}")
    return found


def _matrix(lines: list[FileLine], above: FileLine) -> tuple[int, list[Condition[Fraction]]]:
    """The width and the rows of the matrix that is next. PolyLib ignores the rest of each line."""
    if not lines:
        raise above.error("the file ends where the size of a matrix should follow")
    line = lines.pop()
    size = _SIZE.fullmatch(line.text)
    if not size:
        raise line.error(f"expected the size of a matrix, but found {quote(line.text.strip())}")
    if size[2] and size[2].split()[2:] != ["0", "0"]:
        raise line.error("local variables and parameters in a size of six numbers are not read")
    count, width = Words([line]).row_count(), int(size[1])
    if count > len(lines) or width < 2:
        raise line.error(f"the file has no {count} rows of {width} numbers under this size")
    constraints = []
    for i in range(count):
        line = lines.pop()
        while len(line.text.split(None, width)) < width:
            if len(lines) < count - i:
                raise line.error(f"expected a row of {width} numbers")
            line = line._replace(text=f"{line.text} {lines.pop().text}")  # a row that was wrapped
        words = Words([line])
        flag, *row = words.row(width, i, count)
        if NUMBER.fullmatch(words.peek()):
            raise line.error(f"expected a row of {width} numbers, but there are more")
        if flag not in (0, 1):
            raise line.error("a row of PolyLib starts with 1 (an inequality) or 0 (an equation)")
        constraints.append(Condition(tuple(row), ">=" if flag else "="))
    return width, constraints


def _parameters(lines: list[FileLine], width: int) -> tuple[int, list[Condition[Fraction]]]:
    """How many of the last variables are parameters, and the constraints on these alone."""
    if lines and _SIZE.fullmatch((line := lines[-1]).text):
        columns, context = _matrix(lines, line)
        if columns >= width:
            raise line.error("a second set begins here; for a union, put the number of sets first")
        zeros = [ZERO] * (width - columns)
        return columns - 2, [c._replace(row=(*zeros, *c.row)) for c in context]
    parameters = 0
    while lines and (setting := _SETTING.fullmatch(lines[-1].text)):
        line = lines.pop()
        if setting[1] == "E" and int(setting[2]):
            raise line.error("“E” declares existential variables, which are not read")
        parameters += int(setting[2])
    return parameters, []


def is_solvable(found: Contents, scale: int = 1) -> bool:
    """Whether the constraints have a real solution x, with their constants times ``scale``.

    If they do, then LattE's reading of the same rows has the ray (x, scale), and no finite count.
    """
    constraints = [c._replace(row=(*c.row[:-1], scale * c.row[-1])) for c in found.constraints]
    if found.dimension == 2:  # quicker, for thousands of rows
        return bool(from_fields(found._replace(constraints=constraints).polygon()).vertices)
    rows = [c.row for c in constraints] + [negated(c.row) for c in constraints if c.relation == "="]
    return not is_empty([condition_of(row).row for row in rows])
