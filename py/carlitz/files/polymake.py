"""polymake's plain files: matrices under the names of their properties."""

import re
from collections.abc import Iterator
from operator import mul

from carlitz.checks import limits
from carlitz.checks.reporting import quote
from carlitz.errors import InputError
from carlitz.files import contents
from carlitz.files.contents import SEVERAL, Contents, Doubt, FileRow
from carlitz.files.decoding import FileLine, content_lines, without_comments
from carlitz.files.words import Words, checked_dimension, constant_last
from carlitz.geometry.inequality import Condition, negated

# Input has one name, what polymake computes from it another, and a cone's version a third.
_POINTS = ("POINTS", "VERTICES", "INPUT_RAYS", "RAYS")
_LINES = ("INPUT_LINEALITY", "LINEALITY_SPACE")
_INEQUALITIES = ("INEQUALITIES", "FACETS")
_EQUATIONS = ("EQUATIONS", "AFFINE_HULL", "LINEAR_SPAN")
_READ = (*_POINTS, *_INEQUALITIES, *_EQUATIONS, *_LINES)

MARK = re.compile(
    rf"^(?:{'|'.join(_READ)}):?(?:\s*+#.*+)*+\s++"
    r"(?:\([0-9]+\)|[-0-9./]++(?:[ \t]++[-0-9./]++){2,}+[ \t]*+(?:#.*+)?$)",
    re.MULTILINE,
)
_NAME = re.compile(r"\s*(_[a-z]+ .*|[A-Z][A-Z0-9_.]+):?\s*")
_NAME_BEFORE_ROW = re.compile(r"\s*([A-Z][A-Z_]+):?\s+([-0-9(].*)")
_UNKNOWN = re.compile(
    r"(?:STRICT_|INPUT_)?(?:(?:IN)?EQUALIT\w+|EQUATION|LINEALITY|LINES|CONGRU\w+)"
)
_SPARSE = re.compile(r"\s*\(([0-9]{1,3})\)((?:\s*\([0-9]{1,3} [^\s()]+\))*)\s*")


def read(text: str) -> Contents:
    sections = _sections(text)
    chosen = next((name for name in _READ[: -len(_LINES)] if sections.get(name)), None)
    if chosen is None:
        raise InputError("a polymake file needs POINTS, VERTICES, INEQUALITIES or FACETS")
    first = sections[chosen][0]
    dimension = checked_dimension(len(first.text.split()) - 1, first)
    points, lines, inequalities, equations = (
        {_row(line, dimension): line for name in names for line in sections.get(name, [])}
        for names in (_POINTS, _LINES, _INEQUALITIES, _EQUATIONS)
    )
    for row, line in (points | lines).items():
        if row[-1] < 0 or (row[-1] and row in lines):
            raise line.error("a point starts with a positive number, and a ray or a line with 0")
    if points and not any(row[-1] for row in points):
        raise first.error("these are all rays; add a point, which starts with 1")

    constraints = [*map(Condition, inequalities), *(Condition(row, "=") for row in equations)]
    kind = next((name for name in _INEQUALITIES if sections.get(name)), "equations")
    cut = Contents(f"polymake {kind.lower()}", constraints)
    if not points or (inequalities and dimension != 2):
        for row, line in [*lines.items()][: limits.VARIABLES]:
            if any(sum(map(mul, row, c.row)) for c in constraints):
                raise line.error("this line does not lie in the set that the constraints give")
        return contents.in_dimension(dimension, first, cut)
    rows: list[FileRow] = [*points, *lines, *map(negated, lines)]
    found = Contents(f"polymake {chosen.lower()}", generators=rows)
    if constraints:  # they should describe the same set, and if they do there is no doubt
        other = cut if inequalities else found._replace(constraints=constraints)
        reason = f"the {chosen} were read, but the file’s constraints describe another set"
        found = found._replace(doubts=(Doubt(reason, "Use the constraints", other),))
    return contents.in_dimension(dimension, first, found)


def _sections(text: str) -> dict[str, list[FileLine]]:
    """The rows of each matrix that describes the set. The other properties follow from these."""
    sections: dict[str, list[FileLine]] = {}
    name = ""
    for line in _names_and_rows(text):
        if heading := _NAME.fullmatch(line.text):
            name = heading[1]
            if name.startswith("_type") and "Polytope" not in name:
                raise line.error(f"only a Polytope is read, and this is {quote(name[6:])}")
            if name in sections:
                raise line.error(f"{name} occurs again; {SEVERAL}")
            if name in _READ:
                sections[name] = []
            elif _UNKNOWN.fullmatch(name):
                raise line.error(f"{quote(name)} is no property of polymake’s, and is not read")
        elif name in sections:
            sections[name].append(_dense(line))
    return sections


def _names_and_rows(text: str) -> Iterator[FileLine]:
    """The lines, where a name and a first row that share one are taken apart."""
    for line in without_comments(content_lines(text, ("#",))):
        both = _NAME_BEFORE_ROW.fullmatch(line.text)
        yield from (line._replace(text=part) for part in (both.groups() if both else [line.text]))


def _dense(line: FileLine) -> FileLine:
    """The sparse row “(3) (0 1) (2 5)” is “1 0 5”."""
    if not (sparse := _SPARSE.fullmatch(line.text)):
        return line
    entries = {int(i): z for i, z in re.findall(r"\(([0-9]+) (\S+?)\)", sparse[2])}
    if max(entries, default=0) >= int(sparse[1]):
        raise line.error(f"a row of {sparse[1]} numbers has no entry {max(entries, default=0)}")
    return line._replace(text=" ".join(entries.get(i, "0") for i in range(int(sparse[1]))))


def _row(line: FileLine, dimension: int) -> FileRow:
    if len(line.text.split(None, dimension + 1)) != dimension + 1:
        raise line.error(f"expected a row of {dimension + 1} numbers")
    return constant_last(Words([line]).row(dimension + 1, 0, None))
