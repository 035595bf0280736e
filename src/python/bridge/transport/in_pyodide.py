"""The transport for Pyodide. Its other half is `pyodide.ts`."""

import ast
import json
import sys
from collections.abc import Callable, Sequence
from typing import Any

from pyodide import ffi  # pyright: ignore[reportMissingImports]

from ..python import packets, session, state
from ..python.loans import Call
from ..python.plans import bare_types
from ..python.state import Json, Packet
from ..python.views import ACTIONS

as_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
from_json = json.JSONDecoder().raw_decode


def sealed(packet: Packet) -> Any:
    """Most packets have no attachments, and a string crosses much faster than an array."""
    return ffi.to_js([as_json(packet[0]), *packet[1]]) if packet[1] else as_json(packet[0])


def opened(message: Any, attachments: Sequence[Any] = ()) -> Packet:
    text = message if type(message) is str else message.to_bytes().decode()
    # Pyodide has turned each of its own proxies among the attachments into the object that it stands for.
    return from_json(text)[0], [each.to_bytes() if isinstance(each, ffi.JsBuffer) else each for each in attachments]


def finished(packet: Packet) -> Any:
    """The packet from a shortcut. It is always an array, since a string is a result."""
    return ffi.to_js([as_json(packets.with_dropped(packet)[0]), *packet[1]])


def send(*packet: Any) -> Any:
    return sealed(session.serve(opened(*packet)))


SHORTCUT = """
def call({parameters}):
    try:
        result = {expression}
        if result is None or type(result) is usual or type(result) in bare:
            return result
    except BaseException as error:
        return finished(raised(error))
    box = [result]
    del result
    return finished(returned(box, plan, Call(is_live)))
"""
EXPRESSIONS = {"call": "{target}({arguments})", "get": "{target}", "view": "action({target}, {arguments})"}
FORMS = {"bare": "{}", "float": "float({})", "held": "objects[{}]"}


def shortcut(text: str) -> Callable[..., Any]:
    """A function for one shape of call. Users' names are put into the parsed tree, and never into its text."""
    shape: Json = json.loads(text)
    target, member, forms, keywords = shape["target"], shape["name"], shape["forms"], shape["keywords"]
    parameters = [f"value{index}" for index in range(len(forms))]
    prefixes = [""] * (len(forms) - len(keywords)) + ["keyword="] * len(keywords)
    arguments = [prefix + FORMS[form].format(name) for prefix, form, name in zip(prefixes, forms, parameters)]
    subject = ("objects[key]" if target is None else "owner") + (
        ".member" if member and shape["kind"] != "view" else ""
    )
    source = SHORTCUT.format(
        parameters=", ".join(["key"] * (target is None) + parameters),
        expression=EXPRESSIONS[shape["kind"]].format(target=subject, arguments=", ".join(arguments)),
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
        "action": ACTIONS.get(member),
        "finished": finished,
        "returned": packets.returned,
        "raised": packets.raised,
    }
    exec(compile(tree, "<callsig>", "exec"), scope)
    return scope["call"]


def connect(serve: Callable[[Any], Any]) -> Any:
    # Older versions have none.
    state.null = getattr(ffi, "jsnull", None)

    def send_errand(packet: Packet) -> Packet:
        answer = serve(sealed(packet))
        return opened(answer) if type(answer) is str else opened(*answer)

    state.send = send_errand
    return ffi.to_js([ffi.create_proxy(send), ffi.create_proxy(shortcut)])
