"""Draws calls from the signatures of imported modules, and prints them as JSON, each in Python and in TypeScript.

It knows nothing of the generator. Whether a call is valid is for pyright to say. Usage: python calls.py MODULE...
"""

import annotationlib
import ast
import importlib
import inspect
import json
import random
import sys
from inspect import Parameter

from names import is_standard, public_names

chance = random.Random(1)

TEXT, WHOLE, NOTHING, ANYTHING = ("'ab'", "'ab'"), ("2", "2"), ("None", "null"), ("anything", "anything")
BYTES, ITEMS = ("b'ab'", "Uint8Array.of(97, 98)"), ("[2, 2]", "[2, 2]")
BY_NAME = {"str": TEXT, "int": WHOLE, "float": ("0.5", "0.5"), "bool": ("True", "true"), "bytes": BYTES, "Any": TEXT}
# `True` for an `int`, and `0.5` for one, are left out: the manual sets the bridge apart from pyright there.
WRONG = [TEXT, WHOLE, NOTHING, BYTES, ("[2]", "[2]"), ("{'a': 2}", "{ a: 2 }")]

# The dotted name of each public class, by its own name. A call can have a variable with an instance of one.
classes = {}


def instance_of(path):
    return (f"a_{path.replace('.', '_')}",) * 2


def sample_of(tree):
    """A value that may fit an annotation, or `None`."""
    match tree:
        case ast.Constant(None):
            return NOTHING
        case ast.Constant(str() as text):
            return sample_of(ast.parse(text, mode="eval").body)
        case ast.BinOp():
            return any_of([tree.left, tree.right])
        case ast.Name(name) | ast.Attribute(attr=name):
            return BY_NAME.get(name) or (instance_of(classes[name]) if name in classes else None)
        case ast.Subscript(ast.Name(name) | ast.Attribute(attr=name), index):
            items = index.elts if isinstance(index, ast.Tuple) else [index]
            if name in ("Union", "Optional"):
                return any_of(items)
            if name == "Literal":
                value = getattr(chance.choice(items), "value", None)
                return (repr(value), json.dumps(value)) if isinstance(value, (str, int)) else None
            if name in ("list", "List", "Sequence", "Iterable", "Collection") and (item := sample_of(items[0])):
                return tuple(f"[{each}]" for each in item)
            if name in ("dict", "Dict", "Mapping") and sample_of(items[0]) == TEXT and (item := sample_of(items[1])):
                return f"{{'a': {item[0]}}}", f"{{ a: {item[1]} }}"


def any_of(trees):
    return chance.choice([each for each in map(sample_of, trees) if each] or [None])


def value_for(parameter):
    if parameter.annotation is not Parameter.empty:
        try:
            return sample_of(ast.parse(str(parameter.annotation), mode="eval").body) or ANYTHING
        except SyntaxError:
            return ANYTHING
    # The types are in a stub, so the default and the name are all that there is to go by.
    return BY_NAME.get(type(parameter.default).__name__) or (ITEMS if "iterable" in parameter.name else ANYTHING)


def arguments_for(parameters):
    args, keywords, is_by_position = [], {}, True
    for each in parameters:
        is_required = each.default is Parameter.empty and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
        is_given = is_required or chance.random() < 2 / len(parameters)
        if not is_given or (each.kind == each.POSITIONAL_OR_KEYWORD and chance.random() < 0.3):
            is_by_position = False
        if is_given and is_by_position and each.kind not in (each.KEYWORD_ONLY, each.VAR_KEYWORD):
            args.append(value_for(each))
        elif is_given and each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY):
            keywords[each.name] = value_for(each)
    return args, keywords


def with_mistake(kind, args, keywords, parameters):
    """All but `type` are mistakes of shape."""
    if kind == "missing" and (args or keywords):
        return (args[:-1], keywords) if args else (args, dict(list(keywords.items())[1:]))
    if kind == "surplus":
        return args + [ANYTHING] * (len(parameters) + 1), keywords
    if kind == "unknown":
        return args, {**keywords, "nonsense": ANYTHING}
    if kind == "twice" and args:
        return args, {**keywords, parameters[0].name: args[0]}
    if kind == "named" and args:
        return args[:-1], {**keywords, parameters[len(args) - 1].name: args[-1]}
    if kind == "type" and (args or keywords):
        place = chance.choice([*range(len(args)), *keywords])
        swapped = {key: chance.choice(WRONG) if key == place else each for key, each in [*enumerate(args), *keywords.items()]}
        return [swapped[index] for index in range(len(args))], {key: swapped[key] for key in keywords}
    return (args, keywords) if kind == "valid" else None


def calls_of(callee, function, has_receiver):
    try:
        signature = inspect.signature(function, annotation_format=annotationlib.Format.STRING)
    except (TypeError, ValueError):
        return
    parameters = list(signature.parameters.values())[has_receiver:]
    for kind in ("valid", "type", chance.choice(["missing", "surplus", "unknown", "twice", "named"])):
        if given := with_mistake(kind, *arguments_for(parameters), parameters):
            args, keywords = given
            # A last argument of type `any` might be a `kw()`, so an empty one shows that it is not.
            named = ", ".join(f"{key}: {ts}" for key, (_, ts) in keywords.items())
            marker = [f"kw({{ {named} }})"] if keywords or (kind not in ('valid', 'type') and args[-1:] == [ANYTHING]) else []
            py = [each[0] for each in args] + [f"{key}={each[0]}" for key, each in keywords.items()]
            ts = [each[1] for each in args] + marker
            yield {"kind": kind, "py": f"{callee[0]}({', '.join(py)})", "ts": f"{callee[1]}({', '.join(ts)})"}


def in_typescript(path):
    module, _, name = path.rpartition(".")
    return f"modules['{module}'].{name}"


def main():
    modules = [importlib.import_module(name) for name in sys.argv[1:]]
    values = {f"{each.__name__}.{name}": getattr(each, name) for each in modules for name in public_names(each)}
    # What several modules pass on is called once.
    paths = {id(value): path for path, value in reversed(values.items())}.values()
    own = [path for path in paths if type in type(values[path]).__mro__ and not is_standard(values[path])]
    classes.update({path.rpartition(".")[2]: path for path in own})
    calls = []
    for path in paths:
        if path in own or inspect.isfunction(values[path]):
            calls += calls_of((path, in_typescript(path)), values[path], False)
        for name in dir(values[path]) if path in own else ():
            found = inspect.getattr_static(values[path], name, None)
            # Of the inherited methods a tenth will do, since many classes have the same.
            if name.startswith("_") or (name not in vars(values[path]) and chance.random() > 0.1):
                continue
            if isinstance(found, (classmethod, staticmethod)):
                callee = (f"{path}.{name}", f"{in_typescript(path)}.{name}")
                calls += calls_of(callee, getattr(values[path], name), False)
            elif inspect.isfunction(found):
                calls += calls_of((f"{instance_of(path)[0]}.{name}",) * 2, found, True)
    instances = [[instance_of(path)[0], path] for path in own]
    json.dump({"calls": list({each["py"]: each for each in calls}.values()), "instances": instances}, sys.stdout)


main()
