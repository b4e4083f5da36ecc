"""Units to multiply numbers by: `11.67 * ft`, `266 * kip * ft`. Here `lb` is a force."""

from steelnb.units.arguments import q
from steelnb.units.functions import sqrt
from steelnb.units.registry import Quantity, ureg
from steelnb.units.shown import ShownQuantity

__all__ = [
    "GPa",
    "MPa",
    "N",
    "Pa",
    "Quantity",
    "cm",
    "deg",
    "ft",
    "inch",
    "kN",
    "kPa",
    "kip",
    "klf",
    "ksf",
    "ksi",
    "lb",
    "lbf",
    "m",
    "mm",
    "pcf",
    "plf",
    "psf",
    "psi",
    "q",
    "rad",
    "sqrt",
    "ureg",
]

ureg.Quantity = ShownQuantity

inch, ft = ureg.inch, ureg.ft
lb, lbf, kip = ureg.lb, ureg.lbf, ureg.kip
psi, ksi, psf, ksf = ureg.psi, ureg.ksi, ureg.psf, ureg.ksf
plf, klf, pcf = ureg.plf, ureg.klf, ureg.pcf
mm, cm, m = ureg.mm, ureg.cm, ureg.m
N, kN = ureg.N, ureg.kN
Pa, kPa, MPa, GPa = ureg.Pa, ureg.kPa, ureg.MPa, ureg.GPa
deg, rad = ureg.deg, ureg.rad
