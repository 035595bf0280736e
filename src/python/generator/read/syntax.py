"""Turns Python source into the nodes of `syntax.ts`, as JSON. `parser.ts` calls it."""

import ast
import importlib.util
import json
import sys
import warnings
import zipimport
from collections.abc import Iterable, Iterator
from typing import Any, Protocol

Node = dict[str, object]


class Bytes(Protocol):
    """A `Uint8Array`, as Pyodide passes it."""

    def to_bytes(self) -> bytes: ...


def node(kind: str, **parts: object) -> Node:
    return {"kind": kind, **{name: part for name, part in parts.items() if part is not None}}


def many(nodes: Iterable[ast.expr | None]) -> list[Node | None]:
    return [expression(each) for each in nodes]


def keywords(nodes: list[ast.keyword]) -> list[object]:
    return [[each.arg, expression(each.value)] for each in nodes if each.arg]


def text(value: str) -> Node:
    try:
        return node("text", value=value, parsed=expression(ast.parse(f"({value}\n)", mode="eval").body))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return node("text", value=value)


def constant(value: object) -> Node:
    is_exact = value is None or (isinstance(value, int) and abs(value) < 2**53)
    return {"kind": "constant", "value": value if is_exact else None, "type": type(value).__name__}


def expression(tree: ast.expr | None) -> Node | None:
    match tree:
        case None:
            return None
        case ast.Name():
            return node("name", name=tree.id)
        case ast.Attribute():
            return node("attribute", of=expression(tree.value), name=tree.attr)
        case ast.Subscript(slice=ast.Tuple() as index):
            return node("subscript", of=expression(tree.value), items=many(index.elts))
        case ast.Subscript():
            return node("subscript", of=expression(tree.value), items=many([tree.slice]))
        case ast.BinOp(op=ast.BitOr()):
            return node("or", items=many([tree.left, tree.right]))
        case ast.BoolOp():
            return node("all" if isinstance(tree.op, ast.And) else "any", items=many(tree.values))
        case ast.List() | ast.Tuple():
            return node(type(tree).__name__.lower(), items=many(tree.elts))
        case ast.Dict(keys=keys) if all(keys):
            return node("list", items=[node("tuple", items=many(pair)) for pair in zip(keys, tree.values)])
        case ast.Starred():
            return node("star", of=expression(tree.value))
        case ast.UnaryOp(op=ast.Not()):
            return node("not", of=expression(tree.operand))
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int() | float() as value)):
            return constant(-value)
        case ast.Compare(ops=[operator], comparators=[right]):
            return node(
                "compare", operator=type(operator).__name__, left=expression(tree.left), right=expression(right)
            )
        case ast.Call():
            return node("call", of=expression(tree.func), items=many(tree.args), keywords=keywords(tree.keywords))
        case ast.Constant(value=str() as value):
            return text(value)
        case ast.Constant(value=bytes()):
            return node("bytes")
        case ast.Constant():
            return node("ellipsis") if tree.value is ... else constant(tree.value)
    return node("other")


def shown(tree: ast.expr | None) -> str | None:
    source = tree and ast.unparse(tree)
    return source and (source if len(source) <= 60 else "...")


def assignment(name: str, annotation: ast.expr | None = None, value: ast.expr | None = None, **more: object) -> Node:
    return node(
        "assign", name=name, annotation=expression(annotation), value=expression(value), shown=shown(value), **more
    )


def type_parameter(tree: Any) -> Node:
    bound = getattr(tree, "bound", None)
    constraints = bound.elts if isinstance(bound, ast.Tuple) else []
    # Before Python 3.13, a type parameter has no default.
    named = [["bound", None if constraints else bound], ["default", getattr(tree, "default_value", None)]]
    maker = node("attribute", of=node("name", name="<typing>"), name=type(tree).__name__)
    given = [[name, expression(value)] for name, value in named if value]
    return node(
        "assign",
        name=tree.name,
        value=node("call", of=maker, items=[text(tree.name), *many(constraints)], keywords=given),
    )


def own_nodes(tree: ast.AST) -> Iterator[ast.AST]:
    for child in ast.iter_child_nodes(tree):
        if not isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda, ast.ClassDef)):
            yield child
            yield from own_nodes(child)


def attributes(inside: list[ast.AST], receiver: str) -> Iterator[Node]:
    for each in inside:
        if isinstance(each, (ast.Assign, ast.AnnAssign)):
            for target in each.targets if isinstance(each, ast.Assign) else [each.target]:
                if isinstance(target, ast.Attribute) and getattr(target.value, "id", None) == receiver:
                    yield assignment(target.attr, getattr(each, "annotation", None), each.value)


