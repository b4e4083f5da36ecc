"""LaTeX for one name or one operation, from handcalcs.

handcalcs is right about a single operation and can lose brackets in nested ones, and it takes milliseconds a
line. So it is asked once for each form, with placeholders, and `typeset` nests the answers.
"""

from __future__ import annotations

import re
import unicodedata
import warnings
from functools import cache

# handcalcs turns these into commands that LaTeX does not have, and Mu is a moment to us.
_LATIN_LOOKALIKES = ["Alpha", "Beta", "Epsilon", "Zeta", "Eta", "Iota", "Kappa", "Mu", "Nu", "Omicron", "Rho", "Tau"]
_CONFIG = {"greek_exclusions": [*_LATIN_LOOKALIKES, "Chi", "omicron"], "underscore_subscripts": True}


def _from_handcalcs(source: str) -> str:
    from handcalcs import global_config
    from handcalcs.handcalcs import expr_parser, swap_symbolic_calcs

    # The user's handcalcs options could give two different things one symbol, so they do not apply here.
    config = {**global_config._config, **_CONFIG, "custom_symbols": {}, "custom_brackets": {}}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # handcalcs calls pyparsing by its old names
        _result, _equals, *pieces = swap_symbolic_calcs(expr_parser(f"y = {source}"), {}, **config)
    return " ".join(" ".join(map(str, pieces)).split())


@cache
def operation(source: str) -> str:
    r"""A format string for an operation on the placeholders `a` and `b`.

    >>> operation("a / b").format("x", "y")
    '\\frac{x}{y}'
    """
    latex = re.sub(r"(?<=[{(]) | (?=[{}]|\\right)", "", _from_handcalcs(source))
    template = latex.replace("{", "{{").replace("}", "}}")
    return re.sub(r"\b[ab]\b", lambda placeholder: "{0}" if placeholder[0] == "a" else "{1}", template)


@cache
def name(identifier: str) -> str:
    r"""A Python name as a symbol, by handcalcs' conventions for Greek letters, subscripts and primes.

    A distance such as `x_bar` takes an overbar.

    >>> name("phi_b"), name("lambda_pf"), name("f_prime_c"), name("Mu")
    ('\\phi_{b}', '\\lambda_{pf}', "f'_{c}", '\\mathrm{Mu}')
    """
    if barred := re.fullmatch(r"([xyzr])_bar(_\w+)?", identifier):  # d_bar and A_bar belong to a bar of steel
        plain = name(barred[1] + (barred[2] or ""))
        if plain.startswith(barred[1]):
            return rf"\bar{{{plain[0]}}}{plain[1:]}"
    parts = [_spelled(part) for part in identifier.split("_")]
    is_regular = re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*", "_".join(parts))
    if is_regular and not any(part.startswith("prime") and part != "prime" for part in parts):
        return _from_handcalcs("_".join(parts))
    return upright(identifier)


def greek_name(letter: str) -> str:
    """The name of a Greek letter, such as phi. Any other text is given back as it is."""
    greek = len(letter) == 1 and re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
    if not greek:
        return letter
    name = greek[2].replace("LAMDA", "LAMBDA")
    return name.lower() if greek[1] == "SMALL" else name.title()


def _spelled(part: str) -> str:
    """Greek letters under the names that handcalcs knows them by."""
    part = greek_name(part)
    return {"lambda": "lamb", "lamda": "lamb", "Lambda": "Lamb", "Lamda": "Lamb"}.get(part, part)


def can_be_upright(source: str) -> bool:
    return bool(re.fullmatch(r"""[\w .,()\[\]=+\-*/:'"]+""", source))


def upright(source: str) -> str:
    """A piece of source, such as `w.Zx`, set as it was typed. It must pass `can_be_upright`."""
    pieces = re.split("(_)", source)
    return "".join(r"\_" if piece == "_" else rf"\text{{{piece}}}" for piece in pieces if piece)
