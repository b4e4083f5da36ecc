"""Finding the lightest shape that passes a check."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import Generic, Protocol, TypeAlias, TypeVar

from steelnb.calc.core import LATEST, METHODS, SINCE_1999, Edition, Method, Rule, require_edition, require_method
from steelnb.calc.page import Bold, Cell, Outcome, Page
from steelnb.calc.render import worded, write_notes, write_ratio
from steelnb.calc.results import Calculation, Check, Result, Row, Verdict
from steelnb.errors import InputError, MisfitError, NotCoveredError, UnstableError
from steelnb.members.flexure.strength import UNIFORM_MOMENT, as_beam, flexure, plastic_limit
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, one_of, q, to_float
from steelnb.units.display import Display, current_display, is_metric
from steelnb.units.kinds import LENGTH, MOMENT, WEIGHT
from steelnb.units.registry import Quantity

Family: TypeAlias = str | Iterable[str | Shape]
_RUNNERS_UP, _MOST_SKIPPED = 3, 12


class Candidate(Protocol):
    """A shape or a joist."""

    @property
    def name(self) -> str: ...

    @property
    def _weight(self) -> float: ...


CheckT = TypeVar("CheckT", bound=Verdict)
ItemT = TypeVar("ItemT", bound=Candidate)


class Choice(Verdict, Generic[CheckT]):
    """The base of every selection. `.check` is the check of what was chosen, whose ratio and verdict it shares."""

    def __init__(self, name: str, check: CheckT) -> None:
        self._chosen, self.check = name, check

    @property
    def ok(self) -> bool:
        return self.check.ok

    @property
    def governs(self) -> str:
        return self.check.governs

    @property
    def checks(self) -> Mapping[str, Verdict]:
        return self.check.checks

    @property
    def method(self) -> str:
        return self.check.method

    @property
    def edition(self) -> str:
        return self.check.edition

    def __getitem__(self, symbol: str) -> Quantity:
        """A value of the chosen check, as in `selection["L_r"]`."""
        if not isinstance(self.check, Calculation):
            raise KeyError(f"Look for {symbol!r} in one of this selection's .checks.")
        return self.check[symbol]

    def _ipython_key_completions_(self) -> list[str]:
        return self.check._ipython_key_completions_() if isinstance(self.check, Calculation) else []

    def _rules(self) -> list[Rule]:
        return self.check._rules()

    def _parts(self) -> Mapping[str, Result]:
        return {"": self.check} if isinstance(self.check, Result) else {}  # `lightest` takes anything with an `ok`

    def _rows(self) -> list[Row]:
        return self.check._rows()

    def _cells(self, display: Display) -> dict[str, Cell]:
        return {"Chosen": self._chosen, **self.check._cells(display)}

    def _write(self, page: Page) -> None:
        page.title(f"Selection: {self._chosen}")
        self._write_choice(page)
        self.check._write(page)

    def _write_choice(self, page: Page) -> None:
        raise NotImplementedError

    def _outcomes(self) -> list[Outcome]:
        return [outcome for check in self._parts().values() for outcome in check._outcomes()]


def cause_of(check: Verdict) -> str:
    """What governs a check, in words. A broken detailing rule is named ahead of any ratio."""
    breaches = getattr(check, "breaches", ())
    return f"the rule on {worded(breaches[0])}" if breaches else check.governs


class Selection(Choice[CheckT], Generic[CheckT, ItemT]):
    """The result of a search for the lightest shape, as returned by `sn.select_beam`, `sn.design_beam` and the like.

    `.shape` is the lightest adequate shape and `.check` is its check. The page also lists the lighter shapes that came
    closest to passing.
    """

    def __init__(
        self,
        shape: ItemT,
        check: CheckT,
        candidates: Sequence[ItemT],
        trial: Callable[[ItemT], CheckT | InputError],
        notes: Sequence[str],
    ) -> None:
        """`trial` gives what the search found for a candidate: its check, or why it has none."""
        super().__init__(shape.name, check)
        self.shape = shape
        self._candidates, self._trial, self._notes = candidates, trial, notes

    def _outcomes(self) -> list[Outcome]:
        """A user's own check may not name the shape in its title."""
        name = self.shape.name
        return [
            each if name in each.title else each._replace(title=f"{each.title}: {name}") for each in super()._outcomes()
        ]

    def _summarize(self, page: Page) -> None:
        self._write_choice(page)
        write_notes(page, self.advice)

    def _write_choice(self, page: Page) -> None:
        page.heading(f"{self.shape.name} is the lightest adequate shape")
        trials = [(shape, self._trial(shape)) for shape in self._candidates[: self._candidates.index(self.shape)]]
        failed = [(shape, found) for shape, found in trials if not isinstance(found, InputError)]
        # A shape that is unstable is far from adequate, and needs no mention.
        skipped = [shape.name for shape, found in trials if isinstance(found, NotCoveredError | MisfitError)]
        nearest = sorted(failed, key=lambda trial: trial[1].ratio)[:_RUNNERS_UP]
        rows: list[list[Cell]] = [
            [
                shape.name,
                page.display.write(shape._weight, WEIGHT),
                cause_of(check)[0].upper() + cause_of(check)[1:],
                write_ratio(check.ratio, page.display),
                Bold("OK" if check.ok else "NG"),
            ]
            for shape, check in [(self.shape, self.check), *nearest]
        ]
        page.table(["Shape", "Weight", "Governed by", "Ratio", ""], rows, "lrlrl")
        if self._notes:
            page.line(" ".join(self._notes))
        if skipped:
            listed = ", ".join(skipped[-_MOST_SKIPPED:]) + (" and lighter ones" if len(skipped) > _MOST_SKIPPED else "")
            page.line(f"Not considered, because they do not fit or lie outside the implemented provisions: {listed}.")


