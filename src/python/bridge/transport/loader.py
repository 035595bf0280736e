"""Imports the bridge's other `.py` files into Pyodide, from their text.

They keep a connection's state in their globals, so each connection gets a package of its own.
"""

import importlib
import importlib.abc
import importlib.machinery
import itertools
import json
import sys
import types
from typing import Any


class Package(importlib.abc.Loader):
    def __init__(self, name: str, files: dict[str, str]) -> None:
        self.packages = {name, *(f"{name}.{module.partition('.')[0]}" for module in files)}
        self.texts = dict.fromkeys(self.packages, "") | {f"{name}.{module}": text for module, text in files.items()}

    def find_spec(self, name: str, *_: object) -> importlib.machinery.ModuleSpec | None:
        return (
            importlib.machinery.ModuleSpec(name, self, is_package=name in self.packages) if name in self.texts else None
        )

    def exec_module(self, module: types.ModuleType) -> None:
        # A traceback leaves out the frames that have this file name.
        exec(compile(self.texts[module.__name__], "<callsig>", "exec"), module.__dict__)


def start(files: Any, serve: Any) -> Any:
    name = next(each for number in itertools.count() if (each := f"_callsig{number}") not in sys.modules)
    package: Any = Package(name, json.loads(files.to_bytes()))
    sys.meta_path.insert(0, package)
    try:
        return importlib.import_module(f"{name}.transport.in_pyodide").connect(serve)
    finally:
        sys.meta_path.remove(package)
