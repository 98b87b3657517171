"""Normaliz's ``.in`` files, and its ``.out`` files, whose constraints say the same."""

import re
from fractions import Fraction

from carlitz.checks.reporting import quote
from carlitz.errors import InputError
from carlitz.files import contents
from carlitz.files import normaliz_syntax as syntax
from carlitz.files.contents import FOR_COUNT, ONE, ZERO, Contents, FileRow
from carlitz.files.decoding import FileLine
from carlitz.files.words import NUMBER, Words, matrix_lines
from carlitz.geometry.inequality import Condition, negated
from carlitz.geometry.region import Region

OUTPUT = re.compile(r"^embedding dimension = ([0-9]+)", re.MULTILINE)
_OUTPUT_ITEM = re.compile(
    r"([0-9]+) (support hyperplanes|equations|congruences)(?: of polyhedron.*)?:\s*"
    r"|(grading|dehomogenization):\s*"
)

# How many columns each kind of matrix has beyond the dimension of the ambient space.
_MATRICES = {
    **dict.fromkeys(["cone", "integral_closure", "subspace"], 0),
    **dict.fromkeys(["inequalities", "equations", "strict_inequalities"], 0),
    **dict.fromkeys(["vertices", "inhom_inequalities", "inhom_equations", "congruences"], 1),
    "inhom_congruences": 2,
    "polytope": -1,
}
_VECTORS = ("grading", "dehomogenization", "signs", "strict_signs")
_INHOMOGENEOUS = re.compile("vertices|inhom_.*|strict_.*")
_HOMOGENEOUS = ("polytope", "dehomogenization", "hom_constraints")
_SETTING = re.compile(
    "expansion_degree|nr_coeff_quasipol|face_codim_bound|decimal_digits|block_size_hollow_tri"
)
_GOAL = re.compile("(?!Nonnegative$|NoPosOrthDef$)[A-Z][A-Za-z0-9]+")


def read(text: str) -> Contents:
    if output := "amb_space" not in text and OUTPUT.search(text):
        text = _as_input(text, output[1])
    words = syntax.words_of(text)
    if (word := words.take("“amb_space”")) != "amb_space":
        raise words.error(f"a Normaliz file starts with “amb_space”, not with {quote(word)}")
    project = _Project(words)
    while words.peek():
        project.read_item(words.take())
    return project.contents()


def _as_input(output: str, dimension: str) -> str:
    """The constraints of an output file under their input keywords, each on its old line."""
    lines, kept = [], False
    for line in output.split("\n"):
        if item := _OUTPUT_ITEM.fullmatch(line):
            kept = item[3] != "grading" or "dehomogenization:" not in output
            line = item[3] or f"{item[2].replace('support hyperplanes', 'inequalities')} {item[1]}"
        elif re.search("[a-z*]", line):
            kept = False
        lines.append(line * kept)
    if not any(line.startswith("inequalities") for line in lines):
        raise InputError("this output of Normaliz lists no support hyperplanes; run it with -s")
    return f"amb_space {dimension} " + "\n".join(lines)


