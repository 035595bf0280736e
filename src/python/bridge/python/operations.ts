// What JavaScript can ask of Python: the functions of `Helper`.

export const OPERATIONS: string = String.raw`
def perform(operation, plan, wire):
    try:
        wire = encode(OPERATIONS[operation](*each(wire.to_py())), plans[plan])
    except BaseException as error:
        wire = raised(error)
    return to_js(wire)


CALLER = """
def call({parameters}):
    try:
        result = {callee}({arguments})
        if result is None or type(result) is usual or type(result) in bare:
            return result
        wire = encode(result, plan)
    except BaseException as error:
        wire = raised(error)
    return to_js(wire)
"""
FORMS = {"bare": "{}", "float": "float({})", "handle": "objects[{}]"}


def caller(text):
    """A function for one shape of call: see hot.ts. Users' names are put into the parsed tree, and never into its text."""
    import ast

    key, member, plan, forms, keywords = json.loads(text)
    parameters = [f"value{index}" for index in range(len(forms))]
    prefixes = [""] * (len(forms) - len(keywords)) + ["keyword="] * len(keywords)
    source = CALLER.format(
        parameters=", ".join(["key"] * (key is None) + parameters),
        callee=("objects[key]" if key is None else "owner") + (".member" if member else ""),
        arguments=", ".join(prefix + FORMS[form].format(name) for prefix, form, name in zip(prefixes, forms, parameters)),
    )
    tree, names = ast.parse(source), iter(keywords)
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            node.attr = sys.intern(member)
        elif isinstance(node, ast.keyword):
            node.arg = sys.intern(next(names))
    bare = bare_types(plans[plan])
    # Comparing the result's type with the likeliest one is faster than finding it in a set.
    usual = next((each for each in (str, int, float) if each in bare), None)
    scope = dict(globals(), owner=objects.get(key), plan=plans[plan], usual=usual, bare=bare)
    exec(compile(tree, "<callsig>", "exec"), scope)
    return scope["call"]


END = object()


def advance(key, plan):
    try:
        item = next(objects[key], END)
        return to_js(["end"] if item is END else encode(item, plans[plan]))
    except BaseException as error:
        return to_js(raised(error))


def start_task(making_wire, resolve):
    import asyncio

    async def waiting():
        try:
            wire = await making_wire
        except BaseException as error:
            wire = raised(error)
        resolve(to_js(wire))

    asyncio.ensure_future(waiting())


def settle(key, plan, resolve):
    async def result(awaitable):
        return encode(await awaitable, plans[plan])

    start_task(result(objects[key]), resolve)


def advance_async(key, plan, resolve):
    async def step(iterator):
        item = await anext(iterator, END)
        return ["end"] if item is END else encode(item, plans[plan])

    start_task(step(objects[key]), resolve)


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
    tables = [f"{table}:class" for table in tables_of(value)] if isinstance(value, type) else list(tables_of(cls))
    return to_js([*traits, tables, isinstance(value, abc.AsyncIterable)])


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


class Loop:
    """One loop over an iterable. It is a new object, so freeing it cannot free an iterator that the user holds."""

    def __init__(self, iterator):
        self.iterator = iterator

    def __next__(self):
        return next(self.iterator)

    def __anext__(self):
        return anext(self.iterator)


OPERATIONS = {
    "import": importlib.import_module,
    "get": getattr,
    "set": setattr,
    "str": str,
    "isinstance": isinstance,
    "iter": lambda value: Loop(iter(value)),
    "aiter": lambda value: Loop(aiter(value)),
    "call": lambda target, args, kwargs: target(*args, **kwargs),
}

register = lambda text: plans.append(parsed(text))
`;
