// The half of the bridge that runs in Python. Only primitives and arrays of them cross, so no proxy of Pyodide's has to
// be destroyed. Any array that crosses is a tagged value, such as `['tuple', [1, 2]]`: see `Wire`. A handle is the
// object's key in `objects`.

export const HELPER: string = String.raw`
import collections.abc as abc
import importlib, importlib.machinery, importlib.util, json, linecache, sys, traceback
from pyodide.ffi import to_js

PLAIN = frozenset({type(None), bool, int, float, str})
objects, plans, kinds, generated = {}, [], {}, {}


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
        self._box, self._parameters = box, json.loads(parameters)
        self.__name__ = self.__qualname__ = name

    def __call__(self, /, *args, **kwargs):
        given = [encode(arg, at(self._parameters, index)) for index, arg in enumerate(args)]
        return answer(self._box.run(to_js([["list", given], encode(kwargs, ["dict", "any", "any"])])))


class JavaScriptIterator(JavaScriptValue):
    def __iter__(self):
        return self

    def __next__(self):
        return answer(self._box.run())


class JavaScriptIterable(JavaScriptValue):
    def __iter__(self):
        return answer(self._box.run())


async def awaiting(box):
    return answer(await box.run())


def fail(error):
    raise error


def each(items):
    return [decode(item) if type(item) is list else item for item in items] if list in map(type, items) else items


DECODERS = {
    "same": lambda wire: decode(wire),
    "list": each,
    "tuple": lambda items: tuple(each(items)),
    "set": lambda items: set(each(items)),
    "frozenset": lambda items: frozenset(each(items)),
    "dict": lambda keys, values: dict(zip(each(keys), each(values))),
    "numbers": lambda items: items.tolist(),
    "float": lambda items: items[0],
    "int": lambda digits: int(digits, 16),
    "bytes": bytes,
    "bytearray": bytearray,
    "handle": objects.__getitem__,
    "member": lambda key, name: getattr(objects[key], name),
    "value": JavaScriptValue,
    "function": JavaScriptFunction,
    "iterable": JavaScriptIterable,
    "iterator": JavaScriptIterator,
    "await": awaiting,
    "throw": lambda box: fail(JavaScriptError(box)),
    "end": lambda: fail(StopIteration()),
}


def decode(wire):
    return DECODERS[wire[0]](*wire[1:]) if type(wire) is list else wire


def at(items, index):
    return items[index] if index < len(items) else "any"


def handle(value, plan):
    objects[id(value)] = value
    kind = kinds.setdefault(type(value), len(kinds))
    return ["handle", id(value), kind, plan if type(plan) is str else json.dumps(plan)]


def items_of(items, plan):
    items = list(items)
    is_bare = plan in ("any", "int") and PLAIN.issuperset(map(type, items))
    if is_bare or (plan == "float" and {float}.issuperset(map(type, items))):
        return items
    return [encode(item, plan) for item in items]


def entries_of(tag, value, key_plan, value_plan):
    return [tag, items_of(value.keys(), key_plan), items_of(value.values(), value_plan)]


SUITS = {
    "int": lambda value, plan: isinstance(value, int),
    "float": lambda value, plan: isinstance(value, (int, float)),
    "bytes": lambda value, plan: isinstance(value, (bytes, bytearray)),
    "list": lambda value, plan: isinstance(value, abc.Sequence) and not isinstance(value, (str, bytes)),
    "fixed": lambda value, plan: isinstance(value, (tuple, list)) and len(value) == len(plan) - 1,
    "set": lambda value, plan: isinstance(value, abc.Set),
    "dict": lambda value, plan: isinstance(value, abc.Mapping) and {str}.issuperset(map(type, value)),
    "map": lambda value, plan: isinstance(value, abc.Mapping),
    "iterable": lambda value, plan: isinstance(value, abc.Iterable),
    "await": lambda value, plan: isinstance(value, abc.Awaitable),
    "function": lambda value, plan: callable(value),
}
for alias, like in {"bytearray": "bytes", "tuple": "list", "frozenset": "set", "record": "dict", "iterator": "iterable"}.items():
    SUITS[alias] = SUITS[like]


def kind_of(plan):
    return plan if type(plan) is str else plan[0]


def chosen(value, members):
    """The member of a union that the value belongs to. A subclass of a container goes to a class, if there is one."""
    is_builtin = type(value).__module__ == "builtins" and isinstance(value, (bytes, bytearray, list, tuple, set, frozenset, dict))
    classes = [plan for plan in members if kind_of(plan) == "handle"]
    suited = [plan for plan in members if kind_of(plan) in SUITS and SUITS[kind_of(plan)](value, plan)]
    if type(value) in PLAIN:
        return "float" if "float" in suited and "int" not in suited else "any"
    if is_builtin or not classes:
        return at(suited, 0) if suited or "any" in members else at(classes, 0)
    return classes[0] if len(classes) == 1 else ["union", *classes]


def by_value(value):
    kind = type(value)
    if kind in PLAIN:
        return value
    if kind is bytes or kind is bytearray:
        return bytes(value)
    if kind is list or kind is tuple:
        return ["list", items_of(value, "any")]
    if kind is set or kind is frozenset:
        return ["set", items_of(value, "any")]
    if kind is dict:
        return entries_of("dict" if {str}.issuperset(map(type, value)) else "map", value, "any", "any")
    return handle(value, "any")


def encode(value, plan):
    if value is None:
        return None
    if isinstance(value, JavaScriptValue):
        return ["value", value._box]
    kind = kind_of(plan)
    if kind == "union":
        plan = chosen(value, plan[1:])
        kind = kind_of(plan)
    if kind in ("handle", "union"):
        return handle(value, plan)
    # A stub can be wrong, and then the value is given as it is.
    if kind == "any" or not SUITS[kind](value, plan):
        return by_value(value)
    if kind == "int":
        return int(value)
    if kind == "float":
        return float(value)
    if kind in ("bytes", "bytearray"):
        return bytes(value)
    if kind in ("list", "tuple"):
        return ["list", items_of(value, plan[1])]
    if kind in ("set", "frozenset"):
        return ["set", items_of(value, plan[1])]
    if kind == "fixed":
        return ["list", [encode(item, each) for item, each in zip(value, plan[1:])]]
    if kind in ("dict", "map"):
        return entries_of(kind, value, plan[1], plan[2])
    if kind == "record":
        fields = dict(plan[1:])
        return ["dict", list(value), [encode(item, fields.get(key, "any")) for key, item in value.items()]]
    return handle(value, plan)


def raised(error):
    if isinstance(error, JavaScriptError):
        return ["throw", error.box]
    frames = error.__traceback__
    while frames and frames.tb_frame.f_globals is globals():
        frames = frames.tb_next
    try:
        message = str(error)
    except Exception:
        message = ""
    text = "".join(traceback.format_exception(type(error), error, frames))
    return ["raise", type(error).__name__, message, text, handle(error, "any")]


def call_plain(key, name, plan, *args):
    try:
        target = objects[key]
        result = (getattr(target, name) if name else target)(*args)
        if result is None or (plan == 0 and type(result) in PLAIN):
            return result
        wire = encode(result, plans[plan])
    except BaseException as error:
        wire = raised(error)
    return to_js(wire) if type(wire) in (list, bytes) else wire


def perform(operation, plan, wire):
    try:
        wire = encode(OPERATIONS[operation](*each(wire.to_py())), plans[plan])
    except BaseException as error:
        wire = raised(error)
    return to_js(wire)


END = object()


def advance(key, plan):
    try:
        item = next(objects[key], END)
        return to_js(["end"] if item is END else encode(item, plans[plan]))
    except BaseException as error:
        return to_js(raised(error))


def settle(key, plan, resolve):
    import asyncio

    async def waiting(awaitable):
        try:
            wire = encode(await awaitable, plans[plan])
        except BaseException as error:
            wire = raised(error)
        resolve(to_js(wire))

    asyncio.ensure_future(waiting(objects[key]))


def tables_of(cls):
    """The generated classes that this one is, or derives from. A stub may put a class in another module than its own."""
    for base in cls.__mro__:
        for table in generated.get(base.__name__, ()):
            module, path = table.split(":")
            found = sys.modules.get(module)
            for name in path.split("."):
                found = getattr(found, "__dict__", {}).get(name)
            if found is base:
                yield table


def describe(key):
    value = objects[key]
    cls = type(value)
    is_iterable = isinstance(value, abc.Iterable) or hasattr(cls, "__getitem__")
    traits = [cls.__name__, callable(value), is_iterable, isinstance(value, abc.Iterator), isinstance(value, type)]
    return to_js([*traits, [f"{table}:class" for table in tables_of(value)] if isinstance(value, type) else list(tables_of(cls))])


class Embedded:
    """Imports the modules whose text is in the generated output."""

    def __init__(self, sources):
        self.sources = sources

    def find_spec(self, name, path=None, target=None):
        return importlib.util.spec_from_loader(name, self) if name in self.sources else None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        text, file = self.sources[module.__name__], f"{module.__name__}.py"
        linecache.cache[file] = (len(text), None, text.splitlines(True), file)
        exec(compile(text, file, "exec", dont_inherit=True), module.__dict__)


def start(text):
    sources, tables = json.loads(text)
    sys.meta_path.insert(0, Embedded(dict(sources)))
    for table in tables:
        generated.setdefault(table.replace(":", ".").rpartition(".")[2], []).append(table)


def free(keys):
    for key in keys.to_py():
        objects.pop(key, None)


OPERATIONS = {
    "import": importlib.import_module,
    "get": getattr,
    "set": setattr,
    "str": str,
    "iter": iter,
    "call": lambda target, args, kwargs: target(*args, **kwargs),
}

register = lambda text: plans.append(json.loads(text))
`;

