"""Imports modules, and prints as JSON the names that CPython has bound. Usage: python names.py MODULE..."""

import dataclasses
import importlib
import inspect
import json
import symtable
import sys
import types
from annotationlib import Format


def is_public(name):
    return not name.startswith("_")


def public_names(module):
    """Those in `__all__`, those that it assigns or defines, and for a package what it has from within itself."""
    file = getattr(module, "__file__", None) or ""
    symbols = symtable.symtable(open(file, "rb").read(), file, "exec").get_symbols() if file.endswith(".py") else []
    own = {each.get_name() for each in symbols if each.is_assigned() and not each.is_imported()}

    def is_from_within(value):
        home = value.__name__ if isinstance(value, types.ModuleType) else getattr(value, "__module__", None)
        return hasattr(module, "__path__") and value is not module and f"{home}.".startswith(f"{module.__name__}.")

    found = {name for name, value in vars(module).items() if name in own or is_from_within(value)}
    listed = {name for name in getattr(module, "__all__", ()) if hasattr(module, name)}
    return sorted(filter(is_public, found | listed))


def is_standard(cls):
    return cls.__module__.partition(".")[0] in sys.stdlib_module_names


def described(cls):
    own = [each for each in cls.__mro__ if not is_standard(each)]
    # `dir()` of a class cannot show what only its instances have.
    later = {
        name
        for each in cls.__mro__
        for name in (*vars(each).get("__static_attributes__", ()), *inspect.get_annotations(each, format=Format.STRING))
    }
    fields = {each.name for each in dataclasses.fields(cls)} if dataclasses.is_dataclass(cls) else set()
    return {
        "mro": [each.__name__ for each in own],
        "public": sorted({name for each in own for name in vars(each) if is_public(name)}),
        "all": sorted({*dir(cls), *type.__dir__(cls), *later, *fields}),
        "isOpen": any("__getattr__" in vars(each) for each in cls.__mro__),
    }


def survey(names):
    """The modules, and those that are attributes of theirs."""
    found, tops = {}, {name.partition(".")[0] for name in names}
    for name in names:
        waiting = [importlib.import_module(name)]
        for module in waiting:
            if module.__name__ not in found and module.__name__.partition(".")[0] in tops:
                found[module.__name__] = public = public_names(module)
                waiting += [value for each in public if isinstance(value := vars(module).get(each), types.ModuleType)]
    return found


def main():
    modules = {}
    for name, public in survey(sys.argv[1:]).items():
        module = sys.modules[name]
        values = {each: getattr(module, each) for each in public}
        modules[name] = {
            "public": public,
            "all": sorted({*dir(module), *vars(module), *public}),
            "modules": {key: each.__name__ for key, each in values.items() if isinstance(each, types.ModuleType)},
            "classes": {key: described(each) for key, each in values.items() if type in type(each).__mro__},
        }
    json.dump(modules, sys.stdout)


if __name__ == "__main__":
    main()
