"""The Python that the site serves, precompiled, in the order in which it is needed.

``core`` has Carlitz and the standard modules that it and Pyodide import. ``rest`` has the other
standard modules and micropip, and comes with the wheels of SymPy and mpmath on first need.
"""

import json
import re
from base64 import urlsafe_b64encode
from hashlib import sha256
from pathlib import Path

from tools import wasm
from tools.archives import Files, unzipped, zipped
from tools.environment import NODE_MODULES, REQUIREMENTS, build_python, node_tool, pip
from tools.steps import CACHE, ROOT, files_in, make_empty, run, step

PYODIDE = NODE_MODULES / "pyodide"
WHEELS = CACHE / "wheels"
RUNTIME = CACHE / "runtime"
_COMPILED = CACHE / "compiled"
_INSIDE = ROOT / "tools" / "inside"
_PACKAGE = ROOT / "py" / "carlitz"
_PYTHON_VERSION = "3.14"

_DEFLATE = """
import deflate, pathlib, sys
file = pathlib.Path(sys.argv[1])
file.write_bytes(deflate.gzip_compress(file.read_bytes(), int(sys.argv[2])))
"""

# Tests, and large parts that nothing on the way to a real number's floor can import.
_UNUSED = re.compile(
    r".*/(tests|benchmarks)/|isympy|.*\.data/|(pydoc_data|_pyrepl|xmlrpc|wsgiref)/"
    r"|sympy/(parsing/(autolev|latex|c|fortran)|physics/(?!units/|__init__|matrices)"
    r"|liealgebras|diffgeom|categories|crypto|holonomic)"
)


def prepare() -> None:
    """Make the ``products``, and page.json in RUNTIME for the page's script."""
    pins = [REQUIREMENTS / "site.txt", PYODIDE / "package.json"]
    scripts = Path(__file__), Path(wasm.__file__), _INSIDE / "precompile.py", _INSIDE / "run.mjs"
    recipe = [*pins, *scripts]
    step("Downloading micropip, SymPy and mpmath", pins, WHEELS, _download)
    step("Precompiling Python's library and SymPy (once)", recipe, _COMPILED, _compile_libraries)
    sources = [*recipe, *files_in(_INSIDE), *files_in(_PACKAGE)]
    step("Precompiling Carlitz and its opening examples", sources, RUNTIME, _assemble)


def products() -> dict[str, Path]:
    return {
        "wasm": _COMPILED / "pyodide.wasm.bin",
        "core": RUNTIME / "core.bin",
        "rest": RUNTIME / "rest.bin",
        **{name: _COMPILED / wheel(name).name for name in ("mpmath", "sympy")},
    }


def _pack(product: str, data: bytes, level: int = 10) -> None:
    """As gzip, since many hosts compress nothing. libdeflate packs 4% tighter than zlib."""
    target = products()[product]
    target.write_bytes(data)
    run(build_python(), "-c", _DEFLATE, target, str(level))


def _download() -> None:
    make_empty(WHEELS)
    target = "--python-version", _PYTHON_VERSION, "--only-binary", ":all:", "--no-deps"
    pip(build_python(), "download", *target, "-r", REQUIREMENTS / "site.txt", "-d", WHEELS)


def wheel(project: str) -> Path:
    return next(WHEELS.glob(f"{project}-*.whl"))


def _inside(library: Path, script: str, *paths: Path) -> None:
    names = [path.relative_to(ROOT).as_posix() for path in (_INSIDE / script, *paths)]
    node_tool("node", _INSIDE / "run.mjs", library, *names)


def _compile(library: Path, **sources: Files) -> None:
    paths = []
    for name, files in sources.items():
        paths += [_COMPILED / f"{name}-source.zip", _COMPILED / f"{name}.zip"]
        paths[-2].write_bytes(zipped({n: d for n, d in files.items() if not _UNUSED.match(n)}))
    _inside(library, "precompile.py", *paths)


def _compile_libraries() -> None:
    make_empty(_COMPILED)
    projects = {name: unzipped(wheel(name)) for name in ("micropip", "sympy", "mpmath")}
    stock = PYODIDE / "python_stdlib.zip"
    _compile(stock, standard=unzipped(stock), **projects)
    for name in ("sympy", "mpmath"):
        products()[name].write_bytes(_rewheel(name))
    _pack("wasm", wasm.with_steady_loop((PYODIDE / "pyodide.asm.wasm").read_bytes()))


def _rewheel(project: str) -> bytes:
    """A wheel whose code is one zip file: that installs many times faster than a thousand files."""
    files = unzipped(_COMPILED / f"{project}.zip")
    code = {name: data for name, data in files.items() if name.startswith(f"{project}/")}
    kept = {name: data for name, data in files.items() if name not in code}
    kept |= {f"{project}.zip": zipped(code), f"{project}.pth": f"{project}.zip\n".encode()}
    record = next(name for name in kept if name.endswith("/RECORD"))
    lines = [
        f"{name},sha256={urlsafe_b64encode(sha256(data).digest()).decode().rstrip('=')},{len(data)}"
        for name, data in kept.items()
        if name != record
    ]
    kept[record] = "\n".join([*lines, f"{record},,", ""]).encode()
    return zipped(kept, compress=True)


def _assemble() -> None:
    make_empty(RUNTIME)
    sources = {p.relative_to(_PACKAGE.parent).as_posix(): p for p in files_in(_PACKAGE)}
    sources["sitecustomize.py"] = _INSIDE / "sitecustomize.py"
    own = {name: path.read_bytes() for name, path in sources.items() if "/command/" not in name}
    _compile(_COMPILED / "standard.zip", own=own)
    core, standard, rest = (
        unzipped(_COMPILED / f"{n}.zip") for n in ("own", "standard", "micropip")
    )

    (_COMPILED / "whole.zip").write_bytes(zipped(core | standard))
    _inside(_COMPILED / "whole.zip", "rehearse.py", _COMPILED / "rehearsal.json")
    findings = json.loads((_COMPILED / "rehearsal.json").read_bytes())
    needed = set(findings["modules"])
    for name, data in standard.items():
        module = name.removesuffix(".pyc").removesuffix("/__init__").replace("/", ".")
        if module in needed:
            core[name] = data
        if name not in core or "/" in name:  # a package must be whole in one archive
            rest[name] = data
    # One gzip stream packs better than a zip's many, and the browser unpacks it faster than Python.
    _pack("core", zipped(core))
    _pack("rest", zipped(rest), level=7)
    (RUNTIME / "page.json").write_text(json.dumps(findings["page"]))
