"""The title block that heads each sheet of an export."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any

from steelnb.calc.page import Page

MIME_TYPE = "application/vnd.steelnb.title-block+json"
LABELS = {"firm": "Firm", "project": "Project", "job": "Job no.", "by": "By", "checked": "Checked", "date": "Date"}


@dataclass(frozen=True)
class TitleBlock:
    """The result of `title_block`: its `firm`, `project`, `job`, `by`, `checked` and `date`, shown as a table."""

    firm: str = ""
    project: str = ""
    job: str = ""
    by: str = ""
    checked: str = ""
    date: str = ""

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        page = Page()
        page.table(list(LABELS.values()), [list(asdict(self).values())], "l" * len(LABELS))
        return {MIME_TYPE: asdict(self), "text/markdown": page._repr_markdown_(), "text/plain": str(page)}


def title_block(
    *, firm: str = "", project: str = "", job: str = "", by: str = "", checked: str = "", date: str = ""
) -> TitleBlock:
    """The title block that heads each sheet when the notebook is exported. End a cell with this call to set it.

    A field that is left out is blank, apart from the date. Among several notebooks that are exported together, a blank
    firm, project or job is taken from the first title block.

    Args:
        firm: The name of the firm, as in "Acme Engineering".
        project: The name of the project, as in "Library addition".
        job: The job number, as in "24-117".
        by: The name or initials of the person who made the calculation, as in "JD".
        checked: The name or initials of the person who checked it, as in "MK".
        date: The date, as text that is printed as typed, as in "2025-03-14". If it is left out, the day of the export
            is used.
    """
    return TitleBlock(*("" if text is None else str(text) for text in (firm, project, job, by, checked, date)))
