"""Finds the part of a plan that is for a Python value."""

import functools
from collections import abc
from typing import Any

from .modules import tables_of
from .state import Plan

PLAIN = frozenset({type(None), bool, int, float, str})


class JavaScriptMap(dict[Any, Any]):
    """A Map that was given for a type variable. Its keys alone would make an object of it on its way back."""


def frozen(plan: Any) -> Plan:
    return tuple(map(frozen, plan)) if type(plan) is list else plan


def kind_of(plan: Plan) -> str:
    return plan if isinstance(plan, str) else plan[0]


@functools.cache
def bare_types(plan: Plan) -> frozenset[type | None]:
    """The types whose values need no conversion under this plan."""
    if plan == "any" or kind_of(plan) == "union":
        return PLAIN - {bool, int} if "float" in plan[1:] and "int" not in plan[1:] else PLAIN
    return frozenset({type(None), {"int": int, "float": float, "str": str}.get(kind_of(plan))})


def has_text_keys(value: abc.Mapping[Any, Any]) -> bool:
    return all(issubclass(key, str) for key in set(map(type, value)))


def suits(value: Any, plan: Plan) -> bool:
    """Whether the value can cross in the form that the plan has."""
    match kind_of(plan):
        case "int":
            return isinstance(value, int)
        case "float":
            return isinstance(value, (int, float))
        case "str":
            return isinstance(value, str)
        case "bytes" | "bytearray":
            return isinstance(value, (bytes, bytearray))
        case "list" | "tuple":
            return isinstance(value, abc.Sequence) and not isinstance(value, (str, bytes))
        case "fixed":
            return isinstance(value, (tuple, list)) and len(value) == len(plan) - 1
        case "set" | "frozenset":
            return isinstance(value, abc.Set)
        case "dict" | "record":
            return isinstance(value, abc.Mapping) and has_text_keys(value)
        case "map":
            return isinstance(value, abc.Mapping)
        case "iterable" | "iterator":
            return isinstance(value, abc.Iterable)
        case "async":
            return isinstance(value, abc.AsyncIterable)
        case "await":
            return isinstance(value, abc.Awaitable)
        case kind:
            return kind == "function" and callable(value)


def chosen(value: Any, members: Any) -> Plan:
    """The member of a union that the value belongs to. A subclass of a container goes to a class that it has."""
    suited = [plan for plan in members if suits(value, plan)]
    if type(value) in PLAIN:
        return "float" if "float" in suited and "int" not in suited else "any"
    classes = [plan for plan in members if kind_of(plan) == "handle"]
    is_builtin = type(value) in (bytes, bytearray, list, tuple, set, frozenset, dict, JavaScriptMap)
    is_declared = not is_builtin and classes and not set(tables_of(type(value))).isdisjoint(each[1] for each in classes)
    if suited and not is_declared:
        # These take what a closer member takes too.
        return min(suited, key=lambda plan: kind_of(plan) in ("map", "iterable", "iterator", "function"))
    if not classes or (is_builtin and "any" in members):
        return "any"
    return classes[0] if len(classes) == 1 else ("union", *classes)
