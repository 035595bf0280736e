"""What one connection holds. `protocol/messages.ts` has the form of each message."""

from collections.abc import Callable
from typing import Any

Json = dict[str, Any]
# A message, and its attachments.
Packet = tuple[Json, list[Any]]
# As in `plan.ts`, but in tuples, so that it can be the key of a cache.
Plan = str | tuple[Any, ...]

# The objects that have a handle, by key.
objects: dict[int, Any] = {}
plans: list[Plan] = []

# Sends an errand, and waits for its answer. The transport sets it.
send: Callable[[Packet], Packet]
# The same, with values for arguments and result. `operations.py` sets it, since stand-ins and values need each other.
ask: Callable[..., Any]

# What an iterator gives once it has no more items.
NOTHING = object()
