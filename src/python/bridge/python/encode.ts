// Turns a Python value into a wire for `inbound.ts`, as its plan says.

export const ENCODE: string = String.raw`
PLAIN = frozenset({type(None), bool, int, float, str})
text_of = functools.cache(json.dumps)


def at(items, index):
    return items[index] if index < len(items) else "any"


def handle(value, plan):
    objects[id(value)] = value
    return ["handle", id(value), kinds.setdefault(type(value), len(kinds)), text_of(plan)]


@functools.cache
def bare_types(plan):
    """The types whose values encode() gives as they are, under this plan."""
    if plan == "any" or kind_of(plan) == "union":
        return PLAIN - {bool, int} if "float" in plan[1:] and "int" not in plan[1:] else PLAIN
    return frozenset({type(None), {"int": int, "float": float, "str": str}.get(plan)})


def column(items, plan):
    """The wire for a list of these items."""
    items = list(items)
    types, is_long = set(map(type, items)), len(items) >= LONG
    if types <= bare_types(plan):
        is_exact = is_long and (types == {str} or (types == {int} and -(2**53) < min(items) and max(items) < 2**53))
        # Pyodide copies bytes at once, and a string one character at a time.
        return ["json", json.dumps(items, separators=",:").encode()] if is_exact else ["list", items]
    nested = rows_column if types <= {list, tuple} else dicts_column if types == {dict} else None
    wire = is_long and nested and are_distinct(items) and nested(items, plan)
    return wire or ["list", [encode(item, plan) for item in items]]


def are_distinct(items):
    """A list that holds itself many times would grow at each level that is flattened, until the memory ran out."""
    filled = list(filter(None, items))
    return len(set(map(id, filled))) == len(filled)


def rows_column(rows, plan):
    kind, lengths = kind_of(plan), list(map(len, rows))
    if kind in ("any", "list", "tuple"):
        flat = column(itertools.chain.from_iterable(rows), "any" if kind == "any" else plan[1])
        return ["split", column(itertools.accumulate(lengths), "int"), flat]
    if kind == "fixed" and lengths[0] and set(lengths) == {len(plan) - 1}:
        return ["zip", *map(column, zip(*rows), plan[1:])]


def dicts_column(rows, plan):
    kind, keys = kind_of(plan), list(map(tuple, rows))
    if kind not in ("any", "dict", "record") or not {str}.issuperset(map(type, itertools.chain.from_iterable(keys))):
        return None
    fields, others = dict(plan[1:] if kind == "record" else ()), plan[2] if kind == "dict" else "any"
    values = list(map(tuple, map(dict.values, rows)))
    if 0 < len(keys[0]) < len(rows) and keys.count(keys[0]) == len(rows):
        return ["records", list(keys[0]), rows_column(values, ("fixed", *(fields.get(key, others) for key in keys[0])))]
    return None if fields else ["dicts", rows_column(keys, "any"), rows_column(values, ("list", others))]


def entries_of(tag, value, key_plan, value_plan):
    return [tag, column(value.keys(), key_plan), column(value.values(), value_plan)]


SUITS = {
    "int": lambda value, plan: isinstance(value, int),
    "float": lambda value, plan: isinstance(value, (int, float)),
    "str": lambda value, plan: isinstance(value, str),
    "bytes": lambda value, plan: isinstance(value, (bytes, bytearray)),
    "list": lambda value, plan: isinstance(value, abc.Sequence) and not isinstance(value, (str, bytes)),
    "fixed": lambda value, plan: isinstance(value, (tuple, list)) and len(value) == len(plan) - 1,
    "set": lambda value, plan: isinstance(value, abc.Set),
    "dict": lambda value, plan: isinstance(value, abc.Mapping) and all(issubclass(key, str) for key in set(map(type, value))),
    "map": lambda value, plan: isinstance(value, abc.Mapping),
    "iterable": lambda value, plan: isinstance(value, abc.Iterable),
    "async": lambda value, plan: isinstance(value, abc.AsyncIterable),
    "await": lambda value, plan: isinstance(value, abc.Awaitable),
    "function": lambda value, plan: callable(value),
}
for alias, like in {"bytearray": "bytes", "tuple": "list", "frozenset": "set", "record": "dict", "iterator": "iterable"}.items():
    SUITS[alias] = SUITS[like]


def kind_of(plan):
    return plan if type(plan) is str else plan[0]


def chosen(value, members):
    """The member of a union that the value belongs to. A subclass of a container goes to a class that it derives from."""
    suited = [plan for plan in members if kind_of(plan) in SUITS and SUITS[kind_of(plan)](value, plan)]
    if type(value) in PLAIN:
        return "float" if "float" in suited and "int" not in suited else "any"
    classes = [plan for plan in members if kind_of(plan) == "handle"]
    is_builtin = type(value) in (bytes, bytearray, list, tuple, set, frozenset, dict, JavaScriptMap)
    is_declared = not is_builtin and classes and not set(tables_of(type(value))).isdisjoint(plan[1] for plan in classes)
    if suited and not is_declared:
        # These take what a closer member takes too.
        return min(suited, key=lambda plan: kind_of(plan) in ("map", "iterable", "iterator", "function"))
    if not classes or (is_builtin and "any" in members):
        return "any"
    return classes[0] if len(classes) == 1 else ("union", *classes)


def by_value(value):
    kind = type(value)
    if kind in PLAIN:
        return value
    if kind is bytes or kind is bytearray:
        return bytes(value)
    if kind is list or kind is tuple:
        return column(value, "any")
    if kind is set or kind is frozenset:
        return ["set", column(value, "any")]
    if kind is dict or kind is JavaScriptMap:
        return entries_of("dict" if kind is dict and {str}.issuperset(map(type, value)) else "map", value, "any", "any")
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
    if kind == "str":
        return str.__str__(value)
    if kind in ("bytes", "bytearray"):
        return bytes(value)
    if kind in ("list", "tuple"):
        return column(value, plan[1])
    if kind in ("set", "frozenset"):
        return ["set", column(value, plan[1])]
    if kind == "fixed":
        return ["list", [encode(item, each) for item, each in zip(value, plan[1:])]]
    if kind in ("dict", "map"):
        return entries_of(kind, value, plan[1], plan[2])
    if kind == "record":
        fields = dict(plan[1:])
        return ["dict", ["list", list(value)], ["list", [encode(item, fields.get(key, "any")) for key, item in value.items()]]]
    return handle(value, plan)


def raised(error):
    if isinstance(error, JavaScriptError):
        return ["throw", error.box]
    frames = error.__traceback__
    while frames and frames.tb_frame.f_code.co_filename == "<callsig>":
        frames = frames.tb_next
    try:
        message = str(error)
    except Exception:
        message = ""
    text = "".join(traceback.format_exception(type(error), error, frames))
    return ["raise", type(error).__name__, message, text, handle(error, "any")]
`;
