"""The minimum and maximum spacing and edge distance of bolts."""

from __future__ import annotations

from steelnb.calc.core import LATEST, Calc, Edition, since
from steelnb.calc.results import Report, Strength
from steelnb.connections.bolts.bearing import Pattern, Ply, through_plies
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of, j3
from steelnb.connections.bolts.slip import slipping
from steelnb.errors import InputError, MisfitError
from steelnb.units.arguments import Value, count_of, flag, to_float
from steelnb.units.kinds import LENGTH

_MM = 1 / 25.4
# Table J3.4, by eighths of an inch and by millimeters. Before 360-10 these are for rolled or thermally cut edges.
_EDGES = {4: 3 / 4, 5: 7 / 8, 6: 1, 7: 9 / 8, 8: 5 / 4, 9: 3 / 2, 10: 13 / 8}
_METRIC_EDGES = {12: 18, 16: 22, 20: 26, 22: 28, 24: 30, 27: 34, 30: 38, 36: 46}


def least_edge(fastener: Fastener, is_along_load: bool) -> float:
    """Table J3.4, with the increment of Table J3.5, for a distance measured along the load or across it."""
    d, given = fastener.d, fastener.bolt
    if fastener.is_metric:
        size = round(d / _MM)
        standard, oversized, short = (
            _MM * n for n in (_METRIC_EDGES.get(size, 1.25 * size), 2 + (size > 22), 3 + 2 * (size > 24))
        )
    else:
        standard, oversized, short = (
            _EDGES.get(round(8 * d), 1.25 * d),
            1 / 16 if d < 1 else 1 / 8,
            1 / 8 if d <= 1 else 3 / 16,
        )
    if "slot" in given._hole and given._is_slotted_along != is_along_load:
        return standard
    return standard + {"standard": 0, "oversized": oversized, "short slot": short, "long slot": 0.75 * d}[given._hole]


def read_pattern(rows: int, pitch: Value, lines: int = 1, gage: Value | None = None) -> Pattern:
    if count_of("lines", lines, most=50) > 1 and gage is None:
        raise InputError('Several lines of bolts need their gage. For example: gage="3 in".')
    if lines == 1 and gage is not None:
        raise InputError("gage is the distance between lines of bolts. Leave it out, or give lines=2.")
    return Pattern(
        count_of("rows", rows, most=200),
        to_float("pitch", pitch, LENGTH),
        int(lines),
        to_float("gage", gage, LENGTH) if gage is not None else 0.0,
    )


def spacing_rules(
    calc: Calc, fastener: Fastener, pattern: Pattern, t: float = 0.0, is_weathering: bool = False, where: str = ""
) -> None:
    """Check the spacing. `t`, of the thinnest part, brings in the maximum pitch. `where` is as in " in the web"."""
    calc.given("d__bolt", fastener.d)
    for symbol, name, count, size, hole in (
        ("s", "pitch", pattern.rows, pattern.pitch, fastener.along),
        ("g", "gage", pattern.lines, pattern.gage, fastener.across),
    ):
        if count > 1:
            if size <= hole:
                raise MisfitError(f"At a {name} of {LENGTH.quantity(size)} the holes run into each other.")
            calc.take(symbol, size, "")
            calc.rule(f"the least {name}{where}", f"{symbol} >= 8 / 3 * d__bolt", j3(3))
            if calc.edition in since("360-16") and size - hole < fastener.d:
                calc.take("s_clear", size - hole, "")
                calc.rule(f"the clear {name}{where}", "s_clear >= d__bolt", j3(3))
    if t and pattern.rows > 1:
        calc.take("t", t, "the thinnest connected part")
        calc.rule(
            f"the greatest pitch{where}",
            "s <= min(14 * t, 7 * inch)" if is_weathering else "s <= min(24 * t, 12 * inch)",
            j3(5),
        )


def edge_rules(calc: Calc, fastener: Fastener, name: str, distance: float, is_along_load: bool, t: float = 0.0) -> None:
    """Check an end or edge distance. Give the part's thickness `t` if the maximum distance applies too."""
    if distance <= (fastener.along if is_along_load else fastener.across) / 2:
        raise MisfitError(f"The {name} is {LENGTH.quantity(distance)}, so the holes break out of the edge.")
    calc.take("l_e__bolt", distance, f"the {name}")
    calc.take(
        "l_min",
        least_edge(fastener, is_along_load),
        "for a rolled or thermally cut edge" if calc.edition not in since("360-10") else "",
        "Table J3.4",
    )
    calc.rule(f"the least {name}", "l_e__bolt >= l_min", j3(4))
    if t and distance > min(12 * t, 6):
        calc.take("t", t, "")
        calc.rule(f"the greatest {name}", "l_e__bolt <= min(12 * t, 6 * inch)", j3(5))


def add_bolts(
    report: Report,
    part: str,
    fastener: Fastener,
    pattern: Pattern,
    plies: list[Ply],
    force: float,
    planes: int = 1,
    fillers: int = 0,
    **joint: float,
) -> Strength:
    """Add every check of bolts in shear: the bolts, the connected parts, and slip if the joint is slip-critical."""
    report._add(part, strength := through_plies(report._calc, fastener, pattern, plies, planes, **joint), force)
    if fastener.bolt._surface:
        clamped = report._calc.part(BOLTS, fastener, n_b=joint.get("C__group", pattern.bolts), n_s=planes)
        report._add(f"{part}, before they bear", slipping(clamped, fastener, fillers=fillers), force)
    return strength


def bolt_layout(
    bolt: Bolt,
    t: Value,
    *,
    pitch: Value,
    end: Value,
    gage: Value | None = None,
    edge: Value | None = None,
    weathering: bool = False,
    edition: Edition = LATEST,
) -> Report:
    """Check a layout of bolts against the minimum and maximum spacing and edge distances of Section J3.

    No strength is checked. The result is a `Report`: read its `.ok`, or its `.breaches` for the rules that are not met.

    Args:
        t: The thickness of the thinnest connected part, as in "1/4 in". It sets the maximum pitch and edge distances.
        end: The distance from the center of the last hole to the end of the part, along the load, as in "1.5 in".
        gage: The distance between lines of bolts, center to center across the load, as in "3 in". If it is left out,
            there is one line.
        edge: The distance from the center of the outer hole to the side of the part, across the load, as in "1.25 in".
            If it is left out, it is not checked.
        weathering: True for unpainted weathering steel that is exposed to corrosion, which has a smaller maximum pitch.

    >>> from steelnb import bolt
    >>> bolt_layout(bolt("7/8 in", "A325-N"), "1/4 in", pitch="2.25 in", end="1.5 in").breaches
    ('the least pitch',)
    """
    fastener = fastener_of(bolt, edition)
    calc = Calc(BOLTS, fastener.edition)
    report, thickness = Report(calc, f"Layout of {fastener.name}", ""), to_float("t", t, LENGTH)
    spacing_rules(
        calc,
        fastener,
        read_pattern(2, pitch, 1 if gage is None else 2, gage),
        thickness,
        flag("weathering", weathering),
    )
    edge_rules(calc, fastener, "end distance", to_float("end", end, LENGTH), True, thickness)
    if edge is not None:
        edge_rules(calc, fastener, "edge distance", to_float("edge", edge, LENGTH), False, thickness)
    calc.not_covered += ["strength", "room for a wrench"]
    return report