def function(tree: ast.FunctionDef | ast.AsyncFunctionDef) -> Node:
    given = tree.args
    positional = [(each, "only") for each in given.posonlyargs] + [(each, "either") for each in given.args]
    defaults = [None] * (len(positional) - len(given.defaults)) + given.defaults
    listed = [(*pair, default) for pair, default in zip(positional, defaults)] + [(given.vararg, "star", None)]
    listed += [(each, "keyword", default) for each, default in zip(given.kwonlyargs, given.kw_defaults)]
    listed += [(given.kwarg, "stars", None)]
    inside = list(own_nodes(tree)) if len(tree.body) > 1 or ast.unparse(tree.body[0]) != "..." else []
    return node(
        "def",
        name=tree.name,
        parameters=[
            node(kind, name=each.arg, annotation=expression(each.annotation), default=shown(default))
            for each, kind, default in listed
            if each
        ],
        returns=expression(tree.returns),
        decorators=many(tree.decorator_list),
        typeParameters=[type_parameter(each) for each in tree.type_params],
        isAsync=isinstance(tree, ast.AsyncFunctionDef),
        yields=any(isinstance(each, (ast.Yield, ast.YieldFrom)) for each in inside),
        doc=ast.get_docstring(tree),
        attributes=list(attributes(inside, positional[0][0].arg)) if positional else [],
    )


def exports(value: ast.expr, is_whole: bool) -> Node:
    names = [each.value for each in ast.walk(value) if isinstance(each, ast.Constant) and isinstance(each.value, str)]
    return node("exports", names=names, isWhole=is_whole)


def statement(tree: ast.stmt, doc: str | None) -> Iterator[Node]:
    match tree:
        case ast.FunctionDef() | ast.AsyncFunctionDef():
            yield function(tree)
        case ast.ClassDef():
            yield node(
                "class",
                name=tree.name,
                bases=many(tree.bases),
                keywords=keywords(tree.keywords),
                decorators=many(tree.decorator_list),
                typeParameters=[type_parameter(each) for each in tree.type_params],
                body=statements(tree.body),
                doc=ast.get_docstring(tree),
            )
        case ast.Assign(targets=[ast.Name(id="__all__")]) | ast.AnnAssign(target=ast.Name(id="__all__")):
            if tree.value:
                yield exports(tree.value, isinstance(tree.value, (ast.List, ast.Tuple)))
        case ast.AugAssign(target=ast.Name(id="__all__")):
            yield exports(tree.value, isinstance(tree.value, (ast.List, ast.Tuple)))
        case ast.Expr(value=ast.Call(func=ast.Attribute(value=ast.Name(id="__all__"), attr="extend" | "append"))):
            yield exports(tree.value, False)
        case ast.Assign():
            yield from (
                assignment(each.id, value=tree.value, doc=doc) for each in tree.targets if isinstance(each, ast.Name)
            )
        case ast.AnnAssign(target=ast.Name(id=name)):
            yield assignment(name, tree.annotation, tree.value, doc=doc)
        case ast.TypeAlias():
            yield assignment(
                tree.name.id, value=tree.value, typeParameters=[type_parameter(each) for each in tree.type_params]
            )
        case ast.Import():
            yield from (node("import", module=each.name, alias=each.asname) for each in tree.names)
        case ast.ImportFrom():
            module = "." * tree.level + (tree.module or "")
            yield from (node("import", module=module, name=each.name, alias=each.asname) for each in tree.names)
        case ast.If():
            yield node("if", test=expression(tree.test), body=statements(tree.body), otherwise=statements(tree.orelse))
        case ast.Try():
            yield from statements(tree.body + tree.orelse + tree.finalbody)


def statements(trees: list[ast.stmt]) -> list[Node]:
    found = []
    for tree, following in zip(trees, [*trees[1:], None]):
        value = following.value if isinstance(following, ast.Expr) else None
        found += statement(
            tree, value.value if isinstance(value, ast.Constant) and isinstance(value.value, str) else None
        )
    return found


def parse(data: Bytes, name: str) -> str:
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(data.to_bytes(), name)
            return json.dumps({"body": statements(tree.body), "doc": ast.get_docstring(tree) or ""})
    except SyntaxError as error:
        return json.dumps({"error": f"{name}:{error.lineno or 1}:{error.offset or 1}: {error.msg}"})
    except (ValueError, RecursionError, MemoryError) as error:
        return json.dumps({"error": f"{name}: {error}"})


def own_source(name: str) -> str | None:
    """The text of a module that Pyodide has. Asking for its spec would import the packages above it."""
    path = name.replace(".", "/")
    archive = zipimport.zipimporter(next(each for each in sys.path if each.endswith(".zip")))
    for file in (f"{path}.py", f"{path}/__init__.py"):
        try:
            return importlib.util.decode_source(archive.get_data(file))
        except OSError:
            pass


def decode(data: Bytes) -> str:
    return importlib.util.decode_source(data.to_bytes())


def target() -> str:
    return json.dumps([sys.platform, sys.version_info[:3]])
