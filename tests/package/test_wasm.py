"""The change to Pyodide's WebAssembly. Every browser test runs the result."""

import pytest

from tools import wasm
from tools.runtime import PYODIDE

STOCK = PYODIDE / "pyodide.asm.wasm"


@pytest.mark.skipif(not STOCK.exists(), reason="needs the build's node_modules")
def test_one_function_gains_a_few_bytes_at_its_start_and_all_else_is_kept():
    def parts(module):
        for kind, data in wasm._sections(module):
            code = wasm._Reader(data)
            yield from [code.block() for _ in range(code.number())] if kind == 10 else [data]

    stock = STOCK.read_bytes()
    pairs = zip(parts(stock), parts(wasm.with_steady_loop(stock)), strict=True)
    ((old, new),) = [(old, new) for old, new in pairs if old != new]
    added = len(new) - len(old)
    assert len(old) > 50_000 and 0 < added < 25  # only the interpreter's loop is that long
    assert any(new[:i] + new[i + added :] == old for i in range(40))
