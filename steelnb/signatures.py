"""What `help()` and an editor show of a public call: every argument by name, each with its explanation."""

from __future__ import annotations

import functools
import inspect
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar, cast

from steelnb import shared_help
from steelnb.errors import InputError

F = TypeVar("F", bound=Callable[..., Any])
_ARGS = re.compile(r"(?m)^Args:\n((?:    .*(?:\n|\Z))+)\n?")
_KEYWORD = inspect.Parameter.KEYWORD_ONLY


class _Unset:
    def __repr__(self) -> str:
        return "..."


UNSET = _Unset()  # shown as the default of an argument that is simply left out


def with_options(options: type, *sources: Callable[..., Any], **defaults: object) -> Callable[[F], F]:
    """List a call's `**options`, which are those of a TypedDict, in its signature.

    Each has the default that is given here, or else that of the first of the `sources` to take it. Its explanation
    also comes from the sources, unless the call has its own.
    """

    def decorate(function: F) -> F:
        signature = inspect.signature(function)
        own = {name: item for name, item in signature.parameters.items() if item.kind is not item.VAR_KEYWORD}
        theirs = {
            name: item.default
            for source in reversed(sources)
            for name, item in inspect.signature(source).parameters.items()
        }
        for name, annotation in options.__annotations__.items():
            hint = annotation.__forward_arg__
            default = (theirs | defaults).get(name, None if hint.endswith("None") else UNSET)
            own.setdefault(name, _optional(inspect.Parameter(name, _KEYWORD, default=default, annotation=hint)))
        vars(function).update(__signature__=signature.replace(parameters=[*own.values()]), _sources=sources)
        return function

    return decorate


def renamed(**newer: str) -> Callable[[F], F]:
    """Go on accepting arguments under their older names, as in `@renamed(edge="slab_edge")`."""

    def decorate(function: F) -> F:
        @functools.wraps(function)
        def call(*arguments: Any, **keywords: Any) -> Any:
            for old in newer.keys() & keywords.keys():
                if newer[old] in keywords:
                    raise InputError(f"{old} is the older name of {newer[old]}, so give only {newer[old]}.")
                keywords[newer[old]] = keywords.pop(old)
            return function(*arguments, **keywords)

        signature = inspect.signature(function)
        current = [_optional(item) if name in newer.values() else item for name, item in signature.parameters.items()]
        older = [signature.parameters[new].replace(name=old, default=UNSET) for old, new in newer.items()]
        vars(call).update(__signature__=signature.replace(parameters=[*current, *older]), _newer=newer)
        return cast("F", call)

    return decorate


def _optional(parameter: inspect.Parameter) -> inspect.Parameter:
    """The call itself says so if it is missing, since it may come under another name or go on to another call."""
    return parameter.replace(default=UNSET) if parameter.default is parameter.empty else parameter


def explained(item: Any) -> dict[str, str]:
    """The explanations under "Args:" in a docstring, by argument."""
    section = _ARGS.search(inspect.cleandoc(item.__doc__ or ""))
    entries = re.findall(r"(?m)^    (\w+): (.*(?:\n     .*)*)", section[1] if section else "")
    return {name: " ".join(text.split()) for name, text in entries}


_SHARED = explained(shared_help)


def arguments_of(item: Any) -> list[str]:
    """Those that a caller gives. A class of results, which callers do not make, has none."""
    is_result = inspect.isclass(item) and not _ARGS.search(inspect.cleandoc(item.__doc__ or ""))
    return [] if is_result else [name for name in inspect.signature(item).parameters if name != "self"]


def calls_in(namespace: Mapping[str, Any]) -> Iterator[Any]:
    """The public functions and classes of a module, and the public methods of those classes."""
    for item in map(namespace.__getitem__, namespace["__all__"]):
        if inspect.isfunction(item) or inspect.isclass(item):
            yield item
        for parent in item.__mro__ if inspect.isclass(item) else ():
            if parent.__module__.startswith("steelnb"):
                yield from (
                    member for name, member in vars(parent).items() if name[0] != "_" and inspect.isfunction(member)
                )


def complete_help(namespace: Mapping[str, Any]) -> None:
    """Rewrite the "Args:" of each public call so that it has every argument, in order, the shared ones included."""
    for item in dict.fromkeys(calls_in(namespace)):
        if item.__doc__ and (names := arguments_of(item)):
            texts = _SHARED | _explained_with_sources(item)
            texts |= {old: f"The older name of `{new}`." for old, new in getattr(item, "_newer", {}).items()}
            entries = "".join(_entry(name, texts[name]) for name in names if name in texts)
            prose, mark, example = _ARGS.sub("", inspect.cleandoc(item.__doc__)).partition(">>> ")
            item.__doc__ = f"{prose.rstrip()}\n\nArgs:\n{entries}\n{mark}{example}".rstrip()


def _explained_with_sources(item: Any) -> dict[str, str]:
    sources = reversed(getattr(item, "_sources", ()))
    return {name: text for source in sources for name, text in _explained_with_sources(source).items()} | explained(
        item
    )


@functools.cache
def _entry(name: str, text: str) -> str:
    whole = re.sub(r'"[^"]*"', lambda example: example[0].replace(" ", "\N{NO-BREAK SPACE}"), f"{name}: {text}")
    lines = re.findall(r"[^ ].{0,100}(?= |$)|[^ ]+", whole)  # textwrap would add a tenth to the time of an import
    return "    " + "\n        ".join(lines).replace("\N{NO-BREAK SPACE}", " ") + "\n"
