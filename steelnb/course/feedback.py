"""A student's feedback page. Everything on it that came from a submission is escaped."""

from __future__ import annotations

from html import escape

from steelnb.course.marking import Marked, Report

_STYLE = """
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif; }
h2 { margin-top: 2rem; font-size: 1.15rem; border-bottom: 1px solid #999; }
h2 span { float: right; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: 0.3rem 0.6rem; text-align: left; vertical-align: top; border-bottom: 1px solid #ddd; }
td:last-child { white-space: nowrap; }
.right { color: #1b7f5c; }
.wrong { color: #b3261e; }
.note { padding: 0.4rem 0.8rem; border-left: 4px solid #c9690b; background: #fdf3e3; overflow-wrap: anywhere; }
"""


def feedback_page(report: Report, assignment: str) -> bytes:
    title = escape(f"{assignment}: {report.student}")
    return f"""<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style></head>
<body>
<h1>{title}</h1>
<p><strong>Score: {report.score:g} of {report.max_score:g}</strong></p>
{_notes(report.notes)}{"".join(map(_problem, report.problems))}</body>
</html>
""".encode(errors="replace")


def _notes(notes: list[str]) -> str:
    return "".join(f'<p class="note">{escape(note)}</p>\n' for note in notes)


def _problem(marked: Marked) -> str:
    points = f"{marked.problem.points:g}"
    score = f"{points} points, graded by the instructor" if marked.score is None else f"{marked.score:g} of {points}"
    rows = "".join(
        f"<tr><td><code>{escape(part.name)}</code></td><td>{escape(part.given)}</td>"
        f'<td><strong class="{"right" if part.score else "wrong"}">{part.state}.</strong> {escape(part.advice)}</td>'
        f"<td>{round(part.score, 2):g} of {round(part.points, 2):g}</td></tr>\n"
        for part in marked.parts
    )
    table = rows and f"<table>\n<tr><th>Answer</th><th>Yours</th><th>Result</th><th>Points</th></tr>\n{rows}</table>\n"
    return f"<h2>{escape(marked.problem.name)} <span>{score}</span></h2>\n{_notes(marked.notes)}{table}"
