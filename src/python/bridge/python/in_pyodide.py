"""The transport for Pyodide. Its other half is `transport/pyodide.ts`."""

import ast
import json
import sys
from collections.abc import Callable, Sequence
from typing import Any

from pyodide import ffi  # pyright: ignore[reportMissingImports]

from . import session, state
from .loans import Call
from .plans import bare_types
from .state import Json, Packet

as_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def sealed(packet: Packet) -> Any:
    return ffi.to_js([as_json(packet[0]), *packet[1]])


def opened(message: Any, attachments: Sequence[Any] = ()) -> Packet:
    text = message if type(message) is str else message.to_bytes()
    # Pyodide has turned each of its own proxies among the attachments into the object that it stands for.
    return json.loads(text), [each.to_bytes() if isinstance(each, ffi.JsBuffer) else each for each in attachments]


def send(*packet: Any) -> Any:
    return sealed(session.serve(opened(*packet)))


SHORTCUT = """
def call({parameters}):
    try:
        result = {callee}({arguments})
        if result is None or type(result) is usual or type(result) in bare:
            return result
    except BaseException as error:
        return finished(raised(error))
    box = [result]
    del result
    return finished(returned(box, plan, Call(is_live)))
"""
FORMS = {"bare": "{}", "float": "float({})", "held": "objects[{}]"}


def shortcut(text: str) -> Callable[..., Any]:
    """A function for one shape of call. Users' names are put into the parsed tree, and never into its text."""
    shape: Json = json.loads(text)
    target, member, forms, keywords = shape["target"], shape["name"], shape["forms"], shape["keywords"]
    parameters = [f"value{index}" for index in range(len(forms))]
    prefixes = [""] * (len(forms) - len(keywords)) + ["keyword="] * len(keywords)
    arguments = [prefix + FORMS[form].format(name) for prefix, form, name in zip(prefixes, forms, parameters)]
    source = SHORTCUT.format(
        parameters=", ".join(["key"] * (target is None) + parameters),
        callee=("objects[key]" if target is None else "owner") + (".member" if member else ""),
        arguments=", ".join(arguments),
    )
    tree, names = ast.parse(source), iter(keywords)
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            node.attr = sys.intern(member)
        elif isinstance(node, ast.keyword):
            node.arg = sys.intern(next(names))
    plan = state.plans[shape["result"]]
    bare = bare_types(plan)
    scope: Json = {
        "objects": state.objects,
        "owner": None if target is None else state.objects[target],
        "plan": plan,
        "bare": bare,
        # Comparing the result's type with the likeliest one is faster than finding it in a set.
        "usual": next((each for each in (str, int, float) if each in bare), None),
        "is_live": shape["isLive"],
        "Call": Call,
        "finished": lambda packet: sealed(session.with_dropped(packet)),
        "returned": session.returned,
        "raised": session.raised,
    }
    exec(compile(tree, "<callsig>", "exec"), scope)
    return scope["call"]


def connect(serve: Callable[[Any], Sequence[Any]]) -> Any:
    # Older versions have none.
    state.null = getattr(ffi, "jsnull", None)
    state.send = lambda packet: opened(*serve(sealed(packet)))
    return ffi.to_js([ffi.create_proxy(send), ffi.create_proxy(shortcut)])
