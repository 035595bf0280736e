"""Serves JavaScript's requests, and sends Python's errands.

A result travels in a `box`, a list that is its only holder here. A variable would count as a reference, and a fresh
list would then be taken for one that Python still holds.
"""

import asyncio
import operator
import traceback
from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from typing import Any

from . import standins, state
from .holding import ALONE, Holdings, Keeper, references
from .loans import SMALL, Batch, Call, ledger
from .modules import describe
from .operations import perform
from .plans import bare_types, frozen, kind_of, resolved
from .reader import Reader
from .state import NOTHING, Json, Packet, Plan, objects
from .writer import Writer, can_be_live, plain

# The number of each description that JavaScript has, by class. A class object has one of its own.
described: dict[tuple[type, bool], int] = {}
# asyncio holds a task only weakly, so one that nothing else holds could vanish while it waits.
tasks: set[asyncio.Future[None]] = set()
# It has the batches that the answers to errands have lent, until JavaScript asks for a review.
loose = Call()
# With more of those, the ones that Python has let go of end early. Otherwise a long stream of rows would pile up.
most_loose = 64
are_errands_live = False

Write = Callable[[Writer], Json]


def sealed(write: Write, call: Call, whole: Iterable[Batch] | None, is_all_live: bool = False) -> Packet:
    """The packet for the body that `write` makes. With `None` for `whole`, it has no changes: see `Writer.changes`."""

    def written(live: set[int]) -> tuple[Json, Writer, Holdings | None]:
        writer = Writer(call, live, is_all_live)
        message: Json = {"body": write(writer)}
        if whole is not None and ledger.batches and (changes := writer.changes(whole)):
            message["changes"] = changes
        if not writer.shared and max(references(writer.found), default=0) <= ALONE + 1:
            return message, writer, None
        shared, is_tree = set(chain.from_iterable(writer.shared)), writer.within_first == len(writer.found)
        return message, writer, Holdings(writer.found, writer.repeats, shared, is_tree, call.is_live)

    message, writer, holdings = written(set())
    # Only now is it known which containers are held. A `bytearray` among them is live too, since it cannot be frozen.
    if holdings and (call.is_live or "bytes" in writer.numbers):
        held = list(map(writer.found.__getitem__, holdings.held))
        live = {id(each) for each in held if can_be_live(each) and (call.is_live or type(each) is bytearray)}
        if live:
            del held, writer, holdings
            message, writer, holdings = written(live)
    if holdings:
        add_holdings(message, holdings, writer)
    return committed(message, writer, call), writer.attachments


def add_holdings(message: Json, holdings: Holdings, writer: Writer) -> None:
    if holdings.held:
        message["held"] = numbers = sorted(holdings.held)
        originals = holdings.found if len(numbers) == len(holdings.found) else [holdings.found[at] for at in numbers]
        # A note is enough to make a tuple again.
        if not {tuple, frozenset}.issuperset(map(type, originals)):
            outer = [holdings.found[number] for number in holdings.held - holdings.inner]
            keeper = Keeper(originals, outer, writer.numbers["map"])
            objects[id(keeper)] = keeper
            message["keeper"] = {"key": id(keeper), "size": keeper.snapshot.size + 100}
    if holdings.moved:
        message["moved"] = holdings.moved
        for _, key in holdings.moved:
            del objects[key]


def committed(message: Json, writer: Writer, call: Call) -> Json:
    """Keeps what JavaScript will refer to, now that the message is sure to be sent."""
    for sent, value in writer.handles:
        objects[id(value)] = value
        cls = (value, True) if isinstance(value, type) else (type(value), False)
        if cls not in described:
            message.setdefault("descriptions", []).append(describe(value))
            described[cls] = len(described)
        sent["description"] = described[cls]
    objects.update(writer.views)
    for (batch, index), is_unsettled in writer.renewed.items():
        batch.snapshot.renew(index)
        (batch.unsettled.add if is_unsettled else batch.unsettled.discard)(index)
    for ticket, awaitable, plan in writer.awaitables:
        # The loans of a call last until its awaitable has ended.
        task = asyncio.ensure_future(run_task(ticket, awaitable, plan, call if call.batches else Call(call.is_live)))
        tasks.add(task)
        task.add_done_callback(tasks.discard)
    if call.watched and any(within.changed() for _, _, within in call.watched):
        message["isFrozenChanged"] = True
    call.watched = []
    if call.ended:
        message["ended"] = [batch.number for batch in call.ended]
        while call.ended:
            ledger.end(call.ended.pop())
    return message


def with_dropped(packet: Packet) -> Packet:
    """The last step, since the values of the message may have been the last to hold a stand-in."""
    if standins.dropped:
        packet[0]["dropped"] = list(standins.dropped)
        standins.dropped.difference_update(packet[0]["dropped"])
    return packet


