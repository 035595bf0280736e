"""What the example of pydantic defines."""

from datetime import datetime
from typing import Annotated

from pydantic import BaseModel, Field


class Member(BaseModel):
    number: int
    name: str = "Nobody"
    joined: datetime | None = None
    friends: list[int] = []
    mail: str = Field("", alias="email", frozen=True)


class Badge(BaseModel, frozen=True):
    title: str = Field(..., min_length=1)
    owners: Annotated[list[str], Field(default_factory=list, alias="heldBy")]
    _cache: dict[str, int]
