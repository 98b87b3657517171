"""Install into a fresh environment, with no network and no SymPy, and run with a bare PATH."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import hatchling
import pytest

from oracle import ROOT


def run(*command, cwd, **environment):
    inherited = {name: text for name, text in os.environ.items() if not name.startswith("PYTHON")}
    done = subprocess.run(command, cwd=cwd, env=inherited | environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode()


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT)
    return next(folder.glob("carlitz-*-py3-none-any.whl"))


def installed(folder, *source, **environment):
    """The results and the figure that the installed command gives."""
    home = folder / "venv"
    venv.create(home, symlinks=os.name != "nt")
    scripts = Path(sysconfig.get_path("scripts", "venv", {"base": home}))
    pip = sys.executable, "-m", "pip", "--python", home, "install", "--no-cache-dir"
    run(*pip, "--no-index", "--no-deps", "--no-compile", *source, cwd=folder, **environment)
    arguments = "polygon", "vertices=(0,0), (7/2,0), (1,5/3)", "--brief", "--svg", "p.svg"
    out = run(scripts / "carlitz", *arguments, cwd=folder, PATH=str(scripts))
    return out.splitlines()[0], ElementTree.parse(folder / "p.svg").getroot().get("role")


def test_the_wheel_holds_the_package_and_its_types(wheel):
    with ZipFile(wheel) as archive:
        names = archive.namelist()
        metadata = archive.read(next(n for n in names if n.endswith("/METADATA"))).decode()
    assert "carlitz/py.typed" in names
    assert all(name.startswith(("carlitz/", "carlitz-")) for name in names)
    assert "Requires-Dist: sympy" in metadata and "Provides-Extra: fast" in metadata


def test_from_the_wheel(wheel, tmp_path):
    assert installed(tmp_path, wheel) == ("count = 6", "img")


@pytest.mark.skipif(not (shutil.which("git") and (ROOT / ".git").exists()), reason="needs a clone")
def test_from_a_git_url(tmp_path):
    # The build borrows our hatchling, where pip would download one. It builds the last commit.
    source = "--no-build-isolation", "--ignore-installed", f"git+{ROOT.resolve().as_uri()}"
    backend = str(Path(hatchling.__file__).parent.parent)
    assert installed(tmp_path, *source, PYTHONPATH=backend) == ("count = 6", "img")