def by_weight(family: Family) -> Sequence[Shape]:
    """The shapes of a family, lightest first. Of two with the same weight, the shallower comes first."""
    if isinstance(family, str):
        return _family_by_weight(family)
    if not isinstance(family, Iterable):
        raise InputError(f'Give a family such as "W", or a list of shapes, not {family!r}.')
    shapes = dict.fromkeys(shape for item in family for shape in catalog.shape_or_family(item))
    return sorted(shapes, key=lambda shape: (shape._tabulated["weight"], shape._depth))


@cache
def _family_by_weight(family: str) -> Sequence[Shape]:
    return by_weight([family])


def within_depth(
    family: Family, max_depth: Value | None, max_nominal_depth: Value | None
) -> tuple[Sequence[Shape], list[str]]:
    """The shapes that meet the depth limits, lightest first, and a sentence for the page about each limit."""
    shapes, notes = by_weight(family), []
    if max_depth is not None:
        depth = to_float("max_depth", max_depth, LENGTH)
        shapes = [shape for shape in shapes if shape._depth <= depth + 1e-9]
        notes.append(f"The depth is limited to {q(max_depth)}.")
    if max_nominal_depth is not None:
        depth = to_float("max_nominal_depth", max_nominal_depth, LENGTH)
        by_metric_name = is_metric(q(max_nominal_depth)._units)  # 530 mm must admit the W530, which is a W21
        shapes = [shape for shape in shapes if catalog.nominal_depth(shape, by_metric_name) <= depth + 1e-9]
        notes.append(f"The nominal depth is limited to {q(max_nominal_depth)}.")
    return shapes, notes


def first_adequate(
    shapes: Sequence[ItemT],
    check: Callable[[ItemT], CheckT],
    notes: Sequence[str] = (),
    might_pass: Callable[[ItemT], bool] = lambda shape: True,
) -> Selection[CheckT, ItemT]:
    """The first shape that passes `check`. `might_pass` is a quick test that rejects only shapes sure to fail.

    Each shape is checked once, since a caller's own `check` may read variables that change afterward. Shapes that
    `might_pass` rejected are checked only if the page is shown.
    """
    found: dict[ItemT, CheckT | InputError] = {}

    def trial(shape: ItemT) -> CheckT | InputError:
        if shape not in found:
            try:
                found[shape] = check(shape)
            except (NotCoveredError, MisfitError, UnstableError) as refusal:
                found[shape] = refusal.with_traceback(None)
        return found[shape]

    for shape in shapes:
        if might_pass(shape) and not isinstance(result := trial(shape), InputError) and result.ok:
            return Selection(shape, result, shapes, trial, notes)
    if not shapes:
        raise InputError(" ".join(["There is no shape to choose from.", *notes]))
    last = check(shapes[-1])  # raises the cause if the whole family is not covered
    rule = f" and fails on {cause_of(last)}" if getattr(last, "breaches", ()) else ""
    ratio = write_ratio(last.ratio, current_display()).plain
    heaviest = f"The heaviest, {shapes[-1].name}, has a ratio of {ratio}{rule}."
    raise InputError(" ".join([f"None of the {len(shapes)} shapes is adequate.", *notes, heaviest]))


def lightest(shapes: Family, check: Callable[[Shape], CheckT]) -> Selection[CheckT, Shape]:
    """The lightest shape that passes a check of your own.

    Of two shapes with the same weight, the shallower is tried first. A shape is skipped if it does not fit, is
    unstable, or lies outside the implemented provisions. The result is a `Selection`: `.shape` is the shape, and
    `.check` is its check.

    Args:
        shapes: The shapes to choose from: a family such as "W", "W14" or "round HSS", or a list of names.
        check: A function that takes one shape and returns its check, as in
            `lambda shape: sn.shear(shape).check("100 kip", "LRFD")`.

    >>> from steelnb import shear
    >>> lightest("W12", lambda shape: shear(shape).check("100 kip", "LRFD")).shape
    W12X35
    """

    def checked(shape: Shape) -> CheckT:
        if not hasattr(result := check(shape), "ok"):
            raise InputError('check must return a check, as sn.shear(shape).check("50 kip", "LRFD") does.')
        return result

    return first_adequate(by_weight(shapes), checked)


def select_beam(
    family: Family,
    *,
    Mr: Value,
    Lb: Value,
    Cb: Value = UNIFORM_MOMENT,
    method: Method,
    max_depth: Value | None = None,
    max_nominal_depth: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Selection[Check, Shape]:
    """The lightest shape of a family that carries a required moment about its major axis (Chapter F).

    Only flexure is checked. Use `sn.design_beam` to cover self-weight, shear and deflection as well. The result is a
    `Selection`: `.shape` is the shape, and `.check` is its check.

    Args:
        Mr: The required flexural strength, as a magnitude, as in "340 kip-ft". It must already include the moment from
            the beam's own weight.

    >>> select_beam("W", Mr="341.6 kip-ft", Lb=0, method="LRFD").shape
    W21X44
    """
    moment, method = to_float("Mr", Mr, MOMENT, "not negative"), one_of("method", method, METHODS)
    edition = require_edition(edition, "Chapter F", SINCE_1999)
    require_method(method, edition)
    shapes, notes = within_depth(family, max_depth, max_nominal_depth)
    return first_adequate(
        shapes,
        lambda shape: Check(flexure(as_beam(shape), Lb, Cb, steel=steel, edition=edition), moment, method),
        [*notes, "Only flexure is checked, and the required moment must already include the beam's own weight."],
        lambda shape: plastic_limit(shape, steel, method, edition) >= moment,
    )
