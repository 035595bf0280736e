"""The containers that JavaScript has lent. `values/loans.ts` is the other half."""

import functools
import gc
import operator
from itertools import count, repeat
from typing import Any

from .holding import ALONE, Keeper, Snapshot, references
from .state import Json, Plan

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

    def is_kept(self, box: list[Any]) -> bool:
        """Whether Python holds the container in the box, apart from this batch."""
        parents = operator.countOf(map(id, gc.get_referents(*self.containers)), id(box[0]))
        # While the loan lasts, the snapshot refers to it once for each parent.
        return references(box)[0] > ALONE + 1 + parents * (2 if self.users else 1)


Place = tuple[Batch, int]


class Ledger:
    def __init__(self) -> None:
        self.batches: dict[int, Batch] = {}
        # Those whose calls are running, and their size. The others last for a lazy object.
        self.running: set[Batch] = set()
        self.size = 0
        self.by_id: dict[int, Place] = {}
        # The batches that `by_id` lacks. Most loans end before anything is looked up.
        self.unindexed: set[Batch] = set()

    def begin(self, batch: Batch) -> None:
        batch.snapshot = Snapshot(batch.containers)
        batch.size = batch.snapshot.size + BATCH_SIZE
        self.batches[batch.number] = batch
        self.running.add(batch)
        self.unindexed.add(batch)
        self.size += batch.size

    def retire(self, batch: Batch) -> None:
        if batch in self.running:
            self.running.remove(batch)
            self.size -= batch.size

    def end(self, batch: Batch) -> None:
        del self.batches[batch.number]
        self.retire(batch)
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
# A generator runs after its call has returned.
# The batches of such a lazy object, by its key, last until it is used up.
lazy: dict[int, list[Batch]] = {}


class Call:
    """What belongs to one request until it is answered, or if it gives an awaitable, until that has ended."""

    def __init__(self, is_live: bool = False) -> None:
        self.is_live = is_live
        self.batches: set[Batch] = set()
        # Those among them that it has lent itself, or has from a lazy object that it was given.
        self.own: set[Batch] = set()
        # If it takes one item: the keys of the lazy objects that are used up when there is none.
        self.stepped: list[int] = []
        # Whether it is one of many requests to a lazy object, as for an item or an attribute in a loop.
        self.is_step = False
        # The `id()` of a lent container that has to cross as a view, since Python has kept it.
        self.kept = 0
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

    def parted(self, batches: set[Batch]) -> "Call":
        """A new call, which takes these batches over."""
        call = Call()
        call.batches, call.own = batches, batches & self.own
        self.batches -= batches
        self.own -= batches
        return call

    def inherit(self, key: int, is_last: bool = False) -> None:
        """Uses the batches of a lazy object. With `is_last`, that object needs them no more."""
        for batch in lazy.get(key, ()):
            self.use(batch)
            self.own.add(batch)
            batch.users -= is_last
            stepping.add(self)
        if is_last:
            lazy.pop(key, None)

    def lend_to(self, key: int) -> Json:
        """Has its batches last for a lazy result."""
        lazy[key] = list(self.own)
        for batch in self.own:
            batch.users += 1
            ledger.retire(batch)
        return {"key": key, "batches": [batch.number for batch in self.own]}

    def to_review(self) -> list[Batch]:
        """The batches to look at as a whole. At each step of a loop, a large one would take too long."""
        return [batch for batch in self.own if not self.is_step or batch.size <= SMALL]

    @functools.cached_property
    def originals(self) -> dict[int, tuple[int, Keeper, int]]:
        """By `id()`, the place of each container within its frozen arguments whose copy is still true."""
        found = {}
        for key, keeper, within in self.watched:
            indexes = keeper.unchanged(within)
            found.update(zip(indexes, zip(repeat(key), repeat(keeper), indexes.values())))
        return found

    def finish(self, is_used_up: bool = False) -> None:
        while is_used_up and self.stepped:
            self.inherit(self.stepped.pop(), is_last=True)
            self.is_step = False
        stepping.discard(self)
        for batch in self.batches:
            batch.users -= 1
            if not batch.users:
                self.ended.append(batch)
                self.final += zip(repeat(batch), batch.changed())
                # Its references would make it seem that Python holds what it has put into these containers.
                del batch.snapshot
        self.batches = set()


# The calls that are running a lazy object.
stepping: set[Call] = set()
# It has the batches that the answers to errands have lent, until JavaScript asks for a review.
loose = Call()
