"""The containers that JavaScript has lent. `values/loans.ts` is the other half."""

import functools
from itertools import count, repeat
from typing import Any

from .holding import ALONE, Keeper, Snapshot, references
from .state import Plan

# As in `values/loans.ts`.
SMALL = 1000
BATCH_SIZE = 100


class Batch:
    """The containers of one message. Its loan ends with the last call that uses it."""

    snapshot: Snapshot

    def __init__(self, number: int) -> None:
        self.number = number
        self.containers: list[Any] = []
        self.plans: list[Plan] = []
        self.forms: list[str] = []
        self.users = 0
        self.size = 0
        # Those that hold containers of Python's, which JavaScript has only frozen copies of while the loan lasts.
        self.unsettled: set[int] = set()

    def has_changed(self, index: int) -> bool:
        return index in self.unsettled or self.snapshot.has_changed(index)

    def changed(self) -> list[int]:
        return sorted(self.unsettled.union(self.snapshot.changed()))

    def is_idle(self) -> bool:
        """Whether Python has let go of all its containers. Each but the first has its parent and the snapshot."""
        return sum(references(self.containers)) <= len(self.containers) * (ALONE + 2) - 2


Place = tuple[Batch, int]


class Ledger:
    def __init__(self) -> None:
        self.batches: dict[int, Batch] = {}
        self.size = 0
        self.by_id: dict[int, Place] = {}
        # The batches that `by_id` lacks. Most loans end before anything is looked up.
        self.unindexed: set[Batch] = set()

    def begin(self, batch: Batch) -> None:
        batch.snapshot = Snapshot(batch.containers)
        batch.size = batch.snapshot.size + BATCH_SIZE
        self.batches[batch.number] = batch
        self.unindexed.add(batch)
        self.size += batch.size

    def end(self, batch: Batch) -> None:
        del self.batches[batch.number]
        self.size -= batch.size
        if batch in self.unindexed:
            self.unindexed.remove(batch)
        else:
            for key in map(id, batch.containers):
                self.by_id.pop(key, None)
        batch.containers = []

    def places(self) -> dict[int, Place]:
        """Where each lent container stands, by its `id()`."""
        while self.unindexed:
            batch = self.unindexed.pop()
            self.by_id.update(zip(map(id, batch.containers), zip(repeat(batch), count())))
            # Python has only one of each of these, so they are nobody's.
            for shared in ((), b""):
                self.by_id.pop(id(shared), None)
        return self.by_id


ledger = Ledger()


class Call:
    """What belongs to one request until it is answered, or if it gives an awaitable, until that has ended."""

    def __init__(self, is_live: bool = False) -> None:
        self.is_live = is_live
        self.batches: set[Batch] = set()
        self.own: Batch | None = None
        # The containers of other calls' batches that it was given.
        self.borrowed: list[Any] = []
        # For each frozen argument: its keeper's key, its keeper, and what its original held when the call began.
        self.watched: list[tuple[int, Keeper, Snapshot]] = []
        # Once it has finished: the batches that end with it, and what has changed in those.
        self.ended: list[Batch] = []
        self.final: list[Place] = []

    def use(self, batch: Batch) -> None:
        if batch not in self.batches:
            self.batches.add(batch)
            batch.users += 1

    @functools.cached_property
    def originals(self) -> dict[int, tuple[int, Keeper, int]]:
        """By `id()`, the place of each container within its frozen arguments whose copy is still true."""
        found = {}
        for key, keeper, within in self.watched:
            indexes = keeper.unchanged(within)
            found.update(zip(indexes, zip(repeat(key), repeat(keeper), indexes.values())))
        return found

    def finish(self) -> None:
        for batch in self.batches:
            batch.users -= 1
            if not batch.users:
                self.ended.append(batch)
                self.final += zip(repeat(batch), batch.changed())
                # Its references would make it seem that Python holds what it has put into these containers.
                del batch.snapshot
        self.batches = set()
