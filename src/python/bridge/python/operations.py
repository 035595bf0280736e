"""Serves JavaScript's requests, and sends Python's errands."""

import asyncio
import importlib
import itertools
from collections.abc import Callable, Sequence
from typing import Any

from . import modules, standins, state
from .plans import frozen
from .reader import Reader
from .state import NOTHING, Json, Packet, Plan, objects
from .writer import Writer


class Loop:
    """One loop over an iterable. It is a new object, so freeing it cannot free an iterator that the user holds."""

    def __init__(self, iterator: Any) -> None:
        self.iterator = iterator

    def __next__(self) -> Any:
        return next(self.iterator)

    def __anext__(self) -> Any:
        return anext(self.iterator)


def perform(request: Json, reader: Reader) -> Any:
    target = objects[request["target"]] if "target" in request else None
    value = reader.value(request.get("value"))
    match request["kind"]:
        case "call":
            args, names = reader.column(request["args"]), request["keywords"]
            count = len(args) - len(names)
            callee: Any = getattr(target, request["name"]) if request["name"] else target
            return callee(*args[:count], **dict(zip(names, args[count:])))
        case "get":
            return getattr(target, request["name"])
        case "set":
            setattr(target, request["name"], value)
        case "free":
            for key in request["keys"]:
                objects.pop(key, None)
        case "import":
            return importlib.import_module(request["name"])
        case "start":
            modules.start(dict(request["sources"]), request["classes"])
        case "settle":
            settle(standins.waiting.pop(request["ticket"]), lambda: reader.result(request["answer"]))
        case kind:
            return ON_OBJECT[kind](target, value)


ON_OBJECT: dict[str, Callable[[Any, Any], Any]] = {
    "str": lambda target, _: str(target),
    "isinstance": lambda target, value: isinstance(value, target),
    "iter": lambda target, _: Loop(iter(target)),
    "aiter": lambda target, _: Loop(aiter(target)),
    "next": lambda target, _: next(target, NOTHING),
    "anext": lambda target, _: anext(target, NOTHING),
}


def settle(future: asyncio.Future[Any], outcome: Callable[[], Any]) -> None:
    if future.cancelled():
        return
    try:
        future.set_result(outcome())
    except BaseException as error:
        future.set_exception(error)


async def run_task(ticket: int, awaitable: Any, plan: Plan) -> None:
    def settlement(answer: Json) -> Json:
        return {"kind": "settle", "ticket": ticket, "answer": answer}

    try:
        packet = returned(await awaitable, plan, settlement)
    except BaseException as error:
        packet = raised(error, settlement)
    opened(state.send(packet))


def sealed(body: Json, writer: Writer) -> Packet:
    for each in writer.awaitables:
        asyncio.ensure_future(run_task(*each))
    return writer.message(body), writer.attachments


def opened(packet: Packet) -> tuple[Json, Reader]:
    message, attachments = packet
    state.plans.extend(map(frozen, message.get("plans", ())))
    return message["body"], Reader(attachments)


def raised(error: BaseException, wrap: Callable[[Json], Json] = dict) -> Packet:
    writer = Writer()
    return sealed(wrap(writer.raised(error)), writer)


def returned(value: Any, plan: Plan, wrap: Callable[[Json], Json] = dict) -> Packet:
    writer = Writer()
    try:
        return sealed(wrap(writer.returned(value, plan)), writer)
    except BaseException as error:
        return raised(error, wrap)


def serve(packet: Packet) -> Packet:
    request, reader = opened(packet)
    plan = state.plans[request["result"]] if "result" in request else "any"
    try:
        result = perform(request, reader)
    except BaseException as error:
        return raised(error)
    return returned(result, ("await", plan) if request["kind"] == "anext" else plan)


def ask(errand: Json, args: Sequence[Any] = (), plans: Sequence[Plan] = ()) -> Any:
    writer = Writer()
    errand["args"] = list(map(writer.value, args, itertools.chain(plans, itertools.repeat("any"))))
    answer, reader = opened(state.send(sealed(errand, writer)))
    return reader.result(answer)


state.ask = ask
