"""The reliability index that lies behind the load and resistance factors."""

from __future__ import annotations

from statistics import NormalDist

from steelnb.calc.core import GENERAL, LATEST, Calc, Topic
from steelnb.calc.results import Finding
from steelnb.errors import InputError
from steelnb.units.arguments import Value

RELIABILITY = Topic("", GENERAL)
RELIABILITY.declare(
    beta=("", "reliability index"),
    Rm_Qm=("", "mean resistance over mean load effect", "R_{m}/Q_{m}", "R_m/Q_m"),
    V_R=("", "coefficient of variation of the resistance"),
    V_Q=("", "coefficient of variation of the load effect"),
    p_failure=("", "probability of failure", r"p_{\mathrm{failure}}", "p_failure"),
)

beta = RELIABILITY.equation("C-B3-2", "beta = log(Rm_Qm) / sqrt(V_R**2 + V_Q**2)")
Omega = RELIABILITY.equation("Commentary B3.2", "Omega = 1.5 / phi")


def reliability_index(margin: Value, *, VR: Value, VQ: Value) -> Finding:
    """The reliability index, beta, which measures how unlikely the load effect is to exceed the resistance.

    `["p_failure"]` is the probability that the load effect exceeds the resistance, if both are lognormal.

    Args:
        margin: The mean resistance divided by the mean load effect, Rm/Qm, as in 1.85.
        VR: The coefficient of variation of the resistance (its standard deviation over its mean), as in 0.13.
        VQ: The coefficient of variation of the load effect, as in 0.19.

    >>> round(float(reliability_index(1.85, VR=0.13, VQ=0.19)), 1)
    2.7
    """
    calc = Calc(RELIABILITY, LATEST)
    calc.read("Rm_Qm", margin, name="margin")
    for symbol, given in (("V_R", VR), ("V_Q", VQ)):
        if calc.read(symbol, given) >= 1:
            raise InputError(f"{symbol.replace('_', '')} is a share of the mean, such as 0.13, and cannot be {given}.")
    calc.take("p_failure", NormalDist().cdf(-calc.step(beta)), "the area under the normal curve beyond beta")
    return Finding(calc, "beta", "Reliability index", "AISC 360 Commentary, B3")
