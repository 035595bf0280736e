"""What JavaScript can do with a live container. Each function in `ACTIONS` takes the container, and then the `args`."""

from collections import abc
from typing import Any

from .state import NOTHING


class Opened:
    """Stands for a view together with its contents."""

    def __init__(self, container: Any) -> None:
        self.container = container


def item(container: Any, key: Any) -> Any:
    """Reading a key that is not there must not add it, as it would to a `defaultdict`. JavaScript reads many."""
    is_there = key in container if isinstance(container, abc.Mapping) else key < len(container)
    return container[key] if is_there else NOTHING


def copy(container: Any) -> Any:
    return bytes(container) if isinstance(container, bytearray) else container


def put(container: Any, key: Any, value: Any) -> None:
    if isinstance(container, abc.MutableSequence) and key == len(container):
        container.append(value)
    else:
        container[key] = value


def remove(container: Any, key: Any) -> bool:
    """Gives whether the key was there."""
    if key not in container:
        return False
    if isinstance(container, abc.Mapping):
        del container[key]  # pyright: ignore[reportIndexIssue]
    else:
        container.remove(key)
    return True


def extend(container: Any, items: list[Any]) -> int:
    container.extend(items)
    return len(container)


def splice(container: Any, start: int, count: int, items: list[Any]) -> list[Any]:
    """As the method of an array does. It needs no slices, which a `deque` lacks."""
    start = slice(start, None).indices(len(container))[0]
    places = range(start, min(start + max(count, 0), len(container)))
    removed = [container[index] for index in places]
    if isinstance(container, (list, bytearray)):
        container[start : start + len(places)] = items
    else:
        for index in reversed(places):
            del container[index]
        for index, each in enumerate(items, start):
            container.insert(index, each)
    return removed


def rearrange(container: Any, indexes: list[int]) -> None:
    """Puts at each place the item that stood at its index."""
    if len(indexes) != len(container):
        raise ValueError("the list was changed while it was sorted")
    for place, each in enumerate([container[index] for index in indexes]):
        container[place] = each


ACTIONS: dict[str, abc.Callable[..., Any]] = {
    "length": len,
    "has": lambda container, key: key in container,
    "contents": Opened,
    "add": lambda container, value: container.add(value),
    "clear": lambda container: container.clear(),
    **{each.__name__: each for each in (item, copy, put, remove, extend, splice, rearrange)},
}
