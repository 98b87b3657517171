"""Views: pure functions from named text parameters to a JSON document.

A view is a module with a ``VIEW``. Its declaration gives the page its form and its address, and
the command line its arguments.
"""

from importlib import import_module

from carlitz.documents.declaration import View
from carlitz.errors import InputError, quote

NAMES = (
    "polynomial",
    "reciprocity",
    "sums",
    "floors",
    "table",
    "triangle",
    "polygon",
    "ehrhart",
    "count",
    "coins",
)


def find(name: str) -> View:
    """The view of this name. Each is imported on first use, which the page's start depends on."""
    if name not in NAMES:
        raise InputError(f"there is no view {quote(name)}; choose from {', '.join(NAMES)}", "view")
    view: View = import_module(f"{__name__}.{name}").VIEW
    return view
