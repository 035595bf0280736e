// Sources of any size, in the shapes whose output could outgrow them. `bench/python-generator.mjs` times them.

const lines = (count, lineFor) => Array.from({ length: count }, (_, index) => lineFor(index)).join('\n');

export const GROWING = {
  'records that refer to each other': (count) => `from typing import TypedDict
${lines(count, (at) => `class R${at}(TypedDict):\n${lines(9, (key) => `    k${key}: "R${(at + key + 1) % count}"`)}`)}
${lines(count, (at) => `def f${at}(record: R${at}) -> R${at}: ...`)}`,

  'levels of aliases': (count) => `A0 = int | str
${lines(count, (at) => `A${at + 1} = tuple[A${at}, A${at}] | dict[str, A${at}]`)}
${lines(count, (at) => `def f${at}(value: A${at + 1}) -> A${at + 1}: ...`)}`,

  'levels of generic aliases': (count) => `type G0[T] = T | None
${lines(count, (at) => `type G${at + 1}[T] = tuple[G${at}[T], G${at}[T]] | list[G${at}[T]]`)}
${lines(count, (at) => `def f${at}[V](value: G${at + 1}[V], other: G${at + 1}[float]) -> V: ...`)}`,

  'members of a protocol, and uses of it': (count) => `from typing import Protocol
class Wide(Protocol):
${lines(count, (at) => `    def m${at}(self, size: float) -> float: ...`)}
${lines(count, (at) => `def f${at}(thing: Wide) -> None: ...`)}`,

  'methods of a class, and subclasses of it': (count) => `class Base:
${lines(count, (at) => `    def m${at}(self, size: float) -> float: ...`)}
${lines(count, (at) => `class Sub${at}(Base):\n    def m${at}(self, size: float) -> int: ...`)}`,
};
