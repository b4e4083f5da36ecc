"""Telling what a caller gave from what was left at its default, so that no argument is silently ignored."""

from __future__ import annotations

from typing import Any

from steelnb.errors import InputError


class DefaultText(str):
    """The default value of an argument. Its type lets a page say that the caller did not give it."""


class DefaultNumber(float):
    """A default value that is a number, marked in the same way."""


class DefaultCount(int):
    """A default value that is a whole number, marked in the same way."""


NEEDED: Any = DefaultText("needed, unless a part gives it")


def is_default(value: object) -> bool:
    return isinstance(value, (DefaultText, DefaultNumber, DefaultCount))


def refuse_unused(reason: str, **arguments: object) -> None:
    """Refuse any argument that is not None, False or a default. The `reason` reads like "without a bolt"."""
    for name, value in arguments.items():
        if value is not None and value is not False and not is_default(value):
            raise InputError(f"{name} has no use {reason}. Leave it out.")
