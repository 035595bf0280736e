"""What one connection holds. `protocol/messages.ts` has the form of each message."""

from collections.abc import Callable
from typing import Any

Json = dict[str, Any]
# A message, and its attachments.
Packet = tuple[Json, list[Any]]
# A string or a tuple, as in `plan.ts`. Unlike a list, a tuple can be the key of a cache.
Plan = Any

# The objects that JavaScript has a lease on, by key. The key of a handle is the `id()` of its object.
objects: dict[int, Any] = {}
plans: list[Plan] = []

# Sends an errand, and waits for its answer. The transport sets it.
send: Callable[[Packet], Packet]
# The same, with values for arguments and result. `session.py` sets it, since stand-ins and values need each other.
ask: Callable[..., Any]
# The transport's own object for JavaScript's `null`, if it has one.
null: object = None

# The answer of an iterator that has no more items, or for a member or an item that is not there.
NOTHING = object()


def view_key(container: object, form: str) -> int:
    """Objects are many bytes apart, so no handle has such a key. A dictionary can have a view in each of its forms."""
    return id(container) + (2 if form == "map" else 1)
