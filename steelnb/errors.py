"""The errors that steelnb raises."""


class InputError(ValueError):
    """An argument or a file cannot be used. The message names it and shows a right way to write it."""


class NotCoveredError(InputError):
    """The input is valid, but steelnb does not cover the case. The message names the section that would apply."""


class UnstableError(InputError):
    """The load is at or above the buckling load, so there is no equilibrium to report."""


class NotConvergedError(InputError):
    """An iterative solution did not converge, so no number is given."""


class MisfitError(InputError):
    """A connection does not fit the shape that was tried. A call that selects a shape goes on to the next one."""
