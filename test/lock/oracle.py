"""Asks CPython. Every answer comes from a real definition and a real call."""

import functools
import importlib
import inspect
import json
import sys
import warnings

ABSENT = object()


def define(text, has_defaults=False):
    tokens = [
        f"{token[:-1]}={repr('default of ' + token[:-1]) if has_defaults else 'ABSENT'}" if token.endswith("?") else token
        for token in text.split(", ")
    ]
    scope = {"ABSENT": ABSENT, "_locals_": locals}
    exec(f"def f({', '.join(tokens)}): return _locals_()", scope)
    return scope["f"]


def outcome(fn, args, keywords):
    try:
        record = fn(*args, **dict(keywords))
    except TypeError as error:
        return {"message": str(error)}
    return {"bound": {name: value for name, value in record.items() if value is not ABSENT}}


def call(fn, args, keywords):
    answer = outcome(fn, args, keywords)
    if "message" in answer:
        # Types have no key order, so they owe the error of each keyword coming first.
        turns = [keywords[first:] + keywords[:first] for first in range(len(keywords))] or [[]]
        answer["inAnyOrder"] = sorted({outcome(fn, args, turn)["message"] for turn in turns})
    return answer


def calls(subjects):
    def answers(subject):
        fn = define(subject["text"], subject["hasDefaults"])
        return [call(fn, each["args"], each["keywords"]) for each in subject["calls"]]

    return [answers(subject) for subject in subjects]


def partial_calls(subjects):
    def answers(subject):
        fn = define(subject["text"], subject["hasDefaults"])
        try:
            for fix in subject["fixes"]:
                args = [functools.Placeholder if value == "hole" else value for value in fix["args"]]
                fn = functools.partial(fn, *args, **dict(fix["keywords"]))
        except TypeError as error:
            return [{"message": str(error)}] * len(subject["calls"])
        return [outcome(fn, each["args"], each["keywords"]) for each in subject["calls"]]

    return [answers(subject) for subject in subjects]


def unpackings(cases):
    def answer(case):
        values = case["values"]
        record = {}
        try:
            exec(f"{case['pattern']} = values", {"values": iter(values) if case["isLazy"] and type(values) is list else values}, record)
        except SyntaxError as error:
            return {"syntax": error.msg}
        except (TypeError, ValueError) as error:
            return {"message": str(error)}
        record.pop("_", None)
        return {"bound": {name: list(value) if hasattr(value, "__next__") else value for name, value in record.items()}}

    return [answer(case) for case in cases]


def syntax_errors(texts):
    def reason(text):
        try:
            define(text)
        except SyntaxError as error:
            return error.msg

    return [reason(text) for text in texts]


def library_signatures(modules):
    """The distinct parameter lists of these modules' public functions, classes and methods."""
    warnings.simplefilter("ignore")
    texts = set()
    for module in map(importlib.import_module, modules):
        members = [value for name, value in vars(module).items() if not name.startswith("_")]
        methods = [value for owner in members if inspect.isclass(owner) for value in vars(owner).values()]
        for member in filter(callable, members + methods):
            try:
                parameters = inspect.signature(member).parameters.values()
            except (TypeError, ValueError):
                continue
            plain = [p.replace(annotation=p.empty, default=p.empty if p.default is p.empty else 0) for p in parameters]
            texts.add(str(inspect.Signature(plain))[1:-1].replace("=0", "?"))
    return sorted(texts)


def version(_):
    return list(sys.version_info[:2])


def ask(question, payload):
    return json.dumps(globals()[question](json.loads(payload)))
