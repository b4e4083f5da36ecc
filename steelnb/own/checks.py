"""A user's own check of one value against another, and a report that gathers any checks into one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from steelnb.calc.core import GENERAL, METHODS, Calc, Method, Rule
from steelnb.calc.page import Page
from steelnb.calc.render import write_verdict
from steelnb.calc.results import Check, Interaction, Report, Row, Strength, Verdict
from steelnb.errors import InputError, MisfitError
from steelnb.units.arguments import Value, as_list, as_quantity, is_angular, one_of, text_of, to_float
from steelnb.units.display import kind_of
from steelnb.units.rounding import Math

_REQUIRED, _AVAILABLE = (Math(rf"\text{{{word}}}", word) for word in ("required", "available"))


class _OwnCheck(Interaction):
    def __init__(self, row: Row, method: str) -> None:
        super().__init__(Calc(GENERAL, ""), row.name, method)
        self._sums.append(row)

    def _write(self, page: Page) -> None:
        row = self._worst
        page.heading(self._title, self._method)
        write_verdict(page, (_REQUIRED, row.required), (_AVAILABLE, row.available), row.kind, str(row.reference))

    _summarize = _write


def check(name: str, required: Value, available: Value, *, reference: str = "", method: Method | None = None) -> Check:
    """A check of your own, which passes when `required` is no more than `available`.

    It has `.ok` and `.ratio`, shows as a line of calculation, works with `sn.lightest` and `sn.report`, and is listed
    in the summary of a calc package when a cell shows it.

    Args:
        name: What is checked, as in "Bearing on the grout". It becomes the title, and `.governs`.
        required: The demand, as in "45 kip". It is a magnitude, so take `abs` of one that may be negative.
        available: The strength or the limit, with any resistance factor already applied, as in "60 kip". It must have
            the same dimension as `required`, and be greater than zero. Both may be plain numbers. A unit that
            steelnb does not read from text comes from the registry, as in `9 * sn.units.ureg.Hz`.
        reference: Where the rule comes from, as in "ACI 318-19 Sect. 22.8".
        method: "LRFD" or "ASD", if the check belongs to one. A calc package then warns of mixed methods.

    >>> bearing = check("Bearing on the grout", "45 kip", "60 kip", reference="Office standard 4.2")
    >>> bearing.ok, bearing.ratio
    (True, 0.75)
    """
    name, reference = text_of("name", name), text_of("reference", reference, may_be_empty=True)
    if isinstance(available, Strength):
        raise InputError('available is a strength, which has its own check: strength.check("45 kip", "LRFD").')
    demand, limit = (as_quantity(*pair) for pair in (("required", required), ("available", available)))
    is_alike = demand.dimensionality == limit.dimensionality and is_angular(demand) == is_angular(limit)
    if not is_alike and (demand.units != "" or demand.magnitude != 0):
        raise InputError(f"required is {demand} and available is {limit}. They must have the same dimension.")
    if (kind := kind_of(limit)) is None:
        raise InputError(
            f"available is {limit}, and a ratio of temperatures has no meaning. Compare their differences."
        )
    if demand.magnitude < 0:
        raise InputError(f"required is a magnitude, and cannot be {demand}. Give abs() of it, or check each direction.")
    if limit.magnitude <= 0:
        raise MisfitError(f"For {name}, available is {limit}, and it must be greater than zero.")
    sizes = (
        to_float("required", demand if demand.magnitude else 0, kind, "not negative"),
        to_float("available", limit, kind),
    )
    return _OwnCheck(Row(name, reference, *sizes, kind), "" if method is None else one_of("method", method, METHODS))


class _Gathered(Report):
    _checks: dict[str, Any]  # a part may be any verdict

    def _rows(self) -> list[Row]:
        return Verdict._rows(self)

    def _rules(self) -> list[Rule]:
        return [
            rule._replace(name=f"{rule.name} ({name})") for name, part in self._checks.items() for rule in part._rules()
        ]

    def _write(self, page: Page) -> None:
        page.title(self._title, self._basis)
        self._write_outcome(page)
        for part in self._checks.values():
            if not isinstance(part, _OwnCheck):  # its row of the table says all that there is
                part._write(page)


def report(title: str, checks: Iterable[Verdict] | Mapping[str, Verdict]) -> Report:
    """Several checks as one, which passes only if they all do. Its page has a table of them, and then the work.

    Args:
        title: What the checks are of, as in "Ledger angle L1".
        checks: A list of your own checks and of steelnb's, as in `[bearing, sn.shear(shape).check(V, "LRFD")]`. To
            choose the name of each in the table, give a dict instead. They must not mix methods or editions. Give
            a connection whole, and not its `.checks`, which leave out its own detailing rules.

    >>> both = report("Seat", [check("Bearing", "45 kip", "60 kip"), check("Gap", "1/2 in", "3/8 in")])
    >>> both.ok, both.governs
    (False, 'Gap')
    """
    title = text_of("title", title)
    parts: dict[str, Verdict] = {}
    given = checks.items() if isinstance(checks, Mapping) else [(None, part) for part in as_list(checks)]
    for key, part in given:
        if not isinstance(part, Verdict) or not part._can_be_a_part:
            raise InputError(
                f"checks has a {type(part).__name__}, which is not a check. "
                'Give those of sn.check, or of strength.check("45 kip", "LRFD").'
            )
        name = first = part._outcomes()[0].title if key is None else text_of("A name in checks", key)
        for number in range(2, len(parts) + 2):  # a second check of one name must not replace the first
            name = f"{first} ({number})" if name in parts else name
        parts[name] = part
    if not parts:
        raise InputError('checks is empty. For example: checks=[sn.check("Bearing", "45 kip", "60 kip")].')
    outcomes = [outcome for part in parts.values() for outcome in part._outcomes()]
    edition = _shared("editions", [outcome.edition for outcome in outcomes])
    gathered = _Gathered(Calc(GENERAL, edition), title, _shared("methods", [part.method for part in parts.values()]))
    gathered._checks = parts
    return gathered


def _shared(what: str, values: list[str]) -> str:
    if len(found := sorted(set(filter(None, values)))) > 1:
        raise InputError(f"These checks mix {what}: {' and '.join(found)}. Put each in a report of its own.")
    return "".join(found)
