"""A whole beam: its braces, combinations, deflections and page."""