class _Project:
    """The items read so far. A row has an entry for each coordinate, and then a constant."""

    def __init__(self, words: Words) -> None:
        self.words = words
        self.seen = {"amb_space": words.last}
        self.dimension: int | None = None
        if not words.skip("auto"):
            self.dimension = words.checked(words.natural("a dimension or “auto”"))
        self.generators: list[FileRow] | None = None
        self.constraints: list[Condition[Fraction]] = []
        self.grading: FileRow = ()
        self.inhomogeneous = False
        self.default_orthant = True

    def read_item(self, keyword: str) -> None:
        words, line = self.words, self.words.last
        self.seen[keyword] = line
        self.inhomogeneous |= bool(_INHOMOGENEOUS.fullmatch(keyword))
        if keyword in _MATRICES:
            rows = syntax.matrix(words, self._width(_MATRICES[keyword]))
            if rows:
                self.dimension = words.checked(len(rows[0]) - _MATRICES[keyword])
            self._add_matrix(line, rows)
        elif keyword in _VECTORS:
            row = syntax.vector(words, self.dimension)
            self.dimension = words.checked(len(row))
            self._add_vector(line, row)
        elif keyword in ("constraints", "hom_constraints"):
            for statement in syntax.constraints(words, self._width(-(keyword != "constraints"))):
                self._add_statement(line, statement)
        elif keyword == "total_degree":
            self._add_vector(line, [ONE] * syntax.known_width(words, self.dimension))
        elif keyword == "nonnegative":
            self.default_orthant = False
        elif keyword == "polynomial":  # a weight, which leaves the set alone
            syntax.statement(words)
        elif _SETTING.fullmatch(keyword):
            words.number()
        elif NUMBER.fullmatch(keyword):
            raise line.error(f"{quote(keyword)} is left over; check the number of rows above it")
        elif not self._is_goal(keyword):
            raise line.error(f"the keyword {quote(keyword)} is not read")

    def _is_goal(self, keyword: str) -> bool:
        """Whether the word only tells Normaliz what to compute."""
        following = self.words.peek()
        return bool(_GOAL.fullmatch(keyword)) and following != "[" and not following.isdigit()

    def contents(self) -> Contents:
        n, start, seen = self.dimension, self.seen["amb_space"], self.seen
        if n is None:
            raise start.error("no matrix gives the dimension that “amb_space auto” leaves open")
        constraints, generators = self.constraints, self.generators
        if not (constraints or generators or "nonnegative" in seen or "inequalities" in seen):
            raise start.error("the file has no generators or constraints after this line")
        orthant = generators is None and self.default_orthant
        if orthant or "nonnegative" in seen:
            constraints += [Condition(contents.unit(i, n)) for i in range(n)]

        description = "Normaliz generators" + ", cut by constraints" * bool(constraints)
        if generators is None:
            where = f", in the positive {'quadrant' if n == 2 else 'orthant'} by default"
            description = "Normaliz constraints" + where * orthant
        found = Contents(description, constraints, generators, dimension=n)
        if any(c.relation == "mod" for c in constraints):
            unfit = f"{seen['~'].place}: a congruence describes no polygon; {FOR_COUNT}"
            found = found._replace(unfit=unfit)

        if section := self._section(n):
            if section.text == "polytope" or self.grading == contents.unit(n - 1, n - 1):
                return _at_height_one(found, section)
            return _at_each_degree(found, section, self.grading)
        if generators is not None and not any(row[-1] for row in generators):
            generators.append(contents.unit(n, n))
        cone = n == 3 and not self.inhomogeneous
        hint = "for the cone over a polygon, add “grading 0 0 1”" * cone
        return contents.in_dimension(n, start, found, hint)

    def _section(self, n: int) -> FileLine | None:
        """The item, if any, by which the set is a section of a cone."""
        seen = self.seen
        cone = next((seen[keyword] for keyword in _HOMOGENEOUS if keyword in seen), None)
        if cone and self.inhomogeneous:
            raise cone.error(f"{quote(cone.text)} is not read beside inhomogeneous input")
        section = seen.get("dehomogenization") or seen.get("grading") or seen.get("total_degree")
        if self.inhomogeneous or not section or not (cone or n > 2):
            return seen.get("polytope")
        return section

    def _width(self, extra: int) -> int | None:
        return None if self.dimension is None else self.dimension + extra

    def _add_matrix(self, line: FileLine, rows: list[list[Fraction]]) -> None:
        keyword = line.text
        if keyword == "strict_inequalities" and any(z.denominator > 1 for r in rows for z in r):
            raise line.error("“strict_inequalities” takes only integers")
        if keyword == "vertices" and any(row[-1] <= 0 for row in rows):
            raise line.error("the last entry of a row of “vertices” must be positive")
        moduli = [row.pop() if keyword.endswith("congruences") else None for row in rows]
        ending = {"polytope": [ONE, ZERO], "strict_inequalities": [-ONE]}.get(keyword, [ZERO])
        whole = [(*row, *ending)[: self._width(1)] for row in rows]
        if keyword.endswith("inequalities"):
            self._add_inequalities(whole)
        elif keyword.endswith(("equations", "congruences")):
            for row, modulus in zip(whole, moduli, strict=True):
                self._add_equation(line, row, modulus)
        else:
            whole += [negated(row) for row in whole if keyword == "subspace"]
            self.generators = self.generators or []
            self.generators += whole

    def _add_inequalities(self, rows: list[FileRow]) -> None:
        self.default_orthant = False
        self.constraints += map(Condition, rows)

    def _add_equation(self, line: FileLine, row: FileRow, modulus: Fraction | int | None) -> None:
        if modulus == 0:
            raise line.error("the modulus of a congruence must not be 0")
        if modulus:
            self.seen["~"] = line
        self.constraints.append(Condition(row, "mod", modulus) if modulus else Condition(row, "="))

    def _add_vector(self, line: FileLine, row: list[Fraction]) -> None:
        if line.text in ("grading", "total_degree", "dehomogenization"):
            if line.text == "dehomogenization" or "dehomogenization" not in self.seen:
                self.grading = tuple(row)
            return
        if any(sign not in (-1, 0, 1) for sign in row):
            raise line.error(f"the entries of {quote(line.text)} are -1, 0 or 1")
        bound = -ONE if line.text == "strict_signs" else ZERO
        for i, sign in enumerate(row):
            if sign:  # signs that are all 0 leave the default orthant in force
                self._add_inequalities([(*(sign * (i == j) for j in range(len(row))), bound)])

    def _add_statement(self, line: FileLine, statement: Condition[Fraction]) -> None:
        row, relation, modulus = statement
        strict = relation == ">"
        if line.text == "hom_constraints":
            if strict:
                raise self.words.error("“hom_constraints” takes no strict inequalities")
            row = (*row, ZERO)
        elif row[-1] or strict:
            self.inhomogeneous = True
        if relation in ("=", "mod"):
            self._add_equation(self.words.last, row, modulus if relation == "mod" else None)
        else:  # Normaliz takes “< η” as “≤ η − 1”, before it clears any denominators
            self._add_inequalities([(*row[:-1], row[-1] - strict)])


