"""Module paths of earlier releases, which stored pickles and released programs still name."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_MOVED = {
    "carlitz.ehrhart.quasipolynomial": "carlitz.quasipolynomial",
    "carlitz.ehrhart.series": "carlitz.series",
    "carlitz.formats.reading": "carlitz.reading",
    "carlitz.formats.writing": "carlitz.writing",
    "carlitz.geometry.polygon": "carlitz.polygon",
    "carlitz.geometry.transform": "carlitz.polygon",
}


class FormerPaths:
    """A finder for ``sys.meta_path``. Importing a former path gives the present module itself."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in _MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(_MOVED[module.__name__])
