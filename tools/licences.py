"""The licences of Carlitz and of what its site bundles, as one text."""

import json
import sys
import sysconfig
from pathlib import Path

from tools.archives import unzipped
from tools.environment import NODE_MODULES
from tools.runtime import wheel
from tools.steps import ROOT

_PYODIDE = """\
Mozilla Public License 2.0, whose text is under micropip below. Its source is at
https://github.com/pyodide/pyodide. It is built with Emscripten (MIT) and contains CPython, with
the libraries that CPython incorporates: https://docs.python.org/3/license.html. Its Python
modules are shipped unchanged but precompiled. Its WebAssembly has one added branch that is never
taken, which tools/wasm.py in the source of Carlitz puts in."""


# markdown-it, what it imports, and the writer of zip files.
_FOR_WORKSHEETS = (
    "markdown-it",
    "entities",
    "linkify-it",
    "mdurl",
    "punycode.js",
    "uc.micro",
    "fflate",
)


def text() -> str:
    parts = {
        "Carlitz": (ROOT / "LICENSE").read_text(encoding="utf-8"),
        f"Pyodide {_npm_version('pyodide')}": _PYODIDE,
        "Python": _python_licence(),
        f"KaTeX {_npm_version('katex')}, with its fonts": _npm_licence("katex"),
        **{f"{name} {_npm_version(name)}": _npm_licence(name) for name in _FOR_WORKSHEETS},
    }
    for project in ("micropip", "sympy", "mpmath"):
        files = unzipped(wheel(project))
        texts = [data.decode() for name, data in files.items() if "/LICENSE" in name]
        parts[" ".join(wheel(project).name.split("-")[:2])] = "\n\n".join(texts)
    return "\n\n".join(f"{title}\n{'=' * len(title)}\n\n{body}" for title, body in parts.items())


def _npm_version(package: str) -> str:
    return str(json.loads((NODE_MODULES / package / "package.json").read_bytes())["version"])


def _npm_licence(package: str) -> str:
    return next((NODE_MODULES / package).glob("LICENSE*")).read_text(encoding="utf-8")


def _python_licence() -> str:
    """Pyodide's package lacks it, so it is taken from the Python that runs the build."""
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (file := Path(folder, "LICENSE.txt")).exists():
            return file.read_text(encoding="utf-8")
    return "Python Software Foundation License 2: https://docs.python.org/3/license.html"