def _at_height_one(cone: Contents, section: FileLine) -> Contents:
    """The section at which the last coordinate is 1. That coordinate becomes the constant."""
    n = cone.dimension - 1
    constraints = [c._replace(row=c.row[:-1]) for c in cone.constraints]
    constraints = [c for c in constraints if c != Condition(contents.unit(n, n))]
    generators = cone.generators and [row[:-1] for row in cone.generators]
    if any(row[-1] < 0 for row in generators or ()):
        raise section.error("the last entry of each generator must be positive or 0")
    found = cone._replace(constraints=constraints, generators=generators, dimension=n)
    return contents.in_dimension(n, section, found)


def _at_each_degree(cone: Contents, section: FileLine, grading: FileRow) -> Contents:
    """A dehomogenization is 1, and a grading is the parameter n, as in the Hilbert function."""
    only = f"{quote(section.text)} is read only as the last coordinate, 0 … 0 1"
    if cone.generators is not None:
        raise section.error(f"{only}, beside generators; state another under “inhom_equations”")
    if section.text == "dehomogenization":
        constraints = [*cone.constraints, Condition((*grading, -ONE), "=")]
        return contents.in_dimension(
            cone.dimension, section, cone._replace(constraints=constraints)
        )
    constraints = [c._replace(row=(*c.row, ZERO)) for c in cone.constraints]
    return cone._replace(
        description=f"{cone.description}, with the grading as the parameter n",
        constraints=[*constraints, Condition((*grading, -ONE, ZERO), "=")],
        parameter="n",
        unfit=f"{section.place}: for a polygon, {only}; {FOR_COUNT}",
    )


def text(region: Region, note: str = "") -> str:
    equations, inequalities = contents.equations_and_inequalities(region)
    lines = [f"/* {note} */"] if note else []
    # Even with no rows, this matrix keeps Normaliz from assuming the positive quadrant.
    lines += ["amb_space 2", f"inhom_inequalities {len(inequalities)}"]
    lines += matrix_lines(plane[:3] for plane in inequalities)
    if equations:
        lines += [f"inhom_equations {len(equations)}", *matrix_lines(p[:3] for p in equations)]
    return "\n".join([*lines, ""])
