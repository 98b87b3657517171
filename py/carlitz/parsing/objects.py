"""Other libraries' objects, known by their protocols, so that we depend on none of them."""

from collections.abc import Iterable, Mapping
from importlib import import_module
from itertools import islice
from typing import Any

from carlitz.checks.reporting import quote
from carlitz.errors import InputError

HOLES = "a polygon with holes is not read; take its outline and each hole on their own"
_GEO_PARTS = {"FeatureCollection": "features", "GeometryCollection": "geometries"}


def library(value: object) -> str:
    """The package that defines the value's class, such as "sympy" or "sage"."""
    return type(value).__module__.partition(".")[0]


def as_sympy(value: Any) -> Any:
    """A SymPy object, or what another library's object becomes in SymPy; or else None."""
    if library(value) == "sympy":
        return value if hasattr(value, "free_symbols") else None
    if library(value) == "sage" and hasattr(value, "monomials") and hasattr(value, "variables"):
        sympy = import_module("sympy")  # not every polynomial of Sage's has _sympy_
        if value.base_ring().characteristic() == 0:
            names = sympy.symbols(value.parent().variable_names())
            terms = {
                tuple(k) if len(names) > 1 or isinstance(k, Iterable) else (k,): as_sympy(c)
                for k, c in value.dict().items()
            }
            return None if None in terms.values() else sympy.Poly(terms, *names).as_expr()
    try:
        return value._sympy_()
    except (AttributeError, TypeError, ValueError, NotImplementedError):
        return _algebraic(value) if library(value) == "sage" and hasattr(value, "minpoly") else None


def _algebraic(value: Any) -> Any:
    """An algebraic number of Sage's, as the root of its minimal polynomial that it is."""
    reals, sympy = import_module("sage.rings.qqbar").AA, import_module("sympy")
    try:
        number = reals(value)
    except (TypeError, ValueError):
        raise InputError(
            f"{quote(str(value))} is not real, or its field has no embedding in the reals"
        ) from None
    minimal = number.minpoly()
    place = sum(bool(root < number) for root, _ in minimal.roots(reals))
    return sympy.rootof(sympy.Poly([*map(as_sympy, minimal)][::-1], sympy.Symbol("x")), place)


def expression_text(expression: Any) -> tuple[str, list[str]]:
    """A SymPy expression or relation as the grammar's text, and the names of its symbols."""
    from carlitz.arithmetic import symbolic_text

    if any(getattr(atom, "is_Float", False) for atom in expression.atoms()):
        raise InputError("a SymPy Float is not exact; use Rational, or text such as “x/3”")
    if calls := sorted(
        map(str, expression.atoms(import_module("sympy.core.function").AppliedUndef))
    ):
        raise InputError(f"{quote(calls[0])} is a value of an unknown function; use a symbol")
    return symbolic_text.text(expression), sorted(map(str, symbols_in(expression)))


def symbols_in(expression: Any) -> set[Any]:
    """The free symbols of a SymPy object, less the x that it lists beside x[0]."""
    symbols = set(getattr(expression, "free_symbols", ()))
    return symbols - {symbol.base.label for symbol in symbols if symbol.is_Indexed}


def first_items(value: Any, count: int) -> list[object] | None:
    """The first items of a list of any kind, or None if the value is no list.

    The items of a matrix or a data frame are its rows.
    """
    if type(value) is list or type(value) is tuple:
        return list(value[:count])
    if getattr(value, "is_Matrix", None) is True:  # SymPy's, which has no rows to iterate over
        value = value.tolist() if value.cols > 1 else list(value)
    elif is_frame(value):  # by columns, as a row would make floats of its integers
        value = zip(*(value[name].to_numpy() for name in value.columns), strict=True)
    elif library(value) == "sage" and hasattr(value, "__len__") and hasattr(value, "__getitem__"):
        value = iter(value)
    if not isinstance(value, Iterable) or isinstance(value, (bytes, bytearray, Mapping)):
        return None
    if getattr(value, "shape", None) == ():  # a NumPy array with no axis claims to be iterable
        return None
    return list(islice(value, count))


def is_frame(value: object) -> bool:
    return hasattr(value, "columns") and hasattr(value, "to_numpy")


def geo_points(value: Any) -> Any:
    """The points of a GeoJSON object or of one with ``__geo_interface__``; None for any other."""
    shape = getattr(value, "__geo_interface__", value)
    if not isinstance(shape, Mapping) or "type" not in shape:
        return None
    while isinstance(shape, Mapping):
        kind = str(shape.get("type"))
        parts = shape.get(_GEO_PARTS.get(kind, "coordinates"))
        if kind == "Feature":
            shape = shape.get("geometry")
        elif not isinstance(parts, (list, tuple)):
            break
        elif kind == "Point" or not parts:
            return [parts] if parts else []
        elif kind == "MultiPoint" or (kind == "LineString" and len(parts) == 2):
            return parts
        elif kind in ("LineString", "LinearRing"):
            if kind == "LineString" and parts[0] != parts[-1]:
                raise InputError("this LineString is not closed, so it bounds no polygon")
            return parts[:-1] if len(parts) > 1 and parts[0] == parts[-1] else parts
        elif len(parts) > 1:
            several = f"this {kind} has {len(parts):,} parts; take one at a time"
            raise InputError(HOLES if kind == "Polygon" else several)
        elif kind == "Polygon":
            shape = {"type": "LinearRing", "coordinates": parts[0]}
        elif kind in _GEO_PARTS:
            shape = parts[0]
        elif kind.startswith("Multi"):
            shape = {"type": kind.removeprefix("Multi"), "coordinates": parts[0]}
        else:
            break
    raise InputError("this GeoJSON object holds no polygon, segment or point")
