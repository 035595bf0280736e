"""A user's own module. `python.ts` calls it."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass
class Item:
    name: str
    price: float = 1.0


def total(items: list[Item], /, *, discount: float = 0.0) -> float:
    """What the items cost together."""
    if not 0 <= discount <= 1:
        raise ValueError("the discount must be from 0 to 1")
    return sum(item.price for item in items) * (1 - discount)


def label(item: Item, show: Callable[..., str]) -> str:
    return show(item.name, price=item.price)
