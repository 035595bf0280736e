"""From Python to JavaScript, as the plan says."""

import array
import functools
import itertools
import json
import math
import traceback
from collections.abc import Iterable
from typing import Any

from . import standins, state
from .modules import describe
from .plans import PLAIN, JavaScriptMap, bare_types, chosen, kind_of, suits
from .state import NOTHING, Json, Plan

# As in `protocol/messages.ts`.
LONG = 16
# A JavaScript number holds each integer below this.
SAFE = 2**53

text_of = functools.cache(json.dumps)
# The number of each description that JavaScript has, by class. A class object has one of its own.
described: dict[tuple[type, bool], int] = {}
tickets = itertools.count()


def plain(value: Any) -> Any:
    if type(value) is int and not -SAFE < value < SAFE:
        return {"kind": "int", "hex": f"{value:x}"}
    if type(value) is float and not math.isfinite(value):
        return {"kind": "float", "value": json.dumps(value)}
    return value


def plan_by_value(value: Any) -> Plan:
    kind = type(value)
    if kind is bytes or kind is bytearray:
        return "bytes"
    if kind is list or kind is tuple:
        return ("list", "any")
    if kind is set or kind is frozenset:
        return ("set", "any")
    if kind is dict or kind is JavaScriptMap:
        return ("dict" if kind is dict and {str}.issuperset(map(type, value)) else "map", "any", "any")
    return "any"


def are_distinct(items: list[Any]) -> bool:
    """A list that holds itself many times would grow at each level that is flattened, until the memory ran out."""
    filled = list(filter(None, items))
    return len(set(map(id, filled))) == len(filled)


class Writer:
    """Makes the values of one message. Nothing is kept until `message` is called."""

    def __init__(self) -> None:
        self.attachments: list[bytes] = []
        self.handles: list[tuple[Json, Any]] = []
        # The awaitables to run, each with its ticket and the plan for its result.
        self.awaitables: list[tuple[int, Any, Plan]] = []

    def message(self, body: Json) -> Json:
        message: Json = {"body": body}
        for sent, value in self.handles:
            state.objects[id(value)] = value
            cls = (value, True) if isinstance(value, type) else (type(value), False)
            if cls not in described:
                message.setdefault("descriptions", []).append(describe(value))
                described[cls] = len(described)
            sent["description"] = described[cls]
        if standins.dropped:
            message["dropped"], standins.dropped = standins.dropped, []
        return message

    def returned(self, value: Any, plan: Plan) -> Json:
        return {"kind": "nothing"} if value is NOTHING else {"kind": "return", "value": self.value(value, plan)}

    def raised(self, error: BaseException) -> Json:
        if id(error) in standins.ids:
            return {"kind": "raise", "value": self.value(error, "any")}
        frames = error.__traceback__
        while frames and frames.tb_frame.f_code.co_filename == "<callsig>":
            frames = frames.tb_next
        try:
            message = str(error)
        except Exception:
            message = ""
        text = "".join(traceback.format_exception(type(error), error, frames))
        report = {"type": type(error).__name__, "message": message, "traceback": text}
        return {"kind": "raise", "value": self.handle(error, "any"), "report": report}

    def attach(self, data: bytes) -> int:
        self.attachments.append(data)
        return len(self.attachments) - 1

    def handle(self, value: Any, plan: Plan) -> Json:
        sent = {"kind": "handle", "key": id(value), "plan": text_of(plan)}
        self.handles.append((sent, value))
        return sent

    def value(self, value: Any, plan: Plan) -> Any:
        if value is None:
            return None
        if id(value) in standins.ids:
            return {"kind": "returning", "id": standins.ids[id(value)]}
        if kind_of(plan) == "union":
            plan = chosen(value, plan[1:])
        if kind_of(plan) in ("handle", "union"):
            return self.handle(value, plan)
        # A stub can be wrong, and then the value is given as it is.
        if not suits(value, plan):
            if type(value) in PLAIN:
                return plain(value)
            plan = plan_by_value(value)
        match kind_of(plan):
            case "int":
                return plain(int(value))
            case "float":
                return plain(float(value))
            case "str":
                return str.__str__(value)
            case "bytes" | "bytearray":
                return {"kind": "bytes", "type": "bytes", "attachment": self.attach(bytes(value))}
            case "list" | "tuple":
                return {"kind": "items", "type": "list", "values": self.column(value, plan[1])}
            case "set" | "frozenset":
                return {"kind": "items", "type": "set", "values": self.column(value, plan[1])}
            case "fixed":
                return {"kind": "items", "type": "list", "values": list(map(self.value, value, plan[1:]))}
            case "dict" | "map" as kind:
                keys, values = self.column(value.keys(), plan[1]), self.column(value.values(), plan[2])
                return {"kind": "entries", "type": kind, "keys": keys, "values": values}
            case "record":
                fields: Any = plan[1:]
                plans = dict(fields)
                values = [self.value(item, plans.get(key, "any")) for key, item in value.items()]
                return {"kind": "entries", "type": "dict", "keys": list(value), "values": values}
            case "await":
                self.awaitables.append((ticket := next(tickets), value, plan[1]))
                return {"kind": "promise", "ticket": ticket}
            case _:
                return self.handle(value, plan)

    def column(self, given: Iterable[Any], plan: Plan) -> Any:
        items = list(given)
        types, is_long = set(map(type, items)), len(items) >= LONG
        if types <= bare_types(plan):
            if is_long and types == {float}:
                return {"kind": "numbers", "format": "d", "attachment": self.attach(array.array("d", items).tobytes())}
            is_exact = types.isdisjoint((int, float)) or (types == {int} and -SAFE < min(items) and max(items) < SAFE)
            return items if is_exact else list(map(plain, items))
        nested = self.rows if types <= {list, tuple} else self.dicts if types == {dict} else None
        bulk = is_long and nested and are_distinct(items) and nested(items, plan)
        return bulk or [self.value(item, plan) for item in items]

    def ends(self, rows: list[Any]) -> Any:
        return self.column(itertools.accumulate(map(len, rows)), "int")

    def rows(self, rows: list[Any], plan: Plan) -> Json | None:
        kind = kind_of(plan)
        if kind in ("any", "list", "tuple"):
            values = self.column(itertools.chain.from_iterable(rows), "any" if kind == "any" else plan[1])
            return {"kind": "rows", "type": "list", "ends": self.ends(rows), "values": values}
        if kind == "fixed" and rows[0] and set(map(len, rows)) == {len(plan) - 1}:
            return {"kind": "table", "type": "list", "columns": list(map(self.column, zip(*rows), plan[1:]))}

    def dicts(self, rows: list[Any], plan: Any) -> Json | None:
        kind, keys = kind_of(plan), list(itertools.chain.from_iterable(rows))
        if kind not in ("any", "dict", "record") or not {str}.issuperset(map(type, keys)):
            return None
        fields, others = dict(plan[1:] if kind == "record" else ()), plan[2] if kind == "dict" else "any"
        first, values = list(rows[0]), list(itertools.chain.from_iterable(map(dict.values, rows)))
        width = len(first)
        if 0 < width < len(rows) and set(map(len, rows)) == {width} and keys == first * len(rows):
            columns = [self.column(values[at::width], fields.get(key, others)) for at, key in enumerate(first)]
            return {"kind": "table", "type": "dict", "keys": first, "columns": columns}
        if not fields:
            return {
                "kind": "rows",
                "type": "dict",
                "ends": self.ends(rows),
                "keys": keys,
                "values": self.column(values, others),
            }
