"""Other libraries' objects, known by their protocols so that none of them is imported."""

from typing import Any

from carlitz.errors import InputError


def as_sympy(value: Any) -> Any:
    """A SymPy object, or what another library's object becomes in SymPy; or else None."""
    if hasattr(value, "free_symbols") and type(value).__module__.startswith("sympy."):
        return value
    if not hasattr(value, "_sympy_"):
        return None
    try:
        return value._sympy_()
    except (TypeError, ValueError, NotImplementedError):
        return None


def expression_text(expression: Any) -> tuple[str, list[str]]:
    """A SymPy expression or relation as the grammar's text, and the names of its symbols."""
    from carlitz.arithmetic import symbolic

    if any(getattr(atom, "is_Float", False) for atom in expression.atoms()):
        raise InputError("a SymPy Float is not exact; use Rational, or text such as “x/3”")
    return symbolic.text(expression), sorted(map(str, expression.free_symbols))
