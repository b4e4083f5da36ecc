"""The choices that shape an export."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from steelnb.publish.pandoc import Node

PAPERS = {"letter": (8.5, 11.0), "a4": (8.27, 11.69)}  # inches
FRONTS = ("full", "contents", "none")


@dataclass(frozen=True)
class Layout:
    fields: Mapping[str, str] = field(default_factory=dict)  # which override those of the notebooks' title blocks
    title: str = ""
    front: str = "none"
    paper: str = "letter"
    logo: Path | None = None
    units: str | None = None
    show_code: bool = False
    slides: bool = False
    statements: Sequence[str] = ()  # for the design basis: how the input was read


class Heading(NamedTuple):
    level: int
    anchor: str
    inlines: list[Node]


class Document(NamedTuple):
    """All that a writer needs."""

    tree: Node  # a Div of class sn-notebook for each notebook, after one of class sn-front if there is a cover
    blocks: list[dict[str, str]]  # the title block of each notebook
    cover: dict[str, str]  # the first title block, with the document's title and the version of steelnb
    headings: list[Heading]
    layout: Layout
    logo: str  # a data URI, or empty
    failures: list[str]  # a line for each check that fails, or could not be made

    @property
    def has_cover(self) -> bool:
        return self.layout.front != "none"
