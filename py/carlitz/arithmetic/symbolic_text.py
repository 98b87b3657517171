"""SymPy's expressions as text and as LaTeX. Importing this module loads SymPy."""

from fractions import Fraction
from typing import Any

from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from carlitz.arithmetic.digits import integer_text, rational_text
from carlitz.checks.reporting import quote
from carlitz.errors import InputError


def text(expression: Any, portable: bool = False) -> str:
    """Any SymPy expression, as the grammar writes it."""
    printer = _PortablePrinter() if portable else _TextPrinter()
    return str(printer.doprint(expression)).replace("**", "^")


def latex(expression: Any) -> str:
    return str(_LatexPrinter().doprint(expression))


# SymPy's printers call str() on integers, which Python refuses past 4,300 digits.
class _TextPrinter(StrPrinter):  # type: ignore[misc]
    def _print_Rational(self, n: Any) -> str:
        return rational_text(Fraction(int(n.p), int(n.q)))

    _print_Integer = _print_Rational

    def _print_Exp1(self, _: Any) -> str:
        return "exp(1)"

    def _print_Relational(self, x: Any) -> str:
        return f"{self._print(x.lhs)} {x.rel_op} {self._print(x.rhs)}"

    def _print_And(self, x: Any) -> str:
        return f"({' and '.join(map(self._print, x.args))})"

    def _print_Or(self, x: Any) -> str:
        return f"({' or '.join(map(self._print, x.args))})"

    def _print_Not(self, x: Any) -> str:
        return f"(not ({self._print(x.args[0])}))"

    def _print_Implies(self, x: Any) -> str:
        return str(self._print(x.to_nnf(simplify=False)))

    _print_Xor = _print_Equivalent = _print_ITE = _print_Implies

    def _print_Contains(self, x: Any) -> str:
        element, values = x.args
        if not hasattr(values, "as_relational"):
            raise InputError(f"the set {quote(str(values))} is not read; give its bounds")
        return str(self._print(values.as_relational(element)))

    def _print_Piecewise(self, _: Any) -> str:
        raise InputError("Piecewise is not read; write its cases with Or and And")

    def _print_BooleanTrue(self, _: Any) -> str:
        return "0 = 0"

    def _print_BooleanFalse(self, _: Any) -> str:
        return "0 = 1"


class _PortablePrinter(_TextPrinter):
    def _print_Pi(self, _: Any) -> str:
        return "acos(-1)"  # PARI/GP spells it Pi, and the other two pi.

    def _print_cot(self, x: Any) -> str:
        return f"(1/tan({self._print(x.args[0])}))"  # and this cotan.


class _LatexPrinter(LatexPrinter):  # type: ignore[misc]
    def _print_Rational(self, n: Any) -> str:
        top = integer_text(abs(int(n.p)))
        body = top if n.q == 1 else rf"\frac{{{top}}}{{{integer_text(int(n.q))}}}"
        return "-" + body if n.p < 0 else body
