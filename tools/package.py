"""Carlitz's wheel on the site, with the index by which micropip finds it (PEP 503)."""

from hashlib import sha256

from tools.archives import Files
from tools.environment import build_python
from tools.steps import CACHE, ROOT, files_in, make_empty, run, step

_BUILT = CACHE / "package"


def index() -> Files:
    """The wheel's name changes with each release, and the address of the index never does."""
    sources = [ROOT / name for name in ("pyproject.toml", "README.md", "LICENSE")]
    step("Building Carlitz's wheel", [*sources, *files_in(ROOT / "py")], _BUILT, _build)
    (wheel,) = _BUILT.glob("*.whl")
    data = wheel.read_bytes()
    link = f'<a href="{wheel.name}#sha256={sha256(data).hexdigest()}">{wheel.name}</a>'
    page = f'<!doctype html>\n<html lang="en"><title>Wheels of Carlitz</title>{link}</html>\n'
    return {"simple/carlitz/index.html": page.encode(), f"simple/carlitz/{wheel.name}": data}


def _build() -> None:
    make_empty(_BUILT)
    run(build_python(), "-m", "hatchling", "build", "-t", "wheel", "-d", _BUILT, quiet=True)
