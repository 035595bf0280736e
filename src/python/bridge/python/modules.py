"""The modules and classes of the generated output."""

import importlib.abc
import importlib.machinery
import linecache
import sys
import types
from collections import abc
from typing import Any

from .state import Json

# The tables for instances, by the names of their classes.
generated: dict[str, list[str]] = {}


class Embedded(importlib.abc.Loader):
    """Imports the modules whose text is in the generated output."""

    def __init__(self, sources: dict[str, str]) -> None:
        self.sources = sources

    def find_spec(self, name: str, *_: object) -> importlib.machinery.ModuleSpec | None:
        return importlib.machinery.ModuleSpec(name, self) if name in self.sources else None

    def exec_module(self, module: types.ModuleType) -> None:
        text, file = self.sources[module.__name__], f"{module.__name__}.py"
        linecache.cache[file] = (len(text), None, text.splitlines(True), file)
        exec(compile(text, file, "exec", dont_inherit=True), module.__dict__)


def start(sources: dict[str, str], tables: list[str]) -> None:
    finder: Any = Embedded(sources)
    sys.meta_path.insert(0, finder)
    for table in tables:
        generated.setdefault(table.replace(":", ".").rpartition(".")[2], []).append(table)


def tables_of(cls: type) -> abc.Iterator[str]:
    """The generated classes that this one is, or derives from. A stub may put a class in another module."""
    for base in cls.__mro__:
        for table in generated.get(base.__name__, ()):
            module, path = table.split(":")
            found = sys.modules.get(module)
            for name in path.split("."):
                found = getattr(found, "__dict__", {}).get(name)
            if found is base:
                yield table


def describe(value: Any) -> Json:
    cls, is_class = type(value), isinstance(value, type)
    return {
        "className": cls.__name__,
        "tables": [f"{table}:class" for table in tables_of(value)] if is_class else list(tables_of(cls)),
        "isCallable": callable(value),
        "isClass": is_class,
        "isIterable": isinstance(value, abc.Iterable) or hasattr(cls, "__getitem__"),
        "isIterator": isinstance(value, abc.Iterator),
        "isAsyncIterable": isinstance(value, abc.AsyncIterable),
    }