def report_of(error: BaseException) -> Json:
    frames = error.__traceback__
    while frames and frames.tb_frame.f_code.co_filename == "<callsig>":
        frames = frames.tb_next
    try:
        message = str(error)
    except Exception:
        message = ""
    text = "".join(traceback.format_exception(type(error), error, frames))
    return {"type": type(error).__name__, "message": message, "traceback": text}


def raised(error: BaseException, call: Call | None = None, wrap: Callable[[Json], Json] = dict) -> Packet:
    def write(writer: Writer) -> Json:
        report = {} if id(error) in standins.ids else {"report": report_of(error)}
        return wrap({"kind": "raise", "value": writer.value(error, "any"), **report})

    call = call or Call()
    call.finish()
    try:
        return sealed(write, call, [call.own] if call.own else [])
    except Exception as fault:
        # A change cannot cross, and must not be lost in silence.
        error = fault
        return sealed(write, call, None)


def returned(box: list[Any], plan: Plan, call: Call, wrap: Callable[[Json], Json] = dict) -> Packet:
    def write(writer: Writer) -> Json:
        if box[0] is NOTHING:
            return wrap({"kind": "nothing"})
        return wrap({"kind": "return", "value": writer.value(box[0], plan)})

    if type(box[0]) in bare_types(plan) and not call.batches and not call.watched:
        return {"body": wrap({"kind": "return", "value": plain(box[0], plan)})}, []
    try:
        if call.batches and not (hasattr(type(box[0]), "__await__") and kind_of(resolved(box[0], plan)) == "await"):
            call.finish()
        # All that is within a held container is held, so it need not be walked.
        is_all_live = call.is_live and references(box)[0] > ALONE
        return sealed(write, call, [call.own] if call.own else [], is_all_live)
    except BaseException as error:
        return raised(error, call, wrap)


async def run_task(ticket: int, awaitable: Any, plan: Plan, call: Call) -> None:
    def settlement(answer: Json) -> Json:
        return {"kind": "settle", "ticket": ticket, "answer": answer}

    try:
        box = [await awaitable]
    except BaseException as error:
        packet = raised(error, call, settlement)
    else:
        packet = returned(box, plan, call, settlement)
    opened(state.send(with_dropped(packet)), loose)


def opened(packet: Packet, call: Call) -> tuple[Json, Reader]:
    message, attachments = packet
    if "plans" in message:
        state.plans.extend(map(frozen, message["plans"]))
    return message["body"], Reader(message, attachments, call)


def outcome_of(answer: Json, reader: Reader) -> Any:
    values = reader.all([answer["value"]] if "value" in answer else [])
    if answer["kind"] == "raise":
        raise values.pop()
    return values.pop() if values else NOTHING


def settle(request: Json, reader: Reader) -> None:
    try:
        outcome = (None, outcome_of(request["answer"], reader))
    except BaseException as error:
        outcome = (error, None)
    future = standins.waiting.pop(request["ticket"])
    if not future.done():
        future.set_result(outcome)


def served(packet: Packet) -> Packet:
    global are_errands_live, loose
    call = Call(packet[0]["body"].get("isLive", False))
    request, reader = opened(packet, call)
    kind, plan = request["kind"], state.plans[request["result"]] if "result" in request else "any"
    if kind == "review":
        call, loose = loose, Call()
        call.own = None
        return returned([None], plan, call)
    outer, are_errands_live = are_errands_live, request.get("areErrandsLive", False)
    try:
        sent = request.get("args", [request["value"]] if "value" in request else [])
        box = [settle(request, reader) if kind == "settle" else perform(request, reader.all(sent))]
    except BaseException as error:
        return raised(error, call)
    finally:
        are_errands_live = outer
    return returned(box, ("await", plan) if kind in ("anext", "aclose", "aenter", "aexit") else plan, call)


def serve(packet: Packet) -> Packet:
    return with_dropped(served(packet))


def end_idle_batches() -> None:
    global most_loose
    call = Call()
    call.batches = {batch for batch in loose.batches if batch.users == 1 and batch.is_idle()}
    loose.batches -= call.batches
    most_loose = max(64, 2 * len(loose.batches))
    outcome_of(*opened(state.send(returned([None], "any", call, lambda _: {"kind": "note"})), loose))


def ask(errand: Json, box: Sequence[Any] = (), plans: Sequence[Plan] = ()) -> Any:
    def write(writer: Writer) -> Json:
        return {**errand, "args": [writer.value(each, plan) for each, plan in zip(box, plans)]}

    if len(loose.batches) > most_loose:
        end_idle_batches()
    plans = [*plans, *["any"] * (len(box) - len(plans))]
    if not ledger.batches and all(map(operator.contains, map(bare_types, plans), map(type, box))):
        packet = {"body": {**errand, "args": list(map(plain, box, plans))}}, []
    else:
        packet = sealed(write, Call(are_errands_live), list(ledger.batches.values()) if ledger.size <= SMALL else [])
    return outcome_of(*opened(state.send(with_dropped(packet)), loose))


state.ask = ask
