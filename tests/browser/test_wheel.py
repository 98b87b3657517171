"""Carlitz's wheel on the site, installed by micropip in Pyodide as it is shipped."""

import json
import shutil

import pytest

import carlitz as cz
from tools.runtime import PYODIDE, wheel
from tools.server import serving

RUN = """async ([micropip, code]) => {
  const pyodide = await (await import("./pyodide.mjs")).loadPyodide();
  await pyodide.loadPackage(micropip);
  return pyodide.runPythonAsync(code);
}"""


@pytest.fixture
def stock(tmp_path):
    """Pyodide on a second origin, with no packages, and an index that stands for PyPI."""
    for file in [*PYODIDE.glob("py*"), wheel("micropip")]:
        shutil.copy(file, tmp_path)
    for project in ("sympy", "mpmath"):
        (folder := tmp_path / "simple" / project).mkdir(parents=True)
        name = shutil.copy(wheel(project), folder / wheel(project).name).name
        (folder / "index.html").write_text(f'<a href="{name}">{name}</a>', encoding="utf-8")
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_bytes())
    (tmp_path / "pyodide-lock.json").write_text(json.dumps({**lock, "packages": {}}), "utf-8")
    (tmp_path / "index.html").write_text("<!doctype html>", encoding="utf-8")
    with serving(tmp_path) as address:
        yield address


def test_micropip_installs_it_with_sympy(new_page, stock, open_site):
    page = new_page()
    page.goto(stock)
    code = f"""
import micropip
await micropip.install("carlitz", index_urls=["{open_site}simple", "{stock}simple"])
import carlitz as cz
f"{{cz.__version__}} {{cz.dedekind_sum(5, 7)}} {{cz.dedekind_rademacher_sum(5, 7, 'sqrt(2)')}}"
"""
    expected = f"{cz.__version__} -1/14 {cz.dedekind_rademacher_sum(5, 7, 'sqrt(2)')}"
    assert page.evaluate(RUN, [stock + wheel("micropip").name, code]) == expected