/** The functions of `HELPER`. A `key` stands for an object, and a `plan` is an index that `register` has filled. */
export interface Helper {
  start(text: string): void;
  register(plan: string): void;
  call_plain(key: number, name: string, plan: number, ...args: unknown[]): unknown;
  perform(operation: Operation, plan: number, args: unknown[]): unknown;
  advance(key: number, plan: number): unknown;
  settle(key: number, plan: number, resolve: (wire: unknown) => void): void;
  describe(key: number): Description;
  free(keys: number[]): void;
}

export type Operation = 'import' | 'get' | 'set' | 'str' | 'iter' | 'call';

export type Description = [
  className: string,
  isCallable: boolean,
  isIterable: boolean,
  isIterator: boolean,
  isClass: boolean,
  tables: string[],
];

const NAMES = ['start', 'register', 'call_plain', 'perform', 'advance', 'settle', 'describe', 'free'];

/** Runs `HELPER` in a namespace of its own, so that Python's `__main__` stays as the user has it. */
export function startHelper(runPython: (code: string) => unknown): Helper {
  const load = runPython(
    `lambda text: (names := {"__name__": "callsig"}, exec(compile(text, "<callsig>", "exec"), names))[0]`,
  ) as (text: string) => { get(name: string): unknown };
  const names = load(HELPER);
  return Object.fromEntries(NAMES.map((name) => [name, names.get(name)])) as unknown as Helper;
}
