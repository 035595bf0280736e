"""What stands in Python for an object of JavaScript's."""

import asyncio
import itertools
import weakref
from typing import Any, Self

from . import state
from .state import NOTHING, Json

# The id that each stand-in has in JavaScript, by its own `id()`.
ids: dict[int, int] = {}
# The ids that have lost their stand-in since the last message.
dropped: list[int] = []
# Python's waits for JavaScript, by ticket.
waiting: dict[int, asyncio.Future[Any]] = {}
tickets = itertools.count()


class JavaScriptError(Exception):
    """Carries what a JavaScript callback has thrown."""


def errand(kind: str, standin: object) -> Json:
    return {"kind": kind, "target": ids[id(standin)]}


async def awaited(kind: str, standin: object) -> Any:
    ticket = next(tickets)
    waiting[ticket] = future = asyncio.get_running_loop().create_future()
    state.ask({**errand(kind, standin), "ticket": ticket})
    return await future


class JavaScriptValue:
    pass


class JavaScriptFunction:
    def __init__(self, name: str, parameters: list[int]) -> None:
        self._parameters = [state.plans[index] for index in parameters]
        self.__name__ = self.__qualname__ = name

    def __call__(self, /, *args: Any, **kwargs: Any) -> Any:
        plans = self._parameters[: len(args)]
        return state.ask({**errand("call", self), "keywords": list(kwargs)}, [*args, *kwargs.values()], plans)


class JavaScriptIterator:
    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Any:
        item = state.ask(errand("next", self))
        if item is NOTHING:
            raise StopIteration
        return item


class JavaScriptIterable:
    def __iter__(self) -> Any:
        return state.ask(errand("iter", self))


class JavaScriptAsyncIterator:
    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> Any:
        item = await awaited("anext", self)
        if item is NOTHING:
            raise StopAsyncIteration
        return item


class JavaScriptAsyncIterable:
    def __aiter__(self) -> Any:
        return state.ask(errand("aiter", self))


CLASSES = {
    "": JavaScriptValue,
    "__await__": JavaScriptValue,
    "__iter__": JavaScriptIterable,
    "__next__": JavaScriptIterator,
    "__aiter__": JavaScriptAsyncIterable,
    "__anext__": JavaScriptAsyncIterator,
}


def standin_for(sent: Json) -> Any:
    match sent["kind"]:
        case "function":
            made = JavaScriptFunction(sent["name"], sent["parameters"])
        case "thrown":
            made = JavaScriptError(sent["text"])
        case _:
            made = CLASSES["".join(sent["abilities"])]()
    key = id(made)
    ids[key] = sent["id"]
    weakref.finalize(made, lambda: dropped.append(ids.pop(key)))
    return awaited("await", made) if sent.get("abilities") == ["__await__"] else made
