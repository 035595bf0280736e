// Turns a wire from `outbound.ts` into a Python value.

export const DECODE: string = String.raw`
class JavaScriptError(Exception):
    """Carries what a JavaScript callback has thrown."""

    def __init__(self, box):
        super().__init__(box.describe())
        self.box = box


def answer(wire):
    return decode(wire.to_py())


class JavaScriptValue:
    def __init__(self, box):
        self._box = box


class JavaScriptFunction(JavaScriptValue):
    def __init__(self, box, name, parameters):
        self._box, self._parameters = box, parsed(parameters)
        self.__name__ = self.__qualname__ = name

    def __call__(self, /, *args, **kwargs):
        given = [encode(arg, at(self._parameters, index)) for index, arg in enumerate(args)]
        return answer(self._box.run(to_js([["list", given], encode(kwargs, ("dict", "any", "any"))])))


class JavaScriptIterator(JavaScriptValue):
    def __iter__(self):
        return self

    def __next__(self):
        return answer(self._box.run())


class JavaScriptIterable(JavaScriptValue):
    def __iter__(self):
        return answer(self._box.run())


class JavaScriptAsyncIterator(JavaScriptValue):
    def __aiter__(self):
        return self

    async def __anext__(self):
        return answer(await self._box.run())


class JavaScriptAsyncIterable(JavaScriptValue):
    def __aiter__(self):
        return answer(self._box.run())


class JavaScriptMap(dict):
    """A Map that was given for a type variable. Its keys alone would make an object of it on its way back."""


async def awaiting(box):
    return answer(await box.run())


def fail(error):
    raise error


def each(items):
    return [decode(item) if type(item) is list else item for item in items] if list in map(type, items) else items


def split(ends, items):
    ends, items = decode(ends), decode(items)
    return [items[start:end] for start, end in zip([0, *ends], ends)]


DECODERS = {
    "same": lambda wire: decode(wire),
    "list": each,
    "numbers": lambda items: items.tolist(),
    "split": split,
    "zip": lambda *columns: list(zip(*map(decode, columns))),
    "tuples": lambda rows: list(map(tuple, decode(rows))),
    "dicts": lambda keys, values: list(map(dict, map(zip, decode(keys), decode(values)))),
    "records": lambda keys, rows: list(map(dict, map(zip, itertools.repeat(keys), decode(rows)))),
    "tuple": lambda items: tuple(decode(items)),
    "set": lambda items: set(decode(items)),
    "frozenset": lambda items: frozenset(decode(items)),
    "dict": lambda keys, values: dict(zip(decode(keys), decode(values))),
    "map": lambda keys, values: JavaScriptMap(zip(decode(keys), decode(values))),
    "float": float,
    "int": lambda digits: int(digits, 16),
    "bytes": bytes,
    "bytearray": bytearray,
    "handle": objects.__getitem__,
    "member": lambda key, name: getattr(objects[key], name),
    "value": JavaScriptValue,
    "function": JavaScriptFunction,
    "iterable": JavaScriptIterable,
    "iterator": JavaScriptIterator,
    "async iterable": JavaScriptAsyncIterable,
    "async iterator": JavaScriptAsyncIterator,
    "await": awaiting,
    "throw": lambda box: fail(JavaScriptError(box)),
    "raise": lambda key: fail(objects[key]),
    "end": lambda: fail(StopIteration()),
    "async end": lambda: fail(StopAsyncIteration()),
}


def decode(wire):
    return DECODERS[wire[0]](*wire[1:]) if type(wire) is list else wire
`;
