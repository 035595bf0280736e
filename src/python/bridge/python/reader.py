"""From JavaScript to Python. JavaScript has applied the plan, so this only unpacks what it sent."""

import itertools
from collections.abc import Callable
from typing import Any

from . import state
from .plans import JavaScriptMap
from .standins import standin_for
from .state import NOTHING, Json

TYPES: dict[str, Callable[[Any], Any]] = {
    "bytes": bytes,
    "bytearray": bytearray,
    "list": list,
    "tuple": tuple,
    "set": set,
    "frozenset": frozenset,
    "dict": dict,
    "map": dict,
    "kept map": JavaScriptMap,
}


class Reader:
    """Reads the values of one message."""

    def __init__(self, attachments: list[Any]) -> None:
        self.attachments = attachments

    def result(self, answer: Json) -> Any:
        """Returns or raises what an answer says."""
        if answer["kind"] == "raise":
            raise self.value(answer["value"])
        return self.value(answer["value"]) if answer["kind"] == "return" else NOTHING

    def value(self, sent: Any) -> Any:
        if type(sent) is not dict:
            return sent
        match sent["kind"]:
            case "held":
                found = state.objects[sent["key"]]
                return getattr(found, sent["member"]) if "member" in sent else found
            case "float":
                return float(sent["value"])
            case "int":
                return int(sent["hex"], 16)
            case "bytes":
                return TYPES[sent["type"]](self.attachments[sent["attachment"]])
            case "items":
                return TYPES[sent["type"]](self.column(sent["values"]))
            case "entries":
                return TYPES[sent["type"]](zip(self.column(sent["keys"]), self.column(sent["values"])))
            case _:
                return standin_for(sent)

    def column(self, sent: Any) -> list[Any]:
        if type(sent) is list:
            return list(map(self.value, sent)) if dict in map(type, sent) else sent
        if sent["kind"] == "numbers":
            return memoryview(self.attachments[sent["attachment"]]).cast(sent["format"]).tolist()
        if sent["kind"] == "table":
            rows = zip(*map(self.column, sent["columns"]))
            parts = map(zip, itertools.repeat(sent["keys"]), rows) if "keys" in sent else rows
        else:
            ends = self.column(sent["ends"])
            slices = list(map(slice, [0, *ends], ends))
            parts = map(self.column(sent["values"]).__getitem__, slices)
            if "keys" in sent:
                parts = map(zip, map(self.column(sent["keys"]).__getitem__, slices), parts)
        return list(map(TYPES[sent["type"]], parts))
